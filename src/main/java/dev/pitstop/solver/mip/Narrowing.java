package dev.pitstop.solver.mip;

import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Narrows windows and removes arcs. Every rule holds for every feasible schedule, however long it
 * waits, so no plan that is back by the graph's horizon is lost.
 */
final class Narrowing {
  private static final int MAX_PASSES = 8;
  private static final long MAX_TRIPLES = 30_000_000;
  private static final int URGENT_FOLLOWERS = 4;

  private final Graph graph;
  private final Separations separations;
  private final Runnable checkpoint;
  private final int end;

  private Narrowing(Graph graph, Separations separations, Runnable checkpoint) {
    this.graph = graph;
    this.separations = separations;
    this.checkpoint = checkpoint;
    this.end = graph.end();
  }

  /** Returns false if no plan exists; the graph is then of no use. */
  static boolean narrow(Graph graph, Separations separations, Runnable checkpoint) {
    Narrowing narrowing = new Narrowing(graph, separations, checkpoint);
    boolean changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
      changed = narrowing.applyPrecedences();
      changed |= narrowing.removeArcs();
      changed |= narrowing.applyNeighbours();
      changed |= graph.openNoEarlier(graph.end(), graph.leastDuration());
      if (IntStream.rangeClosed(0, graph.end())
          .anyMatch(node -> graph.earliest(node) > graph.latest(node))) {
        return false;
      }
    }
    graph.stops().forEach(narrowing::narrowStop);
    return graph.mayReturnWithoutStop() || !graph.stops().isEmpty();
  }

  /** Where only one order of two nodes fits, they start at least their separation apart. */
  private boolean applyPrecedences() {
    boolean changed = false;
    for (int first = 0; first < end; first++) {
      checkpoint.run();
      for (int second = 1; second <= end; second++) {
        if (first != second && separations.mustPrecede(first, second)) {
          long gap = separations.between(first, second);
          changed |= graph.openNoEarlier(second, graph.earliest(first) + gap);
          changed |= graph.closeNoLater(first, graph.latest(second) - gap);
        }
      }
    }
    return changed;
  }

  private boolean removeArcs() {
    long before = graph.arcCount();
    boolean thorough = before * end <= MAX_TRIPLES;
    for (int from = 0; from < end; from++) {
      checkpoint.run();
      int[] others = thorough ? IntStream.range(1, end).toArray() : urgentFollowers(from);
      for (int to : graph.successors(from)) {
        if (graph.earliest(from) + graph.travel(from, to) > graph.latest(to)
            || strandsACustomer(from, to, others)) {
          graph.removeArc(from, to);
        }
      }
    }
    return graph.arcCount() < before;
  }

  /** The customers that an arc out of a node is most likely to strand. */
  private int[] urgentFollowers(int node) {
    return IntStream.range(1, end)
        .filter(other -> other != node && separations.mustPrecede(node, other))
        .boxed()
        .sorted(Comparator.comparingLong(graph::latest))
        .limit(URGENT_FOLLOWERS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Every other customer is served before an arc or after it. */
  private boolean strandsACustomer(int from, int to, int[] others) {
    long leaveBy = Math.min(graph.latest(from), graph.latest(to) - graph.travel(from, to));
    long arrival = Math.max(graph.earliest(to), graph.earliest(from) + graph.travel(from, to));
    for (int other : others) {
      if (other != from
          && other != to
          && (from == 0 || graph.earliest(other) + separations.between(other, from) > leaveBy)
          && (to == end || arrival + separations.between(to, other) > graph.latest(other))) {
        return true;
      }
    }
    return false;
  }

  /** A node is reached by one of its arcs, and left in time for one. */
  private boolean applyNeighbours() {
    long[] firstArrival = new long[end + 1];
    Arrays.fill(firstArrival, Network.NEVER);
    boolean changed = false;
    for (int from = 0; from < end; from++) {
      for (int to : graph.successors(from)) {
        firstArrival[to] =
            Math.min(firstArrival[to], graph.earliest(from) + graph.travel(from, to));
      }
      changed |= graph.closeNoLater(from, lastDeparture(from));
    }
    for (int to = 1; to <= end; to++) {
      changed |= graph.openNoEarlier(to, firstArrival[to]);
    }
    return changed;
  }

  private long lastDeparture(int from) {
    return Arrays.stream(graph.successors(from))
        .mapToLong(to -> graph.latest(to) - graph.travel(from, to))
        .max()
        .orElse(-1);
  }

  /** A stop delays the next node, and every node that must come later. */
  private void narrowStop(int node) {
    long leaveBy = lastDeparture(node);
    for (int later = 1; later <= end; later++) {
      if (later != node && separations.mustPrecede(node, later)) {
        leaveBy = Math.min(leaveBy, graph.latest(later) - separations.between(node, later));
      }
    }
    graph.stopNoLater(node, leaveBy - graph.stopDuration());
  }
}
