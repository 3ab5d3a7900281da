package dev.pitstop.verify;

import static dev.pitstop.verify.Example.INSTANCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 2 0 | 2 | 15                 | 26     | 58.72
          1 2     | 2 | 15                 |        | 58.72
          0 1 2   | 2 | 15                 |        | 58.72
          1 2 0   | 2 | 15                 |        | 58.72
          0 1 2 3 | 2 | 15                 |        | 58.72
          0 1 2 0 | 2 | 13.5               | 24.5   | 62.64
          0 1 2 0 | 2 | 15                 | 30     | 61.6
          0 1 2 0 | 2 | 15.9               | 26.9   | 62.568
          0 1 2 0 | 2 | 14.991             | 25.99  | 58.74352
          0 1 2 0 | 2 | 15.000000000000002 | 26     | 58.72
          """)
  void pricesAFeasiblePlan(String route, Integer node, String start, String duration, String z) {
    Verdict verdict =
        ClaimCheck.check(INSTANCE, Claim.of(Example.plan(route, node, start, duration)));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.price().z()).isEqualTo(Rational.of(new BigDecimal(z)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 2 1 0   | 2 | 15         |    | node 1: starts at 23, closes at 20
          0 1 2 0   | 2 | 40.0000001 |    | node 2: starts at 40.0000001, closes at 40
          0 1 2 0   | 2 | 9          |    | starts at 9, before the window opens at 10
          0 1 2 0   | 2 | -1         |    | starts at -1, before the window opens
          0 2 1 0   | 1 | 12         |    | starts at 12, before the vehicle arrives at 13
          0 1 2 0   | 1 | 4          |    | node 1: maintenance is not possible here
          0 1 2 0   | 9 | 4          |    | node 9: maintenance is not possible here
          0 1 2 0   |   |            |    | returns at 16, but a plan with no stop must be back by T_min = 15
          0 1 2 0   | 2 | 15         | 25 | stated as 25, but the earliest return is at 26
          0 1 2 0   | 2 | 15         | 61 | node 0: returns at 61, closes at 60
          0 2 0     | 2 | 15         |    | node 1: never visited
          0         |   |            |    | nodes 1, 2: never visited
          0 1 1 2 0 | 2 | 15         |    | node 1: visited 2 times
          0 1 0 2 0 | 2 | 15         |    | the depot is visited in the middle
          1 2 3 1   | 2 | 15         |    | node 3: does not exist
          """)
  void namesWhatIsWrong(String route, Integer node, String start, String duration, String message) {
    Verdict verdict =
        ClaimCheck.check(INSTANCE, Claim.of(Example.plan(route, node, start, duration)));
    assertThat(Example.violations(verdict)).contains(message);
    assertThat(verdict.price()).isNull();
  }

  @Test
  void aDurationThatLooksRoundedIsWaitingWhereZPaysForIt() {
    Claim claim = Claim.of(Example.plan("1 2", 2, "14.991", "26"));
    for (String z : List.of("58.74352", "58.7500")) {
      assertThat(ClaimCheck.check(INSTANCE, claim.withZ(new BigDecimal(z))).violations()).isEmpty();
    }
  }

  @Test
  void findsTheBestStartOrElseTheEarliest() {
    assertThat(ClaimCheck.withBestStart(INSTANCE, List.of(1, 2), 2).maintenance().start())
        .isEqualByComparingTo("15");
    assertThat(ClaimCheck.withBestStart(INSTANCE, List.of(2, 1), 1).maintenance().start())
        .isEqualByComparingTo("13");
  }

  @Test
  void agreesWithTheEvaluatorOnEveryStopAndStart() {
    int feasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.of(seed, 4);
      List<Integer> order = new ArrayList<>(IntStream.range(1, instance.size()).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      int[] route = new int[instance.size() + 1];
      IntStream.range(0, order.size()).forEach(index -> route[index + 1] = order.get(index));
      Evaluator evaluator = new Evaluator(instance);
      feasible += agree(instance, new StatedPlan(order, null, null), evaluator.withoutStop(route));
      for (int node = 0; node < instance.size(); node++) {
        for (long start = 0; start < 60; start++) {
          StatedPlan.Stop stop = new StatedPlan.Stop(node, instance.scale().toUnits(start));
          StatedPlan plan = new StatedPlan(order, stop, null);
          feasible += agree(instance, plan, evaluator.withStop(route, node, start, start));
        }
      }
    }
    assertThat(feasible).isGreaterThan(1000);
  }

  private static int agree(Instance instance, StatedPlan plan, Optional<Plan> expected) {
    Verdict verdict = PlanCheck.check(instance, plan, null);
    assertThat(Optional.ofNullable(verdict.price()).map(Verdict.Price::z))
        .as("%s %s", instance.name(), plan)
        .isEqualTo(expected.map(Plan::cost));
    return expected.isPresent() ? 1 : 0;
  }
}
