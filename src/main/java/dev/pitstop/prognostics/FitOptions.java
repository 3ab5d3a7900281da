package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user fixes about a fit. Whatever is null is learnt from the histories.
 *
 * @param threshold with one, a unit fails when its signal first reaches it; with none, at its last
 *     reading
 * @param censored the units that are known not to have failed
 * @param family a Bayesian model, which rules out the regression
 * @param regression whether the regression is to forecast, even where a Bayesian model does better
 * @param power the power of the power family
 * @param steps the most steps per unit from which the noise is estimated
 * @param smoothing see {@link DegradationModel#smoothing}
 */
public record FitOptions(
    @Nullable Double threshold,
    Set<String> censored,
    @Nullable ModelFamily family,
    boolean regression,
    @Nullable Double power,
    @Nullable Integer steps,
    @Nullable Double smoothing) {
  public FitOptions {
    censored = Set.copyOf(censored);
    if (threshold != null) {
      RangeChecks.require(true, "the threshold", threshold, "a finite number");
    }
    if (power != null) {
      RangeChecks.require(Math.abs(power) <= 10, "the power", power, "from -10 to 10");
      if (regression || (family != null && family != ModelFamily.POWER)) {
        throw new InputException(
            "a power is given, but the model is "
                + (family == null ? LifeRegression.LABEL : family.label()));
      }
      family = ModelFamily.POWER;
    }
    if (steps != null) {
      RangeChecks.require(steps >= 2, "the number of steps", steps, "at least 2");
    }
    if (smoothing != null) {
      RangeChecks.requireNotNegative("the smoothing time", smoothing);
    }
  }

  /** Whether the regression may compete. Any option of the Bayesian models asks for one of them. */
  boolean allowsRegression() {
    return regression || (family == null && steps == null && smoothing == null);
  }
}
