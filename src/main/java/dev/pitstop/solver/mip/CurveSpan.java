package dev.pitstop.solver.mip;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.preprocess.StartRange;
import java.util.ArrayList;
import java.util.List;

/** The part of the cost curve in which a stop can start, as exact points. It is never above f. */
record CurveSpan(List<Point> points) {

  /** A time in ticks and its cost. */
  record Point(long time, Rational cost) {
    Rational slopeTo(Point later) {
      return later.cost.minus(cost).over(Rational.of(later.time - time));
    }
  }

  /** The span of a graph's stops; it has no points where there are none. */
  static CurveSpan of(ModelGraph graph) {
    List<Integer> stops = graph.stops();
    if (stops.isEmpty()) {
      return new CurveSpan(List.of());
    }
    return of(
        graph.instance().curve(),
        stops.stream().mapToLong(graph::earliest).min().orElseThrow(),
        stops.stream().mapToLong(graph::latestStop).max().orElseThrow());
  }

  static CurveSpan of(CostCurve curve, long from, long to) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(from, curve.exactAt(from)));
    for (int point = curve.pointAt(from) + 1; point <= curve.pointAt(to); point++) {
      points.add(new Point(curve.time(point), Rational.of(curve.cost(point))));
    }
    if (points.get(points.size() - 1).time() < to) {
      points.add(new Point(to, curve.exactAt(to)));
    }
    return new CurveSpan(points);
  }

  /**
   * Keeps every tick that costs less than a level, at its cost. More expensive ticks are dropped at
   * the ends and lowered to the level in between, so that a prohibitive cost does not set the
   * model's scale.
   */
  CurveSpan below(CostCurve curve, Rational level) {
    List<Point> clipped = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Point point = points.get(index);
      clipped.add(new Point(point.time(), point.cost().min(level)));
      if (index + 1 < points.size()) {
        addCrossing(curve, point, points.get(index + 1), level, clipped);
      }
    }
    int first = 0;
    int last = clipped.size();
    while (first < last && clipped.get(first).cost().equals(level)) {
      first++;
    }
    while (first < last && clipped.get(last - 1).cost().equals(level)) {
      last--;
    }
    return new CurveSpan(clipped.subList(first, last));
  }

  /** Where a straight piece crosses the level, adds the tick on either side of the crossing. */
  private static void addCrossing(
      CostCurve curve, Point left, Point right, Rational level, List<Point> clipped) {
    boolean rises = left.cost().compareTo(level) < 0;
    if (rises != (right.cost().compareTo(level) < 0)) {
      StartRange cheap =
          new StartRange(left.time(), right.time()).below(curve, level).orElseThrow();
      long last = rises ? cheap.to() : cheap.from() - 1;
      for (long tick = Math.max(left.time() + 1, last);
          tick <= last + 1 && tick < right.time();
          tick++) {
        clipped.add(new Point(tick, curve.exactAt(tick).min(level)));
      }
    }
  }

  /** The maximal stretches on which the span is convex. Neighbours share a point. */
  List<List<Point>> convexStretches() {
    List<List<Point>> stretches = new ArrayList<>();
    int first = 0;
    for (int index = 1; index + 1 < points.size(); index++) {
      if (bend(points.get(index - 1), points.get(index), points.get(index + 1)) < 0) {
        stretches.add(points.subList(first, index + 1));
        first = index;
      }
    }
    if (!points.isEmpty()) {
      stretches.add(points.subList(first, points.size()));
    }
    return stretches;
  }

  /** The corners of the lower convex hull of some points in order of time. */
  static List<Point> hull(List<Point> points) {
    List<Point> hull = new ArrayList<>();
    for (Point point : points) {
      while (hull.size() > 1
          && bend(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= 0) {
        hull.remove(hull.size() - 1);
      }
      hull.add(point);
    }
    return hull;
  }

  /** Positive where the slope rises at the middle point. */
  private static int bend(Point left, Point middle, Point right) {
    return middle.slopeTo(right).compareTo(left.slopeTo(middle));
  }
}
