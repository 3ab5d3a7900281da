package dev.pitstop.solver.routing;

import dev.pitstop.problem.Instance;
import java.util.Random;

/** Routing problems with a stop at any node, the depot included, or with none. */
public final class RandomProblems {
  private RandomProblems() {}

  public static RoutingProblem of(Instance instance, Random random) {
    int node = random.nextInt(instance.size() + 1) - 1;
    long from = node <= 0 ? 0 : instance.earliest(node) + random.nextInt(20) - 5;
    RoutingProblem problem =
        node < 0
            ? RoutingProblem.withoutStop(instance)
            : RoutingProblem.withStop(instance, node, from, from + random.nextInt(60));
    return random.nextInt(5) == 0 ? problem.withDeadline(random.nextInt(120)) : problem;
  }
}
