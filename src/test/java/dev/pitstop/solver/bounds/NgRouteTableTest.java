package dev.pitstop.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NgRouteTableTest {
  /** Circling between two customers could earn more than an int holds, in no time or in much. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1})
  void aTableIsRefusedBeforeItsValuesOverflow(long between) {
    long[][] travel = {{0, 1, 1}, {1, 0, between}, {1, between, 0}};
    Instance instance =
        Instance.makespan(
            "pair",
            new Network(new TimeScale(0), travel, new long[3], new long[] {5000, 5000, 5000}));
    TimeWindows windows =
        new TimeWindows(
            new ShortestTimes(instance, 60, () -> false),
            node -> 0,
            node -> 5000,
            TimeWindows.NO_STOP);
    SearchGraph graph = new SearchGraph(windows, 5000, null, false, () -> false);
    NgRouteTable table = new NgRouteTable(graph, new int[4][0], 1, true, ThreadTeam.ALONE);
    assertThat(table.fill(0, new double[] {0, -1, -1, 0}, () -> false)).isTrue();
    assertThat(table.fill(0, new double[] {0, 1e9, 1e9, 0}, () -> false)).isFalse();
  }
}
