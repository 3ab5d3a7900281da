package dev.pitstop.solver.bounds;

import java.util.Arrays;
import java.util.List;

/**
 * Dynamic ng-sets (Roberti and Mingozzi): a cycle is forbidden by putting its first customer into
 * the ng-sets all along it. Short cycles come first, since each member doubles a node's rows.
 */
final class NgSetGrowth {
  private static final int LONGEST_CYCLE = 30;

  private NgSetGrowth() {}

  /** Larger ng-sets, or the same array if no cycle fits into the room, given in table entries. */
  static int[][] forbidCycles(int[][] ngSets, List<NgRoute> routes, double[] rows, double room) {
    int[][] grown = ngSets.clone();
    double left = room;
    for (int length = 2; length <= LONGEST_CYCLE; length++) {
      for (NgRoute route : routes) {
        int[] customers = route.customers;
        for (int from = 0; from + length < customers.length; from++) {
          if (customers[from] == customers[from + length]) {
            left -= forbid(grown, Arrays.copyOfRange(customers, from, from + length), rows, left);
          }
        }
      }
    }
    return left < room ? grown : ngSets;
  }

  /** Returns the entries added, which are none if there is no room. */
  private static double forbid(int[][] ngSets, int[] cycle, double[] rows, double room) {
    int customer = cycle[0];
    int[] unlisted =
        Arrays.stream(cycle)
            .distinct()
            .filter(
                node ->
                    node != customer
                        && Arrays.stream(ngSets[node]).noneMatch(listed -> listed == customer))
            .toArray();
    double added = 0;
    for (int node : unlisted) {
      added +=
          ngSets[node].length == NgSets.MAX_LISTED
              ? Double.POSITIVE_INFINITY
              : rows[node] * (1 << ngSets[node].length);
    }
    if (added > room) {
      return 0;
    }
    for (int node : unlisted) {
      ngSets[node] = Arrays.copyOf(ngSets[node], ngSets[node].length + 1);
      ngSets[node][ngSets[node].length - 1] = customer;
    }
    return added;
  }
}
