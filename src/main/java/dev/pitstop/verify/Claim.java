package dev.pitstop.verify;

import dev.pitstop.problem.Rational;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.verify.figure.Tolerances;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What someone says about an instance. What they do not say is null. A figure keeps the decimals
 * that it was written with, since they tell how it was rounded.
 *
 * @param gap (z − lowerBound) / z, as a fraction
 * @param status one of {@link #STATUSES}, in any case; another word is noted and not checked
 */
public record Claim(
    @Nullable StatedPlan plan,
    @Nullable BigDecimal z,
    @Nullable BigDecimal upperBound,
    @Nullable BigDecimal lowerBound,
    @Nullable BigDecimal gap,
    @Nullable String status,
    @Nullable String instanceHash) {

  /** The statuses that a check understands. */
  public static final List<String> STATUSES =
      List.of("OPTIMAL", "FEASIBLE", "INFEASIBLE", "UNKNOWN", "ERROR");

  /** No claim at all. */
  public static final Claim NONE = new Claim(null, null, null, null, null, null, null);

  public Claim {
    Tolerances.requireInRange("z", z);
    Tolerances.requireInRange("upperBound", upperBound);
    Tolerances.requireInRange("lowerBound", lowerBound);
    Tolerances.requireInRange("gap", gap);
    if (plan != null) {
      StatedPlan.Stop stop = plan.maintenance();
      Tolerances.requireInRange("the duration", plan.duration());
      Tolerances.requireInRange("the maintenance start", stop == null ? null : stop.start());
    }
    status = status == null ? null : status.strip().toUpperCase(Locale.ROOT);
  }

  /** The claim that a plan is feasible, and no more. */
  public static Claim of(StatedPlan plan) {
    return new Claim(plan, null, null, null, null, null, null);
  }

  /** A double as a figure of a claim. Its exponent says nothing of rounding, so it gets none. */
  public static @Nullable BigDecimal figure(@Nullable Double value) {
    if (value == null) {
      return null;
    }
    BigDecimal figure = BigDecimal.valueOf(value);
    return figure.scale() < 0 ? figure.setScale(0) : figure;
  }

  public Claim withZ(BigDecimal value) {
    return new Claim(plan, value, upperBound, lowerBound, gap, status, instanceHash);
  }

  public Claim withLowerBound(BigDecimal value) {
    return new Claim(plan, z, upperBound, value, gap, status, instanceHash);
  }

  public Claim withStatus(String value) {
    return new Claim(plan, z, upperBound, lowerBound, gap, value, instanceHash);
  }

  /** Whether it says something about all plans, which only a certificate can confirm. */
  public boolean needsProof() {
    return lowerBound != null || gap != null || saysOptimal() || saysInfeasible();
  }

  /** Whether it gives one figure as z and as its lower bound, and so means the exact cost. */
  boolean boundIsCost(Rational cost) {
    return z != null
        && lowerBound != null
        && lowerBound.compareTo(z) == 0
        && Tolerances.standsForCost(lowerBound, cost);
  }

  boolean saysOptimal() {
    return "OPTIMAL".equals(status);
  }

  boolean saysInfeasible() {
    return "INFEASIBLE".equals(status);
  }
}
