package dev.pitstop.solver.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.testing.RandomInstances;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  @Test
  void findsTheShortestRouteOfSmallProblemsWithOneObjectPerInstance() {
    int feasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.of(seed, 7);
      LocalSearch search = new LocalSearch(instance, seed, () -> false);
      Random random = new Random(seed);
      for (int call = 0; call < 3; call++) {
        RoutingProblem problem = RandomProblems.of(instance, random);
        long shortest = new BruteForceRouter().route(problem, null, Network.NEVER).duration();
        Routing found = search.route(problem, null, Network.NEVER, 50_000, 0);
        assertThat(found.duration()).as("seed %d", seed).isEqualTo(shortest);
        assertThat(found.lowerBound()).isZero();
        if (found.found()) {
          feasible++;
          assertThat(problem.duration(found.route())).isEqualTo(shortest);
          assertThat(search.route(problem, found.route(), shortest - 1, 500, 0).found()).isFalse();
        }
      }
    }
    assertThat(feasible).isGreaterThan(300);
  }
}
