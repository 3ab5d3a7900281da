package dev.pitstop.audit;

import dev.pitstop.io.result.KnownValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the audit compares costs. */
final class CostComparison {
  /** The relative error that floating point explains; {@code verify} allows the same. */
  private static final double NOISE = 1e-9;

  private CostComparison() {}

  static boolean above(double value, double limit) {
    return value - limit > NOISE * Math.abs(limit);
  }

  /** The cost of the plan that a source knows of; the value must have one. */
  static double upper(KnownValue value) {
    return Objects.requireNonNull(value.upperBound());
  }

  /** Whether a figure is above a known cost, by more than the source's rounding explains. */
  static boolean aboveKnown(@Nullable Double figure, KnownValue value) {
    return figure != null && above(figure, upper(value) + value.tolerance());
  }

  static boolean belowKnown(@Nullable Double figure, KnownValue value) {
    return figure != null && above(upper(value) - value.tolerance(), figure);
  }

  static boolean matches(KnownValue value, @Nullable Double figure) {
    return figure != null && !aboveKnown(figure, value) && !belowKnown(figure, value);
  }
}
