package dev.pitstop.verify.certificate;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;

/** Direct and least times, by origin. Node 0 is the departure, and one more node the return. */
final class ShortestTimes {
  static final long NONE = Network.NEVER;

  final long[][] travel;
  private final Instance instance;
  private final long[][] leastWithoutShift;

  ShortestTimes(Instance instance) {
    this.instance = instance;
    int end = instance.size();
    travel = new long[end + 1][end + 1];
    for (int node = 0; node <= end; node++) {
      int from = node;
      Arrays.setAll(
          travel[from],
          to ->
              from == end || to == 0 || from == to % end ? NONE : instance.travel(from, to % end));
    }
    leastWithoutShift = shortestPaths(new Refutation(-1, 0, 0, false, 0));
  }

  /** No schedule within a record's windows gets from one node to another faster. */
  long[][] least(Refutation record) {
    return record.shift() == 0 ? leastWithoutShift : shortestPaths(record);
  }

  /**
   * Floyd and Warshall, without the paths on which a node follows one that opens after it closes.
   * The closing times must be the record's: a shift allows orders that the instance does not.
   */
  private long[][] shortestPaths(Refutation record) {
    long[][] least = Arrays.stream(travel).map(long[]::clone).toArray(long[][]::new);
    for (int via = 1; via < instance.size(); via++) {
      long closes = record.widened(instance.latest(via));
      for (int from = 0; from < instance.size(); from++) {
        if (instance.earliest(from) <= closes) {
          shorten(least[from], least[from][via], least[via]);
        }
      }
    }
    return least;
  }

  private static void shorten(long[] row, long first, long[] onward) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(row[to], first + onward[to]);
    }
  }
}
