package dev.pitstop.solver.exact;

import java.util.Arrays;

/**
 * Prizes and memories by the instance's own node numbers, so that what was learnt on one question
 * starts the next. Any values give a valid bound. Immutable.
 */
final class Prizes {
  private final double[] ticks;
  private final int[][] lists;

  /** Keeps prizes and memory lists given by the nodes of a graph. */
  Prizes(Graph graph, double[] prizes, int[][] memories) {
    ticks = new double[graph.size];
    lists = new int[graph.size][];
    for (int node = 0; node < graph.size; node++) {
      ticks[graph.original[node]] = prizes[node];
      lists[graph.original[node]] =
          Arrays.stream(memories[node]).map(listed -> graph.original[listed]).toArray();
    }
  }

  /** A first guess: a customer pays for its cheapest entry, and remembers those nearest to it. */
  static Prizes initial(Graph graph) {
    double[] prizes = new double[graph.size];
    int[][] memories = new int[graph.size][0];
    for (int node = 1; node < graph.end; node++) {
      int[] previous = graph.previous[node];
      int customer = node;
      prizes[node] = previous.length == 0 ? 0 : (double) graph.previousTime[node][0];
      int[] near =
          Arrays.stream(previous)
              .filter(other -> other != 0 && mayFollow(graph, customer, other))
              .toArray();
      long instant =
          Arrays.stream(near).filter(other -> graph.travel(other, customer) == 0).count();
      memories[node] =
          Arrays.copyOf(near, (int) Math.min(near.length, Math.max(2, Math.min(instant, 5))));
    }
    return new Prizes(graph, prizes, memories);
  }

  private static boolean mayFollow(Graph graph, int node, int other) {
    return !Bits.has(graph.before, node * graph.words, other)
        && !Bits.has(graph.before, other * graph.words, node);
  }

  double[] ticks(Graph graph) {
    return Arrays.stream(graph.original).mapToDouble(id -> ticks[id]).toArray();
  }

  /** The memory lists, less the customers whose order with the node is forced in this graph. */
  int[][] lists(Graph graph) {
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
