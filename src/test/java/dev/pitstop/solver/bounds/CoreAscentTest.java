package dev.pitstop.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.preprocess.RoutingCost;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.testing.RandomInstances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The ascent proves nothing, so a fault in it would only show as a slow solver. */
class CoreAscentTest {
  private record Core(NgRouteTable table, RouteStart start, Multipliers at, CoreNetwork network) {}

  private static List<Core> cores(double margin) {
    List<Core> cores = new ArrayList<>();
    for (int seed = 0; seed < 120; seed++) {
      Instance timed = RandomInstances.of(seed, 9);
      Instance instance = seed % 2 == 0 ? timed : RandomInstances.withArcCosts(timed, seed);
      RoutingCost routing = new RoutingCost(instance);
      TimeWindows windows =
          new TimeWindows(
              new ShortestTimes(instance, 60, () -> false),
              instance::earliest,
              node -> Math.min(instance.horizon(), instance.latest(node)),
              TimeWindows.NO_STOP);
      windows.narrow(() -> false);
      if (windows.empty()) {
        continue;
      }
      CostBudget budget = routing.hasArcCosts() ? new CostBudget(routing, routing.most) : null;
      SearchGraph graph =
          new QueryGraph(windows, instance.horizon(), budget).graph(seed % 4 < 2, () -> false);
      Multipliers at = Multipliers.initial(graph);
      NgRouteTable table = new NgRouteTable(graph, at.ngSets, 3, false, ThreadTeam.ALONE);
      RouteStart start = RouteStart.departure(graph);
      if (table.fill(0, at.values, () -> false) && Double.isFinite(start.bound(table, at.values))) {
        CoreNetwork network = new CoreSelection(table).within(List.of(start), margin, 1 << 20);
        network.weigh(new double[] {start.bound(table, at.values)}, 1, 2);
        cores.add(new Core(table, start, at, network));
      }
    }
    assertThat(cores).hasSizeGreaterThan(50);
    return cores;
  }

  private static double[] anyChange(int size, Random random) {
    double[] change = random.ints(size, -3, 4).asDoubleStream().toArray();
    change[0] = 0;
    change[size - 1] = 0;
    return change;
  }

  @Test
  void aCoreOfAllRoutesPredictsTheTableForOtherMultipliers() {
    Random random = new Random(1);
    for (Core core : cores(1e5)) {
      double[] change = anyChange(core.at.values.length, random);
      double[] moved = core.at.values.clone();
      Arrays.setAll(moved, node -> moved[node] + change[node]);
      double predicted = core.network.bound(change);
      assertThat(core.table.fill(0, moved, () -> false)).isTrue();
      // The table rounds each multiplier to a part of a step.
      assertThat(predicted)
          .isCloseTo(core.start.bound(core.table, moved), within(0.1 * core.table.valueStep));
    }
  }

  @Test
  void theSlopeIsTheGradientOfTheSmoothedBound() {
    Random random = new Random(2);
    for (Core core : cores(15)) {
      double[] change = anyChange(core.at.values.length, random);
      double[] slope = new double[change.length];
      double value = core.network.smoothedBound(change, slope);
      for (int node = 1; node < change.length - 1; node++) {
        double[] moved = change.clone();
        moved[node] += 1e-6;
        double rise = core.network.smoothedBound(moved, new double[change.length]) - value;
        assertThat(slope[node]).isCloseTo(rise / 1e-6, within(1e-3));
      }
    }
  }

  @Test
  void quasiNewtonFindsTheTopOfAPenalisedParabola() {
    QuasiNewton ascent =
        new QuasiNewton(
            (point, slope) -> {
              slope[0] = -2 * (point[0] - 3);
              slope[1] = -8 * (point[1] + 1);
              return -Math.pow(point[0] - 3, 2) - 4 * Math.pow(point[1] + 1, 2);
            },
            2,
            2);
    assertThat(ascent.maximise(50, () -> false)).isCloseTo(7.7, within(1e-3));
    assertThat(ascent.point()).containsExactly(new double[] {1.5, -0.8}, within(0.02));
  }

  @Test
  void theCycleThatOccursMostIsForbiddenFirst() {
    int[] rare = {1, 2, 1};
    int[] common = {3, 4, 3};
    double[] rows = {1, 1, 1, 1, 1, 1};
    assertThat(NgSetGrowth.forbidCycles(new int[6][0], List.of(rare, common, common), rows, 11, 1))
        .isDeepEqualTo(new int[][] {{}, {}, {}, {}, {3}, {}});
  }
}
