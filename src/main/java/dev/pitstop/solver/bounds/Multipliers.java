package dev.pitstop.solver.bounds;

import java.util.Arrays;

/**
 * The choices that decide how strong an ng-route bound is, by the instance's own node numbers, so
 * that what was learnt on one query starts the next. Any values give a valid bound. Immutable.
 */
public final class Multipliers {
  /** By node, in ticks. */
  final double[] values;

  final int[][] ngSets;

  Multipliers(double[] values, int[][] ngSets) {
    this.values = values;
    this.ngSets = ngSets;
  }

  /** A first guess: a multiplier is the cheapest arc in, and an ng-set the nearest customers. */
  static Multipliers initial(SearchGraph graph) {
    double[] values = new double[graph.size];
    int[][] ngSets = new int[graph.size][0];
    for (int node = 1; node < graph.end; node++) {
      int[] previous = graph.previous[node];
      int customer = node;
      values[graph.original[node]] =
          previous.length == 0 ? 0 : (double) graph.previousTime[node][0];
      int[] near =
          Arrays.stream(previous).filter(other -> graph.eitherOrder(customer, other)).toArray();
      long instant =
          Arrays.stream(near).filter(other -> graph.travel(other, customer) == 0).count();
      ngSets[graph.original[node]] =
          Arrays.stream(near)
              .limit(Math.max(2, Math.min(instant, 5)))
              .map(other -> graph.original[other])
              .toArray();
    }
    return new Multipliers(values, ngSets);
  }

  Multipliers with(double[] newValues) {
    return new Multipliers(newValues, ngSets);
  }

  /** These without the members of ng-sets whose order with the node is forced in a graph. */
  Multipliers restrictedTo(SearchGraph graph) {
    int[][] smaller = new int[graph.size][];
    Arrays.setAll(
        smaller,
        id ->
            Arrays.stream(ngSets[id])
                .filter(other -> graph.eitherOrder(graph.position[id], graph.position[other]))
                .toArray());
    return new Multipliers(values, smaller);
  }
}
