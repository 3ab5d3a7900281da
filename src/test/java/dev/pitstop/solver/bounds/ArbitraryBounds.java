package dev.pitstop.solver.bounds;

import java.util.Random;
import java.util.stream.IntStream;

/** Completion bounds that no ascent has chosen; they must be as valid as any. */
public final class ArbitraryBounds {
  private ArbitraryBounds() {}

  /**
   * Multipliers near the arcs' lengths, which prune hard, with any ng-sets and clock; may be null.
   */
  public static CompletionBounds of(SearchGraph graph, Random random) {
    int[][] ngSets = new int[graph.size][0];
    for (int node = 1; node < graph.end; node++) {
      int own = node;
      ngSets[node] =
          IntStream.range(1, graph.end)
              .filter(other -> other != own && random.nextInt(3) > 0)
              .toArray();
    }
    double scale = graph.budget == null ? 1 : (double) graph.limit() / graph.size / 10 + 0.1;
    double[] values = random.doubles(graph.size, -2 * scale, 12 * scale).toArray();
    Multipliers multipliers = new Multipliers(values, ngSets, graph.budget != null);
    return CompletionBounds.of(
        graph, multipliers, 1 + random.nextInt(3), ThreadTeam.ALONE, () -> false);
  }
}
