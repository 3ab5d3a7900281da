package dev.pitstop.report.plot;

import java.util.List;

/**
 * Points and how to draw them.
 *
 * @param name the legend's entry; one that is empty or repeats an earlier one gets none
 * @param framed whether the axes stretch to hold it; if not, it is cut off at their ends
 */
public record Series(
    Kind kind, String name, SeriesStyle style, List<Point> points, boolean framed) {
  public Series {
    points = points.stream().filter(Point::finite).toList();
  }

  /** How the points are drawn. */
  public enum Kind {
    LINE,
    /** Each y holds until the next x. */
    STEP,
    /** The area between y and high. */
    BAND,
    /** Bars from 0 at x = 0, 1, 2…; several such series stand side by side. */
    BARS,
    SCATTER,
    /** An upright stripe from y to high at each x. */
    RANGES,
    /** A line across the plot at each x. */
    VERTICAL,
    /** A line across the plot at each y. */
    HORIZONTAL
  }

  public static Series of(Kind kind, String name, SeriesStyle style, List<Point> points) {
    return new Series(kind, name, style, points, true);
  }

  /** An upright line across the plot. */
  public static Series vertical(String name, SeriesStyle style, double x) {
    return of(Kind.VERTICAL, name, style, List.of(new Point(x, 0)));
  }

  /** A level line across the plot. */
  public static Series horizontal(String name, SeriesStyle style, double y) {
    return of(Kind.HORIZONTAL, name, style, List.of(new Point(0, y)));
  }

  /** This series with no say in the range of the axes. */
  public Series unframed() {
    return new Series(kind, name, style, points, false);
  }
}
