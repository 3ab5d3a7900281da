package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.NodeSets;
import java.util.Arrays;

/**
 * Multipliers and ng-sets by the instance's own node numbers, so that what was learnt on one query
 * starts the next. Any values give a valid bound. Immutable.
 */
final class Multipliers {
  private final double[] ticks;
  private final int[][] lists;

  /** Keeps multipliers and ng-sets given by the nodes of a graph. */
  Multipliers(SearchGraph graph, double[] multipliers, int[][] ngSets) {
    ticks = new double[graph.size];
    lists = new int[graph.size][];
    for (int node = 0; node < graph.size; node++) {
      ticks[graph.original[node]] = multipliers[node];
      lists[graph.original[node]] =
          Arrays.stream(ngSets[node]).map(listed -> graph.original[listed]).toArray();
    }
  }

  /** A first guess: a multiplier is the cheapest arc in, and an ng-set the nearest customers. */
  static Multipliers initial(SearchGraph graph) {
    double[] multipliers = new double[graph.size];
    int[][] ngSets = new int[graph.size][0];
    for (int node = 1; node < graph.end; node++) {
      int[] previous = graph.previous[node];
      int customer = node;
      multipliers[node] = previous.length == 0 ? 0 : (double) graph.previousTime[node][0];
      int[] near =
          Arrays.stream(previous)
              .filter(other -> other != 0 && mayFollow(graph, customer, other))
              .toArray();
      long instant =
          Arrays.stream(near).filter(other -> graph.travel(other, customer) == 0).count();
      ngSets[node] =
          Arrays.copyOf(near, (int) Math.min(near.length, Math.max(2, Math.min(instant, 5))));
    }
    return new Multipliers(graph, multipliers, ngSets);
  }

  private static boolean mayFollow(SearchGraph graph, int node, int other) {
    return !NodeSets.has(graph.before, node * graph.words, other)
        && !NodeSets.has(graph.before, other * graph.words, node);
  }

  double[] ticks(SearchGraph graph) {
    return Arrays.stream(graph.original).mapToDouble(id -> ticks[id]).toArray();
  }

  /** The ng-sets, less the customers whose order with the node is forced in this graph. */
  int[][] lists(SearchGraph graph) {
    int[][] result = new int[graph.size][];
    Arrays.setAll(
        result,
        node ->
            Arrays.stream(lists[graph.original[node]])
                .map(id -> graph.position[id])
                .filter(other -> mayFollow(graph, node, other))
                .toArray());
    return result;
  }
}
