package dev.pitstop.solver.iam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.solver.routing.BruteForceRouter;
import dev.pitstop.solver.routing.RandomProblems;
import dev.pitstop.solver.routing.RoutingProblem;
import dev.pitstop.testing.RandomInstances;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DurationBoundTest {
  @Test
  void neverExceedsTheShortestRouteAndOftenMeetsIt() {
    int met = 0;
    int refuted = 0;
    for (int seed = 0; seed < 8000; seed++) {
      Instance instance = RandomInstances.of(seed, 6);
      // Every other bound is cut short, somewhere in its shortest paths or after them.
      AtomicInteger looks = new AtomicInteger(seed % 2 == 0 ? Integer.MAX_VALUE : seed / 2 % 40);
      DurationBound bound = new DurationBound(instance, 60, () -> looks.decrementAndGet() < 0);
      Random random = new Random(seed);
      for (int call = 0; call < 5; call++) {
        RoutingProblem problem = RandomProblems.of(instance, random);
        long shortest = new BruteForceRouter().route(problem, null, Network.NEVER).duration();
        long claimed = bound.of(problem);
        assertThat(claimed).as("seed %d, call %d", seed, call).isLessThanOrEqualTo(shortest);
        met += claimed == shortest && claimed < Network.NEVER ? 1 : 0;
        refuted += claimed == Network.NEVER ? 1 : 0;
      }
    }
    assertThat(met).isGreaterThan(3000);
    assertThat(refuted).isGreaterThan(3000);
  }
}
