package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.bounds.ArbitraryBounds;
import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.CostBudget;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.QueryGraph;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.NodeSets;
import dev.pitstop.solver.preprocess.RoutingCost;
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

/**
 * Each rule of the search against brute force, at deadlines just around the least duration, and
 * with arc costs at budgets just around the least routing cost.
 */
class SearchRulesTest {
  private record Case(
      Instance instance,
      RoutingCost routing,
      FeasibilityQuery query,
      TimeWindows windows,
      List<int[]> answers,
      Random random) {
    CostBudget budget() {
      return query.hasBudget() ? new CostBudget(routing, query.budget()) : null;
    }

    SearchGraph graph(boolean backward) {
      return new QueryGraph(windows, query.deadline(), budget()).graph(backward, () -> false);
    }

    /** The least duration of an answer, or with a budget its least routing cost. */
    long least() {
      return answers.stream()
          .mapToLong(
              route -> {
                long duration = query.problem(instance).duration(route);
                return query.hasBudget() ? routing.of(route, duration) : duration;
              })
          .min()
          .orElse(query.limit() + 1);
    }
  }

  private static void forEachCase(Consumer<Case> check) {
    int[] yes = new int[2];
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      Instance plain = seed % 4 == 3 ? ShortcutInstances.of(seed, 7) : RandomInstances.of(seed, 7);
      Instance instance = seed < 1500 ? plain : RandomInstances.withArcCosts(plain, seed);
      RoutingCost routing = new RoutingCost(instance);
      // A negative limit leaves no time for shortest paths, and so tests the bound that replaces
      // them.
      ShortestTimes times = new ShortestTimes(instance, seed % 5 == 0 ? -1 : 60, () -> false);
      int stop = random.nextInt(instance.size() + 1) - 1;
      long from = stop <= 0 ? 0 : instance.earliest(stop) + random.nextInt(10);
      FeasibilityQuery open =
          new FeasibilityQuery(stop, from, from + random.nextInt(40), instance.horizon() + from);
      List<int[]> routes =
          BruteForce.routes(instance).stream()
              .filter(route -> open.answeredBy(instance, routing, route))
              .toList();
      long least =
          routes.stream()
              .mapToLong(route -> routing.of(route, open.problem(instance).duration(route)))
              .min()
              .orElse(routing.most / 2);
      for (long cost : new long[] {Math.max(0, least - 1), least, least + 5 + least / 20}) {
        FeasibilityQuery query = open.costingAtMost(cost, routing);
        List<int[]> answers =
            routes.stream().filter(route -> query.answeredBy(instance, routing, route)).toList();
        yes[query.hasBudget() ? 1 : 0] += answers.isEmpty() ? 0 : 1;
        check.accept(
            new Case(instance, routing, query, query.windows(times, () -> false), answers, random));
      }
    }
    assertThat(Arrays.stream(yes)).allMatch(count -> count > 1000);
  }

  @Test
  void narrowingKeepsEveryRouteWithItsArcsAndItsOrder() {
    forEachCase(SearchRulesTest::assertKeepsEveryAnswer);
  }

  @Test
  void noLagrangianBoundPassesTheBestAnswerAndNoArcOfOneIsRemoved() {
    int[] tight = new int[4];
    forEachCase(
        given -> {
          long least = given.least();
          QueryGraph left = new QueryGraph(given.windows, given.query.deadline(), given.budget());
          LagrangianRelaxation relaxation = new LagrangianRelaxation(left, ThreadTeam.ALONE);
          left.boundByWindows();
          assertThat(left.bound()).as(given.instance.name()).isLessThanOrEqualTo(least);
          int kind = given.random.nextInt(2);
          left.onBound(
              proof -> {
                assertThat(proof.bound()).as(given.instance.name()).isLessThanOrEqualTo(least);
                tight[kind + (given.query.hasBudget() ? 2 : 0)] +=
                    proof.bound() == least && !proof.emptiesWindow() ? 1 : 0;
              });
          if (kind == 0) {
            relaxation.boundByHeldKarp(Long.MAX_VALUE, () -> false);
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
            SearchGraph graph = given.graph(side == 1);
            DeadlineRule deadlines = new DeadlineRule(graph);
            CompletionBounds table = ArbitraryBounds.of(graph, given.random);
            for (int[] route : given.answers) {
              long[] visited = {1};
              long time = graph.open[0];
              long spent = 0;
              int last = 0;
              boolean kept = true;
              for (int i = 1; i < graph.end; i++) {
                int node = graph.position[route[graph.backward ? graph.end - i : i]];
                long before = time;
                long arrival = time + graph.delay[last] + graph.travel(last, node);
                time = Math.max(graph.open[node], arrival);
                int arc = Arrays.binarySearch(graph.next[last], node);
                int parts = graph.budget == null ? 0 : graph.nextParts[last][arc];
                if (table != null) {
                  long owed = table.owed(visited, 0, spent);
                  kept &=
                      table.excess(visited, 0, node, time, owed + parts, 0) <= 0
                          && arrival < table.tooLate(visited, 0, before, owed, 0);
                }
                NodeSets.add(visited, 0, node);
                kept &= deadlines.rank(visited, 0, node, time) != LabelLayer.DEAD;
                spent += graph.budget == null ? 0 : graph.nextCost[last][arc];
                last = node;
              }
              assertThat(kept).as(given.instance.name()).isTrue();
            }
          }
        });
  }

  @Test
  void aCompletePassFindsARouteExactlyWhenOneExistsAndWithABudgetTheCheapest() {
    forEachCase(
        given -> {
          for (int side = 0; side < 4 && !given.windows.empty(); side++) {
            SearchGraph graph = given.graph(side % 2 == 1);
            BeamSearch search =
                new BeamSearch(
                    graph,
                    side < 2 ? null : ArbitraryBounds.of(graph, given.random),
                    new BeamSearch.Limits(100_000, 0, 0, given.random.nextInt(20) == 0 ? 0 : 1),
                    ThreadTeam.ALONE,
                    () -> false);
            int[] route = search.run();
            assertThat(search.complete()).isTrue();
            assertThat(route != null).as(given.instance.name()).isEqualTo(!given.answers.isEmpty());
            if (route != null) {
              assertThat(given.answers).contains(route);
              assertThat(search.routeCost()).isEqualTo(graph.budget == null ? 0 : given.least());
            }
          }
        });
  }

  @Test
  void aPassThatWasCutShortNeverCallsItselfComplete() {
    forEachCase(
        given -> {
          if (!given.answers.isEmpty()) {
            SearchGraph graph = given.graph(given.random.nextBoolean());
            BeamSearch narrow =
                new BeamSearch(
                    graph, null, new BeamSearch.Limits(1, 0, 0, 1), ThreadTeam.ALONE, () -> false);
            assertThat(narrow.run() == null && narrow.complete()).isFalse();
            BeamSearch cancelled =
                new BeamSearch(
                    graph, null, new BeamSearch.Limits(9, 0, 0, 1), ThreadTeam.ALONE, () -> true);
            assertThat(cancelled.run() == null && cancelled.complete()).isFalse();
          }
        });
  }
}
