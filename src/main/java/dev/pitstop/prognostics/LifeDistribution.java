package dev.pitstop.prognostics;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A vehicle's remaining life (the paper's R), in the sensor's time unit, counted from now. */
@FunctionalInterface
public interface LifeDistribution {
  /** The chance of still running after a time. It never rises, and may stay above 0 for ever. */
  double survival(double time);

  /** The time by which the vehicle has failed with some chance; infinite if there is none. */
  default double quantile(double chance) {
    if (1 - survival(0) >= chance) {
      return 0;
    }
    double above = 1;
    while (1 - survival(above) < chance) {
      above *= 4;
      if (above > 1e100) {
        return Double.POSITIVE_INFINITY;
      }
    }
    while (above > 1e-100 && 1 - survival(above / 4) >= chance) {
      above /= 4;
    }
    return new BrentSolver(1e-12, 0, 0).solve(1000, time -> 1 - survival(time) - chance, 0, above);
  }

  /** The time after which nothing is looked at. Override it if some vehicles never fail. */
  default double horizon() {
    return quantile(1 - 1e-7);
  }
}
