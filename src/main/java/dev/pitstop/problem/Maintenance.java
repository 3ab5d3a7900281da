package dev.pitstop.problem;

import java.util.List;

/**
 * Where the vehicle can be maintained, how long that takes, and what it costs.
 *
 * @param nodes the capable nodes, held in rising order; 0 means before leaving the depot
 * @param duration ticks by which a stop delays the departure (the paper's p)
 * @param curve the cost by start time
 */
public record Maintenance(List<Integer> nodes, long duration, CostCurve curve) {
  public Maintenance {
    nodes = nodes.stream().sorted().toList();
    for (int i = 1; i < nodes.size(); i++) {
      if (nodes.get(i).equals(nodes.get(i - 1))) {
        throw new InputException("capable node " + nodes.get(i) + " is listed twice");
      }
    }
  }
}
