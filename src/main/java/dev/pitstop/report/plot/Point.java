package dev.pitstop.report.plot;

/**
 * A point of a series, in the units of the axes. One that is not finite is left out.
 *
 * @param high the top of a band or range that starts at {@code y}; otherwise y again
 */
public record Point(double x, double y, double high) {
  public Point(double x, double y) {
    this(x, y, y);
  }

  boolean finite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(high);
  }
}
