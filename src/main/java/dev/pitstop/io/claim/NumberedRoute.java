package dev.pitstop.io.claim;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Another program's route in Pitstop's numbering, where the depot is 0. The numbering is told from
 * the nodes: with n customers, only a route from 0 can hold 0, and only one from 1 needs n + 1.
 *
 * @param nodes with the depot at both ends; they need not be a valid route
 * @param depot the number that the source gave the depot, 0 or 1
 * @param turned whether the source wrote a cycle that starts at a customer
 */
record NumberedRoute(List<Integer> nodes, int depot, boolean turned) {
  /** Reads nodes, of which there is at least one. TSPLIB's are from 1 unless they hold 0. */
  static NumberedRoute of(Instance instance, List<Integer> written, boolean tsplib) {
    int size = instance.size();
    NumberedRoute fromZero = from(0, written, size);
    NumberedRoute fromOne = from(1, written, size);
    if (written.contains(0)) {
      return fromZero;
    }
    if (tsplib) {
      return fromOne;
    }
    if (fromZero.complete(size) && fromOne.complete(size)) {
      // The last node, n + 1, is either a customer or the return to the depot.
      boolean onlyFromZero =
          fromZero.best(instance).isPresent() && fromOne.best(instance).isEmpty();
      return fromOne.turned || onlyFromZero ? fromZero : fromOne;
    }
    boolean closedByOne =
        written.size() > 1 && written.get(0) == 1 && written.get(written.size() - 1) == 1;
    return closedByOne || written.contains(size) ? fromOne : fromZero;
  }

  private static NumberedRoute from(int depot, List<Integer> written, int size) {
    List<Integer> nodes = new ArrayList<>(written.stream().map(node -> node - depot).toList());
    int last = nodes.size() - 1;
    boolean closed = last > 0 && nodes.get(last).equals(nodes.get(0)) && nodes.contains(0);
    if (closed || (last >= size - 1 && nodes.get(last) == size)) {
      nodes.remove(last);
    }
    int at = Collections.frequency(nodes, 0) == 1 ? nodes.indexOf(0) : 0;
    boolean turned = at > 0 && at < nodes.size() - 1;
    Collections.rotate(nodes, -at);
    if (nodes.get(0) != 0) {
      nodes.add(0, 0);
    }
    if (nodes.size() == 1 || nodes.get(nodes.size() - 1) != 0) {
      nodes.add(0);
    }
    return new NumberedRoute(List.copyOf(nodes), depot, turned);
  }

  /** Whether it serves each customer once. */
  boolean complete(int size) {
    return nodes.size() == size + 1
        && nodes.stream().filter(node -> node >= 0 && node < size).distinct().count() == size;
  }

  /** The cheapest plan on it, if it has any. */
  Optional<Plan> best(Instance instance) {
    return complete(instance.size())
        ? new Evaluator(instance).best(nodes.stream().mapToInt(Integer::intValue).toArray())
        : Optional.empty();
  }

  NumberedRoute reversed() {
    List<Integer> back = new ArrayList<>(nodes);
    Collections.reverse(back);
    return new NumberedRoute(back, depot, turned);
  }

  /** How it was read, in words. */
  String reading() {
    return (depot == 0
            ? "the route is read as numbered from 0: the depot is 0"
            : "the route is read as numbered from 1: its node 1 is the depot, which is node 0 here")
        + (turned ? "; it is a cycle, and is turned to start at the depot" : "");
  }
}
