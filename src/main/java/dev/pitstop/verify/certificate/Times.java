package dev.pitstop.verify.certificate;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;

/** Direct and least times, by origin. Node 0 is the departure, and one more node the return. */
final class Times {
  static final long NONE = Network.NEVER;

  final long[][] travel;
  final long[][] least;

  Times(Instance instance) {
    int end = instance.size();
    travel = new long[end + 1][end + 1];
    least = new long[end + 1][];
    for (int node = 0; node <= end; node++) {
      int from = node;
      Arrays.setAll(
          travel[from],
          to ->
              from == end || to == 0 || from == to % end ? NONE : instance.travel(from, to % end));
      least[from] = travel[from].clone();
    }
    // Floyd and Warshall, without the paths on which a node follows one that opens after it closes.
    for (int via = 1; via < end; via++) {
      for (int from = 0; from < end; from++) {
        if (instance.earliest(from) <= instance.latest(via)) {
          shorten(least[from], least[from][via], least[via]);
        }
      }
    }
  }

  private static void shorten(long[] row, long first, long[] onward) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(row[to], first + onward[to]);
    }
  }
}
