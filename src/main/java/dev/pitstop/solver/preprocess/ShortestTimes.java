package dev.pitstop.solver.preprocess;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Direct and least travel times between all nodes; a detour may beat the direct arc. The depot is
 * split: node 0 is the departure and {@link #end} the return. The windows play no part, so the
 * times also hold where a query widens them. Nobody writes to the arrays.
 */
public final class ShortestTimes {
  /** The time of an arc or path that does not exist. */
  public static final long NONE = Network.NEVER;

  /** Steps of Dijkstra's method that take a quarter of a second on a slow machine. */
  private static final double STEPS_PER_SECOND_OF_LIMIT = 2e8;

  private static final double ALWAYS_AFFORDABLE = 3e7;

  public final Instance instance;
  public final int size;
  public final int end;

  /** By origin, then destination. */
  public final long[][] travel;

  /** By destination, then origin. */
  public final long[][] travelInto;

  /** No route gets from one node to another faster, whatever it visits in between. */
  public final long[][] least;

  public final long[][] leastInto;

  /**
   * Where all shortest paths would take much of a time limit, or are cancelled, only those from and
   * to the depot are exact, and a weaker bound stands for the others.
   */
  public ShortestTimes(Instance instance, double timeLimit, BooleanSupplier cancelled) {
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
    boolean affordable =
        Math.pow(size, 3) / 2 <= ALWAYS_AFFORDABLE + timeLimit * STEPS_PER_SECOND_OF_LIMIT;
    long[] lastArc = Arrays.stream(travelInto).mapToLong(ShortestTimes::smallest).toArray();
    long[] home = dijkstra(travelInto, end);
    least = new long[size][];
    for (int from = 0; from < size; from++) {
      boolean exact = from == 0 || (affordable && !cancelled.getAsBoolean());
      least[from] = exact ? dijkstra(travel, from) : byFirstAndLastArc(travel[from], lastArc);
      least[from][end] = home[from];
    }
    leastInto = transposed(least);
  }

  /** The bytes that the times of an instance take. */
  public static long bytes(Instance instance) {
    return 4L * Long.BYTES * (instance.size() + 1) * (instance.size() + 1);
  }

  private static long[] dijkstra(long[][] arcs, int source) {
    long[] times = arcs[source].clone();
    int[] unsettled = new int[times.length];
    Arrays.setAll(unsettled, node -> node);
    int nearest = source;
    long reached = 0;
    for (int left = times.length - 1; left > 0 && reached < NONE; left--) {
      long[] onward = arcs[unsettled[nearest]];
      unsettled[nearest] = unsettled[left];
      long soonest = NONE;
      for (int index = 0; index < left; index++) {
        int node = unsettled[index];
        if (reached + onward[node] < times[node]) {
          times[node] = reached + onward[node];
        }
        if (times[node] < soonest) {
          soonest = times[node];
          nearest = index;
        }
      }
      reached = soonest;
    }
    return times;
  }

  /** A path is either the direct arc, or it has a first arc and a different last one. */
  private static long[] byFirstAndLastArc(long[] direct, long[] lastArc) {
    long firstArc = smallest(direct);
    long[] times = new long[direct.length];
    for (int to = 0; to < times.length; to++) {
      times[to] = Math.min(direct[to], firstArc + lastArc[to]);
    }
    return times;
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
