package dev.pitstop.audit;


/** How the audit compares costs. */
final class CostComparison {
  /** The relative error that floating point explains; {@code verify} allows the same. */
  private static final double NOISE = 1e-9;

  private CostComparison() {}

  static boolean above(double value, double limit) {
    return value - limit > NOISE * Math.abs(limit);
  }
}
