package dev.pitstop.audit;

import dev.pitstop.problem.Instance;

/**
 * What no plan of an instance can go below, by arguments that need no solver.
 *
 * @param cost the travel cost until the earliest conceivable return; maintenance only adds to it
 * @param travelTime the sum of the shortest arc out of each node
 */
public record TrivialBounds(double cost, double travelTime) {
  public static TrivialBounds of(Instance instance) {
    double arcs = 0;
    double back = 0;
    for (int node = 0; instance.size() > 1 && node < instance.size(); node++) {
      long shortest = Long.MAX_VALUE;
      for (int next = 0; next < instance.size(); next++) {
        if (next != node) {
          shortest = Math.min(shortest, instance.travel(node, next));
        }
      }
      arcs += (double) shortest;
      back = Math.max(back, (double) instance.earliest(node) + (double) shortest);
    }
    return new TrivialBounds(
        instance.costPerTick().toDouble() * Math.max(arcs, back),
        arcs / (double) instance.scale().ticksPerUnit());
  }
}
