package dev.pitstop.verify.figure;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.List;

/** The sum of a route's arcs, which leaves out waiting. Many TSPTW papers minimise it. */
public final class TravelTime {
  private TravelTime() {}

  /** Of a route that serves each customer once. It may leave out the depot, or end with n + 1. */
  public static Rational of(Instance instance, List<Integer> route) {
    long ticks = 0;
    int last = 0;
    for (int node : route) {
      if (node > 0 && node < instance.size()) {
        ticks += instance.travel(last, node);
        last = node;
      }
    }
    return Rational.of(instance.scale().toUnits(ticks + instance.travel(last, 0)));
  }
}
