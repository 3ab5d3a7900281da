package dev.pitstop.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  @Test
  void bestPlanMatchesTryingEveryStopAtEveryTick() {
    int feasible = 0;
    for (int seed = 0; seed < 500; seed++) {
      Instance instance = RandomInstances.of(seed, 4);
      Evaluator evaluator = new Evaluator(instance);
      for (int[] route : BruteForce.routes(instance)) {
        List<Rational> costs = new ArrayList<>();
        drive(instance, route, -1, 0).ifPresent(costs::add);
        for (int node : instance.capableNodes()) {
          for (long start = 0; start <= (node == 0 ? 0 : 400); start++) {
            drive(instance, route, node, start).ifPresent(costs::add);
          }
        }
        Optional<Plan> best = evaluator.best(route);
        assertThat(best.map(Plan::cost))
            .as("seed %d", seed)
            .isEqualTo(costs.stream().min(Comparator.naturalOrder()));
        if (best.isPresent()) {
          feasible++;
          List<Visit> visits = evaluator.schedule(best.get());
          assertThat(visits.get(visits.size() - 1).arrival())
              .isEqualTo(best.get().duration())
              .isLessThanOrEqualTo(instance.horizon());
        }
      }
    }
    assertThat(feasible).isGreaterThan(500);
  }

  @Test
  void aFixedStartIsPricedAsDriven() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = RandomInstances.of(seed, 3);
      Evaluator evaluator = new Evaluator(instance);
      for (int[] route : BruteForce.routes(instance)) {
        for (int node : instance.capableNodes()) {
          for (long start = 0; start <= (node == 0 ? 0 : 120); start++) {
            assertThat(evaluator.withStop(route, node, start, start).map(Plan::cost))
                .isEqualTo(drive(instance, route, node, start));
          }
        }
      }
    }
  }

  @Test
  void refusesWhatIsNoTour() {
    Instance instance = RandomInstances.of(1, 1);
    assertThatThrownBy(() -> new Evaluator(instance).best(new int[] {0, 0, 0}))
        .hasMessageContaining("each customer once");
  }

  /** The definition, step by step. A stop node of -1 means no stop. */
  private static Optional<Rational> drive(Instance instance, int[] route, int stop, long start) {
    long time = stop == 0 ? instance.stopDuration() : 0;
    for (int position = 1; position < route.length; position++) {
      int node = route[position];
      time = Math.max(instance.earliest(node), time + instance.travel(route[position - 1], node));
      boolean stopsHere = node == stop && node != 0;
      if ((stopsHere && start < time) || (stopsHere ? start : time) > instance.latest(node)) {
        return Optional.empty();
      }
      time = stopsHere ? start + instance.stopDuration() : time;
    }
    if (stop < 0 && time > instance.noStopLimit()) {
      return Optional.empty();
    }
    Rational maintenance = stop < 0 ? instance.noStopCost() : instance.curve().exactAt(start);
    return Optional.of(instance.costPerTick().times(time).plus(maintenance));
  }
}
