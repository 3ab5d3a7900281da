package dev.pitstop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.exact.ExactSolver;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolicyPlannerTest {
  private record Option(long miss, long duration, long time) {}

  private static Instance plain(Instance instance) {
    return new Instance(
        "plain",
        instance.network(),
        instance.enforceDepotWindow(),
        instance.travelCostRate(),
        null,
        List.of());
  }

  /** Tries every route, node and tick, and never looks at a cost. */
  private static Optional<Option> best(Instance instance, long from, long to) {
    Evaluator evaluator = new Evaluator(instance);
    List<Option> options = new ArrayList<>();
    for (int[] route : BruteForce.routes(instance)) {
      new Evaluator(plain(instance))
          .withoutStop(route)
          .filter(plan -> plan.duration() <= from)
          .ifPresent(plan -> options.add(new Option(0, plan.duration(), from)));
      for (int node : instance.capableNodes()) {
        for (long tick = 0; tick < 250; tick++) {
          Optional<Plan> plan = evaluator.withStop(route, node, tick, tick);
          if (plan.isPresent()) {
            options.add(
                new Option(
                    Math.max(0, Math.max(from - tick, tick - to)), plan.get().duration(), tick));
          }
        }
      }
    }
    return options.stream()
        .min(
            Comparator.comparingLong(Option::miss)
                .thenComparingLong(Option::duration)
                .thenComparingLong(Option::time));
  }

  @Test
  void thePeriodicPlanIsTheQuickestOfThoseNearestToTheWindow() {
    Map<String, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = RandomInstances.of(seed, 4);
      Optional<Plan> shortest = BruteForce.optimum(plain(instance));
      if (shortest.isEmpty() || instance.travelCostRate().signum() == 0) {
        continue;
      }
      Random random = new Random(seed);
      long from = random.nextInt(4) == 0 ? 0 : random.nextInt(40);
      long to = from + random.nextInt(8);
      PolicyDecision decision =
          new PolicyPlanner(instance, new ExactSolver(), Settings.ofSeconds(600)).within(from, to);
      Optional<Option> best = best(instance, from, to);
      assertThat(decision.proven()).isTrue();
      if (best.isEmpty()) {
        long duration = shortest.get().duration();
        assertThat(decision)
            .as("seed %d", seed)
            .isEqualTo(new PolicyDecision(duration, null, duration, true, true));
      } else {
        long miss =
            Math.max(0, Math.max(from - decision.maintenance(), decision.maintenance() - to));
        assertThat(new Option(miss, decision.duration(), decision.maintenance()))
            .as("seed %d", seed)
            .isEqualTo(best.get());
        assertThat(decision.fallback()).isEqualTo(miss > 0);
      }
      seen.merge(decision.fallback() + "/" + (decision.node() == null), 1, Integer::sum);
    }
    assertThat(seen.values()).hasSize(4).allMatch(count -> count >= 15);
  }
}
