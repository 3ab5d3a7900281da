package dev.pitstop.verify;

import dev.pitstop.problem.Rational;
import dev.pitstop.text.NumberText;
import dev.pitstop.verify.Violation.Kind;
import dev.pitstop.verify.figure.Tolerances;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Holds a claim against what a certificate proved. A rounded bound gets no tolerance here, unless
 * it is the same figure as z and the proof reaches the plan's exact cost.
 */
public final class ProofCheck {
  /** What computing a gap in doubles can lose. */
  private static final Rational GAP_ROUNDING = Rational.of(new BigDecimal("1e-15"));

  private ProofCheck() {}

  /**
   * Adds to a verdict all that the claim says beyond the proof.
   *
   * @param verdict from {@link ClaimCheck}, on the same claim
   * @param proven the proven lower bound, or null for a proof that no plan exists
   */
  public static Verdict check(Claim claim, Verdict verdict, @Nullable Rational proven) {
    VerdictBuilder remarks = new VerdictBuilder();
    remarks.addAll(verdict);
    Verdict.Price price = verdict.price();
    if (price != null && (proven == null || proven.compareTo(price.z()) > 0)) {
      remarks.fail(
          Kind.CERTIFICATE, "certificate: it rules out this plan, which costs {}", price.z());
    }
    if (proven != null) {
      checkBound(claim, price, proven, remarks);
      if (price != null) {
        checkGap(claim, Tolerances.gap(price.z(), proven), proven, remarks);
      }
    }
    return remarks.verdict(price);
  }

  private static void checkBound(
      Claim claim, Verdict.@Nullable Price price, Rational proven, VerdictBuilder remarks) {
    BigDecimal lower = claim.lowerBound();
    boolean provenAsCost =
        price != null && claim.boundIsCost(price.z()) && proven.toDouble() >= price.z().toDouble();
    if (lower != null && lower.doubleValue() > proven.toDouble() && !provenAsCost) {
      remarks.fail(
          Kind.LOWER_BOUND,
          "lowerBound: claimed {}, but the certificate proves only {}",
          NumberText.written(lower),
          BigDecimal.valueOf(proven.toDouble()));
    }
    if (claim.saysInfeasible()) {
      remarks.fail(
          Kind.STATUS, "status: INFEASIBLE, but the certificate proves only the bound {}", proven);
    }
  }

  private static void checkGap(Claim claim, Rational gap, Rational proven, VerdictBuilder remarks) {
    if (claim.saysOptimal() && gap.compareTo(Tolerances.OPTIMAL_GAP) > 0) {
      remarks.fail(
          Kind.STATUS,
          "status: OPTIMAL, but the certificate proves only the bound {}, a gap of {}",
          proven,
          gap);
    }
    // Alone, a gap is the claim of a bound. Beside one it may be rounded, but not by way of z.
    BigDecimal claimed = claim.gap();
    if (claimed != null
        && Rational.of(claimed).plus(GAP_ROUNDING).compareTo(gap) < 0
        && (claim.lowerBound() == null || !Tolerances.standsForGap(claimed, gap))) {
      remarks.fail(
          Kind.GAP,
          "gap: claimed {}, but the certificate proves only {}",
          NumberText.written(claimed),
          gap);
    }
  }
}
