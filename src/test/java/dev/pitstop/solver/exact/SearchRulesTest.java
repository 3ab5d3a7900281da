package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.bounds.ArbitraryBounds;
import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.preprocess.NodeSets;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ShortcutInstances;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each rule of the search against brute force, at deadlines just around the least duration. */
class SearchRulesTest {
  private record Case(
      Instance instance,
      FeasibilityQuery query,
      TimeWindows windows,
      List<int[]> answers,
      Random random) {}

  private static void forEachCase(Consumer<Case> check) {
    int yes = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      Instance instance =
          seed % 4 == 3 ? ShortcutInstances.of(seed, 7) : RandomInstances.of(seed, 7);
      // A negative limit leaves no time for shortest paths, and so tests the bound that replaces
      // them.
      ShortestTimes times = new ShortestTimes(instance, seed % 5 == 0 ? -1 : 60, () -> false);
      int stop = random.nextInt(instance.size() + 1) - 1;
      long from = stop <= 0 ? 0 : instance.earliest(stop) + random.nextInt(10);
      FeasibilityQuery open =
          new FeasibilityQuery(stop, from, from + random.nextInt(40), instance.horizon() + from);
      List<int[]> routes = BruteForce.routes(instance);
      long least =
          routes.stream()
              .mapToLong(open.problem(instance)::duration)
              .reduce(open.deadline(), Math::min);
      for (long deadline : new long[] {Math.max(0, least - 1), least, least + 5}) {
        FeasibilityQuery query = open.by(deadline);
        List<int[]> answers =
            routes.stream().filter(route -> query.answeredBy(instance, route)).toList();
        yes += answers.isEmpty() ? 0 : 1;
        check.accept(new Case(instance, query, query.windows(times, () -> false), answers, random));
      }
    }
    assertThat(yes).isGreaterThan(1000);
  }

  @Test
  void narrowingKeepsEveryRouteWithItsArcsAndItsOrder() {
    forEachCase(SearchRulesTest::assertKeepsEveryAnswer);
  }

  @Test
  void noLagrangianBoundPassesTheShortestAnswerAndNoArcOfOneIsRemoved() {
    int[] tight = new int[2];
    forEachCase(
        given -> {
          long shortest =
              given.answers.stream()
                  .mapToLong(given.query.problem(given.instance)::duration)
                  .min()
                  .orElse(given.query.deadline() + 1);
          LagrangianRelaxation relaxation =
              new LagrangianRelaxation(given.windows, given.query.deadline());
          relaxation.boundByWindows();
          int kind = given.random.nextInt(2);
          relaxation.onBound(
              proof -> {
                assertThat(proof.bound()).as(given.instance.name()).isLessThanOrEqualTo(shortest);
                tight[kind] += proof.bound() == shortest && !proof.emptiesWindow() ? 1 : 0;
              });
          if (kind == 0) {
            relaxation.boundByHeldKarp(() -> false);
          } else {
            relaxation.ascend(null, 30_000, 5000, () -> false);
            relaxation.boundByNgRoutes(1 + given.random.nextInt(5000), () -> false);
          }
          assertKeepsEveryAnswer(given);
        });
    assertThat(Arrays.stream(tight)).allMatch(count -> count > 50);
  }

  private static void assertKeepsEveryAnswer(Case given) {
    TimeWindows windows = given.windows;
    for (int[] route : given.answers) {
      int[] path = route.clone();
      path[path.length - 1] = windows.times.end;
      boolean kept = !windows.empty();
      long time = 0;
      for (int i = 1; i < path.length; i++) {
        int node = path[i];
        time =
            Math.max(
                windows.open[node],
                time + windows.delay[path[i - 1]] + windows.times.travel[path[i - 1]][node]);
        kept &=
            time <= windows.close[node]
                && windows.allows(path[i - 1], node)
                && Arrays.stream(path, 0, i).noneMatch(earlier -> windows.precedes(node, earlier));
      }
      assertThat(kept).as(given.instance.name()).isTrue();
    }
  }

  @Test
  void noStartOfAnAnswerIsDroppedByDeadlinesOrByAnyMultipliers() {
    forEachCase(
        given -> {
          for (int side = 0; side < 2 && !given.answers.isEmpty(); side++) {
            SearchGraph graph =
                new SearchGraph(given.windows, given.query.deadline(), side == 1, () -> false);
            DeadlineRule deadlines = new DeadlineRule(graph);
            CompletionBounds table = ArbitraryBounds.of(graph, given.random);
            for (int[] route : given.answers) {
              long[] visited = {1};
              long time = graph.open[0];
              int last = 0;
              boolean kept = true;
              for (int i = 1; i < graph.end; i++) {
                int node = graph.position[route[graph.backward ? graph.end - i : i]];
                long before = time;
                long arrival = time + graph.delay[last] + graph.travel(last, node);
                time = Math.max(graph.open[node], arrival);
                if (table != null) {
                  long owed = table.owed(visited, 0);
                  kept &=
                      table.excess(visited, 0, node, time, owed, 0) <= 0
                          && arrival < table.tooLate(visited, 0, before, owed, 0);
                }
                NodeSets.add(visited, 0, node);
                kept &= deadlines.rank(visited, 0, node, time) != DeadlineRule.DEAD;
                last = node;
              }
              assertThat(kept).as(given.instance.name()).isTrue();
            }
          }
        });
  }

  @Test
  void aCompletePassFindsARouteExactlyWhenOneExists() {
    forEachCase(
        given -> {
          for (int side = 0; side < 4 && !given.windows.empty(); side++) {
            SearchGraph graph =
                new SearchGraph(given.windows, given.query.deadline(), side % 2 == 1, () -> false);
            BeamSearch search =
                new BeamSearch(
                    graph,
                    side < 2 ? null : ArbitraryBounds.of(graph, given.random),
                    new BeamSearch.Limits(1000, 0, 0, given.random.nextInt(20) == 0 ? 0 : 1),
                    () -> false);
            int[] route = search.run();
            assertThat(search.complete()).isTrue();
            assertThat(route != null).as(given.instance.name()).isEqualTo(!given.answers.isEmpty());
            assertThat(route == null || given.query.answeredBy(given.instance, route)).isTrue();
          }
        });
  }

  @Test
  void aPassThatWasCutShortNeverCallsItselfComplete() {
    forEachCase(
        given -> {
          if (!given.answers.isEmpty()) {
            SearchGraph graph =
                new SearchGraph(
                    given.windows, given.query.deadline(), given.random.nextBoolean(), () -> false);
            BeamSearch narrow =
                new BeamSearch(graph, null, new BeamSearch.Limits(1, 0, 0, 1), () -> false);
            assertThat(narrow.run() == null && narrow.complete()).isFalse();
            BeamSearch cancelled =
                new BeamSearch(graph, null, new BeamSearch.Limits(9, 0, 0, 1), () -> true);
            assertThat(cancelled.run() == null && cancelled.complete()).isFalse();
          }
        });
  }
}
