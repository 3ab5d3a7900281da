package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Direct and least travel times, shared by all questions on an instance. The depot is split: node 0
 * is the departure and the last node the return. Nobody writes to the arrays.
 */
final class Distances {
  /** The time of an arc or path that does not exist. */
  static final long NONE = Network.NEVER;

  /** Steps of the all-pairs computation that fit a quarter of a second on a slow machine. */
  private static final double STEPS_PER_SECOND_OF_LIMIT = 2e8;

  private static final double ALWAYS_AFFORDABLE = 3e7;

  final Instance instance;
  final int size;
  final int end;

  /** By origin, then destination. */
  final long[][] travel;

  /** By destination, then origin. */
  final long[][] travelInto;

  /** No route gets from one node to another faster, whatever it visits in between. */
  final long[][] least;

  final long[][] leastInto;

  Distances(Instance instance, double timeLimit, BooleanSupplier cancelled) {
    this.instance = instance;
    end = instance.size();
    size = end + 1;
    travel = new long[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        boolean exists = from != end && to != 0 && from != to % end;
        travel[from][to] = exists ? instance.travel(from, to % end) : NONE;
      }
    }
    travelInto = transposed(travel);
    least = new long[size][];
    Arrays.setAll(least, from -> travel[from].clone());
    boolean affordable =
        Math.pow(size, 3) <= ALWAYS_AFFORDABLE + timeLimit * STEPS_PER_SECOND_OF_LIMIT;
    if (!affordable || !findShortestPaths(cancelled)) {
      boundByFirstAndLastArc();
    }
    leastInto = transposed(least);
  }

  /** The bytes that the distances of an instance take. */
  static long bytes(Instance instance) {
    return 4L * Long.BYTES * (instance.size() + 1) * (instance.size() + 1);
  }

  /**
   * Floyd and Warshall. It must not look at the windows: a shifted question widens them, and so has
   * routes that the instance does not.
   */
  private boolean findShortestPaths(BooleanSupplier cancelled) {
    for (int via = 1; via < end; via++) {
      if (cancelled.getAsBoolean()) {
        return false;
      }
      long[] onward = least[via];
      for (int from = 0; from < end; from++) {
        long[] row = least[from];
        long first = row[via];
        for (int to = 1; to < size; to++) {
          if (first + onward[to] < row[to]) {
            row[to] = first + onward[to];
          }
        }
      }
    }
    return true;
  }

  /** A path is either the direct arc, or it has a first arc and a different last one. */
  private void boundByFirstAndLastArc() {
    long[] last = new long[size];
    Arrays.setAll(last, to -> smallest(travelInto[to]));
    for (int from = 0; from < end; from++) {
      long first = smallest(travel[from]);
      for (int to = 1; to < size; to++) {
        least[from][to] = Math.min(least[from][to], first + last[to]);
      }
    }
  }

  private static long smallest(long[] times) {
    long smallest = NONE;
    for (long time : times) {
      smallest = Math.min(smallest, time);
    }
    return smallest;
  }

  private static long[][] transposed(long[][] matrix) {
    int block = 64;
    long[][] result = new long[matrix.length][matrix.length];
    for (int first = 0; first < matrix.length; first += block) {
      int last = Math.min(matrix.length, first + block);
      for (int column = 0; column < matrix.length; column++) {
        for (int row = first; row < last; row++) {
          result[column][row] = matrix[row][column];
        }
      }
    }
    return result;
  }
}
