package dev.pitstop.verify;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import dev.pitstop.verify.certificate.Proof;
import dev.pitstop.verify.certificate.ProvenChecker;
import dev.pitstop.verify.figure.Tolerances;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A claim, the verdict on it, and how much of it is proven.
 *
 * @param provenBound what a valid certificate proves; null without one, or if no plan exists
 */
public record Verification(
    Claim claim, Verdict verdict, Certificate certificate, @Nullable Rational provenBound) {

  /** What became of the certificate. */
  public enum Certificate {
    /** None was given, so no lower bound was checked. */
    ABSENT,
    REJECTED,
    PROVES_BOUND,
    PROVES_INFEASIBLE
  }

  /** Checks all that needs no certificate. */
  public static Verification of(Instance instance, Claim claim) {
    return new Verification(claim, ClaimCheck.check(instance, claim), Certificate.ABSENT, null);
  }

  /** Checks a claim, a certificate, and that the claim says no more than the certificate proves. */
  public static Verification of(Instance instance, Claim claim, Path certificate) {
    return with(instance, claim, () -> CertificateChecker.check(instance, certificate));
  }

  /**
   * The same, by the checker that is proven in Coq. It must be built in {@code proofs}, under the
   * folder that the system property {@code pitstop.home} names; if not, this throws.
   */
  public static Verification byProvenChecker(Instance instance, Claim claim, Path certificate) {
    return with(instance, claim, () -> ProvenChecker.check(instance, certificate));
  }

  private static Verification with(Instance instance, Claim claim, Supplier<Proof> checker) {
    Verdict verdict = ClaimCheck.check(instance, claim);
    try {
      Rational proven = checker.get().lowerBound();
      return new Verification(
          claim,
          ProofCheck.check(claim, verdict, proven),
          proven == null ? Certificate.PROVES_INFEASIBLE : Certificate.PROVES_BOUND,
          proven);
    } catch (CertificateException e) {
      VerdictBuilder remarks = new VerdictBuilder();
      remarks.addAll(verdict);
      remarks.fail(Violation.Kind.CERTIFICATE, "{}", String.valueOf(e.getMessage()));
      return new Verification(claim, remarks.verdict(verdict.price()), Certificate.REJECTED, null);
    }
  }

  /** Whether a valid certificate stands behind the verdict. */
  public boolean boundChecked() {
    return certificate == Certificate.PROVES_BOUND || certificate == Certificate.PROVES_INFEASIBLE;
  }

  /** The gap between the checked plan and the proven bound, where there are both. */
  public @Nullable Rational provenGap() {
    Verdict.Price price = verdict.price();
    return price == null || provenBound == null ? null : Tolerances.gap(price.z(), provenBound);
  }

  /** Whether the plan is proven optimal, to a gap of 1e-6. */
  public boolean provenOptimal() {
    Rational gap = provenGap();
    return gap != null && gap.signum() >= 0 && gap.compareTo(Tolerances.OPTIMAL_GAP) <= 0;
  }
}
