package dev.pitstop.solver.mip;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Small instances whose optimum can be worked out by hand. The rate is 1. */
final class Examples {
  static final long[][] TRIANGLE = {{0, 5, 8}, {5, 0, 4}, {8, 4, 0}};

  private Examples() {}

  /** The curve is given as time, cost, time, cost; a stop takes 3. */
  static Instance of(
      long[][] travel, long[] opens, long[] closes, List<Integer> capable, long... curve) {
    int points = curve.length / 2;
    CostCurve costs =
        new CostCurve(
            IntStream.range(0, points).mapToLong(point -> curve[2 * point]).toArray(),
            IntStream.range(0, points)
                .mapToObj(point -> BigDecimal.valueOf(curve[2 * point + 1]))
                .toList());
    return new Instance(
        "example",
        new Network(TimeScale.WHOLE, travel, opens, closes),
        true,
        BigDecimal.ONE,
        new Maintenance(capable, 3, costs),
        List.of());
  }

  /** Two pairs of customers far apart; within the second pair the way takes {@code hop}. */
  static Instance pairs(long hop, long deadline) {
    long[][] travel = {{0, 2, 70, 70}, {2, 0, 70, 70}, {70, 70, 0, hop}, {70, 70, hop, 0}};
    long[] closes = {deadline, deadline, deadline, deadline};
    return of(travel, new long[4], closes, List.of(1), 0, 30, 2, 10, 900, 90);
  }
}
