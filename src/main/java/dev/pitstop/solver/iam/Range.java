package dev.pitstop.solver.iam;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The ticks at which a stop may start, both ends included. Never empty. */
record Range(long from, long to) {
  /** The starts worth trying at a capable node. No cheapest schedule runs past the horizon. */
  static Optional<Range> ofNode(Instance instance, int node) {
    long from = instance.earliest(node);
    long to = node == 0 ? 0 : Math.min(instance.latest(node), instance.horizon());
    return from <= to ? Optional.of(new Range(from, to)) : Optional.empty();
  }

  boolean contains(long time) {
    return from <= time && time <= to;
  }

  /**
   * Cuts this range into at most {@code parts} over which the cost changes equally, rises and falls
   * added up. For a curve with one dip that is the paper's δ. Cuts lie on ticks, so a short range
   * gives fewer parts; it stays whole only if the cost is constant on it.
   */
  List<Range> split(CostCurve curve, int parts) {
    if (curve.minimumOver(from, to).equals(curve.maximumOver(from, to))) {
      return List.of(this);
    }
    long[] times = corners(curve);
    double[] change = new double[times.length];
    for (int at = 1; at < times.length; at++) {
      change[at] = change[at - 1] + Math.abs(curve.at(times[at]) - curve.at(times[at - 1]));
    }
    List<Range> pieces = new ArrayList<>();
    long start = from;
    int at = 1;
    for (int part = 1; part < parts; part++) {
      double level = change[times.length - 1] * part / parts;
      while (change[at] < level) {
        at++;
      }
      double step = change[at] - change[at - 1];
      double share = step > 0 ? (level - change[at - 1]) / step : 0.5;
      long cut = times[at - 1] + Math.round(share * (double) (times[at] - times[at - 1]));
      cut = Math.min(cut, to - 1);
      if (cut >= start) {
        pieces.add(new Range(start, cut));
        start = cut + 1;
      }
    }
    pieces.add(new Range(start, to));
    return pieces;
  }

  /** From the first to the last tick of this range that costs less than a limit. */
  Optional<Range> below(CostCurve curve, Rational limit) {
    long[] times = corners(curve);
    int first = 0;
    while (first < times.length && curve.exactAt(times[first]).compareTo(limit) >= 0) {
      first++;
    }
    if (first == times.length) {
      return Optional.empty();
    }
    int last = times.length - 1;
    while (curve.exactAt(times[last]).compareTo(limit) >= 0) {
      last--;
    }
    return Optional.of(
        new Range(
            first == 0 ? from : crossing(curve, times[first - 1], times[first], limit),
            last == times.length - 1 ? to : crossing(curve, times[last + 1], times[last], limit)));
  }

  /** The first tick below the limit on a straight piece, going from its dear to its cheap end. */
  private static long crossing(CostCurve curve, long dear, long cheap, Rational limit) {
    Rational top = curve.exactAt(dear);
    Rational share = top.minus(limit).over(top.minus(curve.exactAt(cheap)));
    long ticks = share.times(Math.abs(cheap - dear)).floor().longValueExact() + 1;
    return cheap > dear ? dear + ticks : dear - ticks;
  }

  /** The two ends and the curve's points between them, in order; the cost is linear in between. */
  private long[] corners(CostCurve curve) {
    LongStream inside =
        IntStream.rangeClosed(curve.pointAt(from) + 1, curve.pointAt(to)).mapToLong(curve::time);
    return LongStream.concat(LongStream.concat(LongStream.of(from), inside), LongStream.of(to))
        .toArray();
  }
}
