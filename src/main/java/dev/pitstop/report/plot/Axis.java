package dev.pitstop.report.plot;

import java.util.List;

/**
 * An axis of a plot. An end that is NaN is fitted to the data.
 *
 * @param categories the names that stand at 0, 1, 2… in place of numbers
 */
public record Axis(Kind kind, String label, double min, double max, List<String> categories) {
  public Axis {
    categories = List.copyOf(categories);
  }

  /** How values are spaced and ticks are chosen. */
  public enum Kind {
    LINEAR,
    /** Values that are not positive are drawn at the low end. */
    LOG,
    CATEGORIES
  }

  public static Axis linear(String label) {
    return fitted(Kind.LINEAR, label);
  }

  public static Axis log(String label) {
    return fitted(Kind.LOG, label);
  }

  public static Axis categories(String label, List<String> names) {
    return new Axis(Kind.CATEGORIES, label, -0.6, names.size() - 0.4, names);
  }

  private static Axis fitted(Kind kind, String label) {
    return new Axis(kind, label, Double.NaN, Double.NaN, List.of());
  }

  public Axis from(double low) {
    return new Axis(kind, label, low, max, categories);
  }

  public Axis to(double high) {
    return new Axis(kind, label, min, high, categories);
  }
}
