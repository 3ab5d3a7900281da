package dev.pitstop.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.testing.SubsetDp;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeldKarpTest {
  @Test
  void theArborescenceIsTheLeastOfAll() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int size = 2 + random.nextInt(5);
      long[][] times = new long[size][];
      Arrays.setAll(times, from -> random.longs(size, 0, from == 0 ? 60 : 12).toArray());
      Arborescence tree = new Arborescence(size);
      for (int from = 0; from < size; from++) {
        for (int to = 1; to < size; to++) {
          tree.add(from, to, times[from][to]);
        }
      }
      assertThat(tree.solve(new double[size])).isEqualTo(least(times, new int[size], 1));
      assertThat(Arrays.stream(tree.outDegree).sum()).isEqualTo(size - 1);
    }
  }

  /** Tries every parent for each node from one on. */
  private static double least(long[][] times, int[] parent, int node) {
    if (node == parent.length) {
      boolean rooted =
          IntStream.range(1, node)
              .allMatch(
                  start ->
                      IntStream.iterate(start, at -> parent[at])
                          .limit(node)
                          .anyMatch(at -> at == 0));
      return rooted ? 0 : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (parent[node] = 0; parent[node] < parent.length; parent[node]++) {
      least = Math.min(least, times[parent[node]][node] + least(times, parent, node + 1));
    }
    return least;
  }

  /** Clusters hide the arcs between them from the first candidates; large ticks need a step. */
  @Test
  void theBoundIsValidAndCloseOnClustersAtAnyScale() {
    double ratios = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int size = 13;
      long unit = List.of(1L, 1000L, 10_000_000L).get(seed % 3);
      int[] x = IntStream.range(0, size).map(node -> node % 2 * 300 + random.nextInt(40)).toArray();
      int[] y = random.ints(size, 0, 40).toArray();
      long[][] travel = new long[size][size];
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          double skew = seed % 2 * random.nextInt(9);
          travel[from][to] = (long) (unit * (Math.hypot(x[from] - x[to], y[from] - y[to]) + skew));
        }
      }
      long[] closes = new long[size];
      Arrays.fill(closes, Network.NEVER);
      Instance instance =
          Instance.makespan("open", new Network(TimeScale.WHOLE, travel, new long[size], closes));
      AtomicLong bound = new AtomicLong();
      RootHeldKarp.ascend(instance, () -> false, duals -> bound.set(duals.bound()));
      long shortest = new SubsetDp(instance).shortestWithoutStop();
      assertThat(bound.get()).isLessThanOrEqualTo(shortest);
      ratios += (double) bound.get() / shortest;
    }
    assertThat(ratios / 60).isGreaterThan(0.99);
  }
}
