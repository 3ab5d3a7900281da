package dev.pitstop.prognostics;

import org.apache.commons.math3.special.Erf;

/**
 * The standard normal tail as density times Mills' ratio. The ratio does not underflow where the
 * tail does, and a table of it is many times faster than the error function, of which a
 * cross-validation needs tens of millions.
 */
final class NormalTail {
  private static final int STEPS_PER_UNIT = 64;
  private static final int TABLE_END = 20;
  private static final double[] RATIOS = new double[TABLE_END * STEPS_PER_UNIT + 1];

  static {
    for (int i = 0; i < RATIOS.length; i++) {
      double z = (double) i / STEPS_PER_UNIT;
      RATIOS[i] = Erf.erfc(z / Math.sqrt(2)) / 2 / density(z);
    }
  }

  private NormalTail() {}

  static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The chance of a value above z. */
  static double above(double z) {
    double tail = density(z) * ratio(Math.abs(z));
    return z >= 0 ? tail : 1 - tail;
  }

  /** The tail over the density, for z ≥ 0, to about nine digits. */
  static double ratio(double z) {
    if (!(z < TABLE_END)) {
      double u = 1 / (z * z);
      return (1 - u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u)))) / z;
    }
    // Cubic Hermite interpolation; the ratio r has the slope z·r − 1.
    int i = (int) (z * STEPS_PER_UNIT);
    double step = 1.0 / STEPS_PER_UNIT;
    double x = z * STEPS_PER_UNIT - i;
    double rise = RATIOS[i + 1] - RATIOS[i];
    double left = step * (i * step * RATIOS[i] - 1) - rise;
    double right = step * ((i + 1) * step * RATIOS[i + 1] - 1) - rise;
    return RATIOS[i] + x * rise + x * (1 - x) * ((1 - x) * left - x * right);
  }
}
