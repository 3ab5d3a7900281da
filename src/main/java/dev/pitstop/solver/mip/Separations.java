package dev.pitstop.solver.mip;

import dev.pitstop.problem.Network;
import java.util.Arrays;

/**
 * For two nodes, a time that passes between their starts whenever the first is served before the
 * second. The direct arc will not do, since a detour may be faster.
 */
final class Separations {
  /** Above this many nodes, all shortest paths would take too much of a time limit. */
  private static final int MAX_NODES_FOR_PATHS = 400;

  private final Graph graph;
  private final long[][] paths;
  private final long[] shortestOut;
  private final long[] shortestIn;

  Separations(Graph graph) {
    this.graph = graph;
    int end = graph.end();
    shortestOut = new long[end + 1];
    shortestIn = new long[end + 1];
    Arrays.fill(shortestIn, Network.NEVER);
    for (int from = 0; from < end; from++) {
      shortestOut[from] = graph.shortestLeg(from);
      for (int to : graph.successors(from)) {
        shortestIn[to] = Math.min(shortestIn[to], graph.travel(from, to));
      }
    }
    paths = end <= MAX_NODES_FOR_PATHS ? shortestPaths(graph) : new long[0][];
  }

  private static long[][] shortestPaths(Graph graph) {
    int end = graph.end();
    long[][] paths = new long[end][end + 1];
    for (int from = 0; from < end; from++) {
      for (int to = 1; to <= end; to++) {
        paths[from][to] = graph.travel(from, to);
      }
    }
    for (int via = 1; via < end; via++) {
      long[] onward = paths[via];
      for (long[] row : paths) {
        long first = row[via];
        for (int to = 1; to <= end; to++) {
          row[to] = Math.min(row[to], first + onward[to]);
        }
      }
    }
    return paths;
  }

  long between(int first, int second) {
    return paths.length > 0
        ? paths[first][second]
        : Math.min(graph.travel(first, second), shortestOut[first] + shortestIn[second]);
  }

  /** Whether the windows leave no room for the other order. */
  boolean mustPrecede(int first, int second) {
    return !fits(second, first);
  }

  boolean eitherOrder(int first, int second) {
    return fits(first, second) && fits(second, first);
  }

  private boolean fits(int from, int to) {
    return from != graph.end()
        && to != 0
        && graph.earliest(from) + between(from, to) <= graph.latest(to);
  }
}
