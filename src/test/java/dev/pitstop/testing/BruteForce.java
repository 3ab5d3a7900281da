package dev.pitstop.testing;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The optimum by trying every route. The evaluator's own test tries every tick of a route. */
public final class BruteForce {
  private BruteForce() {}

  /** A cheapest plan, or nothing for an infeasible instance. */
  public static Optional<Plan> optimum(Instance instance) {
    Evaluator evaluator = new Evaluator(instance);
    return routes(instance).stream()
        .flatMap(route -> evaluator.best(route).stream())
        .min(Comparator.comparing(Plan::cost));
  }

  /** Every route that reaches each customer in time when it makes no stop. */
  public static List<int[]> routes(Instance instance) {
    List<int[]> routes = new ArrayList<>();
    int size = instance.size();
    extend(
        instance, IntStream.rangeClosed(0, size).map(node -> node % size).toArray(), 1, 0, routes);
    return routes;
  }

  private static void extend(
      Instance instance, int[] route, int depth, long time, List<int[]> all) {
    if (depth == instance.size()) {
      all.add(route);
    }
    for (int pick = depth; pick < instance.size(); pick++) {
      int node = route[pick];
      long start =
          Math.max(instance.earliest(node), time + instance.travel(route[depth - 1], node));
      if (start <= instance.latest(node)) {
        int[] next = route.clone();
        next[pick] = route[depth];
        next[depth] = node;
        extend(instance, next, depth + 1, start, all);
      }
    }
  }
}
