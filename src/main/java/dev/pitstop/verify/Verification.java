package dev.pitstop.verify;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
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

  /** Whether a valid certificate stands behind the verdict. */
  public boolean boundChecked() {
    return certificate == Certificate.PROVES_BOUND || certificate == Certificate.PROVES_INFEASIBLE;
  }

  /** The gap between the checked plan and the proven bound, where there are both. */
  public @Nullable Rational provenGap() {
    Verdict.Price price = verdict.price();
    return price == null || provenBound == null ? null : Figures.gap(price.z(), provenBound);
  }

  /** Whether the plan is proven optimal, to a gap of 1e-6. */
  public boolean provenOptimal() {
    Rational gap = provenGap();
    return gap != null && gap.signum() >= 0 && gap.compareTo(Figures.OPTIMAL_GAP) <= 0;
  }
}
