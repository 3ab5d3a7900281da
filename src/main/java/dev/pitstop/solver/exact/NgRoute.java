package dev.pitstop.solver.exact;

import java.util.Arrays;

/** A relaxed route, which may skip and repeat customers, with its finishing time in ticks. */
final class NgRoute {
  final int[] customers;
  final double finish;

  NgRoute(int[] customers, double finish) {
    this.customers = customers;
    this.finish = finish;
  }

  /** For each node of a graph, how many visits the walk is short of one; 0 for both ends. */
  double[] shortfall(int size) {
    double[] shortfall = new double[size];
    Arrays.fill(shortfall, 1, size - 1, 1);
    for (int node : customers) {
      shortfall[node]--;
    }
    return shortfall;
  }
}
