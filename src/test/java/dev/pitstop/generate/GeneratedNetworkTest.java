package dev.pitstop.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.generate.NetworkRecipe.Style;
import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedNetworkTest {
  private static Instance makespan(Style style, long seed) {
    return Instance.makespan(
        "", GeneratedNetwork.of(new NetworkRecipe(style, 30, 60, 0, seed)).network());
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void theTourIsFeasibleWithAStopAsLongAsTheSlackAnywhere(Style style) {
    CostCurve curve = new CostCurve(new long[] {0}, List.of(BigDecimal.ONE));
    Random random = new Random(3);
    for (int seed = 0; seed < 150; seed++) {
      int customers = 1 + random.nextInt(40);
      int slack = random.nextInt(3) * 10;
      GeneratedNetwork made =
          GeneratedNetwork.of(
              new NetworkRecipe(style, customers, random.nextInt(11) * 10, slack, seed));
      List<Integer> nodes = IntStream.rangeClosed(0, customers).boxed().toList();
      Evaluator evaluator =
          new Evaluator(
              new Instance(
                  "",
                  made.network(),
                  true,
                  BigDecimal.ONE,
                  new Maintenance(nodes, slack, curve),
                  List.of()));
      int[] tour = made.tour().stream().mapToInt(Integer::intValue).toArray();
      assertThat(made.tour().subList(1, tour.length)).containsExactlyInAnyOrderElementsOf(nodes);
      for (int node : nodes) {
        assertThat(evaluator.withStop(tour, node, 0, 1_000_000)).isPresent();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void theSeedDecidesTheNetwork(Style style) {
    assertThat(makespan(style, 5).hash())
        .isEqualTo(makespan(style, 5).hash())
        .isNotEqualTo(makespan(style, 6).hash());
  }

  @Test
  void hardWindowsAreAllOpenByHalfTime() {
    Instance hard = makespan(Style.HARD, 1);
    assertThat(IntStream.range(1, hard.size()).mapToLong(hard::earliest))
        .allMatch(opens -> opens <= hard.latest(0) / 3)
        .anyMatch(opens -> opens > 0);
  }
}
