package dev.pitstop.solver.preprocess;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The ticks at which a stop may start, both ends included. Never empty. */
public record StartRange(long from, long to) {
  /** The starts worth trying at a capable node. No cheapest schedule runs past the horizon. */
  public static Optional<StartRange> ofNode(Instance instance, int node) {
    long from = instance.earliest(node);
    long to = node == 0 ? 0 : Math.min(instance.latest(node), instance.horizon());
    return from <= to ? Optional.of(new StartRange(from, to)) : Optional.empty();
  }

  public boolean contains(long time) {
    return from <= time && time <= to;
  }

  /**
   * Cuts this range into at most {@code parts} over which the cost changes equally, rises and falls
   * added up. For a curve with one dip that is the paper's δ. Cuts lie on ticks, so a short range
   * gives fewer parts; it stays whole only if the cost is constant on it.
   */
  public List<StartRange> split(CostCurve curve, int parts) {
    if (curve.minimumOver(from, to).equals(curve.maximumOver(from, to))) {
      return List.of(this);
    }
    long[] times = corners(curve);
    double[] change = new double[times.length];
    for (int at = 1; at < times.length; at++) {
      change[at] = change[at - 1] + Math.abs(curve.at(times[at]) - curve.at(times[at - 1]));
    }
    List<StartRange> pieces = new ArrayList<>();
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
        pieces.add(new StartRange(start, cut));
        start = cut + 1;
      }
    }
    pieces.add(new StartRange(start, to));
    return pieces;
  }

  /** From the first to the last tick of this range that costs less than a limit. */
  public Optional<StartRange> below(CostCurve curve, Rational limit) {
    return curve.minimumOver(from, to).compareTo(limit) >= 0
        ? Optional.empty()
        : Optional.of(
            new StartRange(firstBelow(curve, from, to, limit), firstBelow(curve, to, from, limit)));
  }

  /** The first tick on the way from one time to another that costs less than a limit; one does. */
  private static long firstBelow(CostCurve curve, long start, long end, Rational limit) {
    double rough = limit.toDouble();
    LongPredicate below =
        time ->
            Math.abs(curve.at(time) - rough) > 1e-12 * rough
                ? curve.at(time) < rough
                : curve.exactAt(time).compareTo(limit) < 0;
    long expensive = start;
    long cheap = start;
    while (!below.test(cheap)) {
      expensive = cheap;
      if (start < end) {
        int point = curve.pointAt(expensive) + 1;
        cheap = point < curve.size() ? Math.min(end, curve.time(point)) : end;
      } else {
        cheap = Math.max(end, curve.time(curve.pointAt(expensive - 1)));
      }
    }
    while (Math.abs(cheap - expensive) > 1) {
      long middle = expensive + (cheap - expensive) / 2;
      if (below.test(middle)) {
        cheap = middle;
      } else {
        expensive = middle;
      }
    }
    return cheap;
  }

  /** The two ends and the curve's points between them, in order; the cost is linear in between. */
  private long[] corners(CostCurve curve) {
    LongStream inside =
        IntStream.rangeClosed(curve.pointAt(from) + 1, curve.pointAt(to)).mapToLong(curve::time);
    return LongStream.concat(LongStream.concat(LongStream.of(from), inside), LongStream.of(to))
        .toArray();
  }
}
