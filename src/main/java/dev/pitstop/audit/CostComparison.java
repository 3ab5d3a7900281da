package dev.pitstop.audit;

import java.math.BigDecimal;
import java.math.MathContext;

/** How the audit compares and quotes costs. */
final class CostComparison {
  /** The relative error that floating point explains; {@code verify} allows the same. */
  private static final double NOISE = 1e-9;

  private CostComparison() {}

  static boolean above(double value, double limit) {
    return value - limit > NOISE * Math.abs(limit);
  }

  /** Enough digits to show any difference that {@link #above} sees. */
  static String text(double cost) {
    return BigDecimal.valueOf(cost).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}
