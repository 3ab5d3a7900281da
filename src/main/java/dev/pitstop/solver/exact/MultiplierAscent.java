package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses multipliers and ng-sets that make the {@link CompletionBounds} strong: bundle ascent on a
 * coarse clock, and, whenever it stalls, more memory against the cycles of the walks that hold it
 * down.
 */
final class MultiplierAscent {
  /** The coarse clock takes about this many steps for a short arc. */
  private static final int STEPS_PER_ARC = 3;

  private static final int MAX_COARSE_STEPS = 3000;
  private static final int WALKS_PER_FILL = 4;

  /** The ascent has stalled when it expects to close less than this share of what is left. */
  private static final double STALL = 10 / 100.0;

  private final SearchGraph graph;
  private final BooleanSupplier cancelled;
  private final ProximalBundle bundle;
  private final long coarseStep;
  private final double shortArc;
  private NgSets ngSets;
  private double[] centre;
  private double value = Double.NEGATIVE_INFINITY;
  private double reach;
  private long work;

  MultiplierAscent(SearchGraph graph, Multipliers start, BooleanSupplier cancelled) {
    this.graph = graph;
    this.cancelled = cancelled;
    bundle = new ProximalBundle(graph.size);
    ngSets = new NgSets(graph, start.lists(graph));
    centre = start.ticks(graph);
    shortArc =
        Math.max(
            1,
            Arrays.stream(graph.previousTime)
                .filter(times -> times.length > 0)
                .mapToDouble(times -> (double) times[0])
                .average()
                .orElse(1));
    coarseStep =
        Math.max((long) (shortArc / STEPS_PER_ARC), 1 + graph.close[graph.end] / MAX_COARSE_STEPS);
    reach = shortArc / 30;
  }

  /** The work done so far, in table entries. */
  long work() {
    return work;
  }

  Multipliers multipliers() {
    return new Multipliers(graph, centre, ngSets.lists);
  }

  /**
   * Improves the multipliers with about this much work, on tables of at most {@code maxEntries}.
   */
  void tune(long budget, double maxEntries) {
    double goal = (double) graph.close[graph.end] + shortArc;
    CompletionBounds table = new CompletionBounds(graph, ngSets, coarseStep, coarseStep == 1);
    value = evaluate(table, centre);
    int misses = 0;
    int since = 0;
    while (work < budget && value < goal && !bundle.isEmpty()) {
      double left = Math.max(shortArc / 10, (double) graph.close[graph.end] - value);
      double[] trial = bundle.propose(centre, reach, left * STALL / 100);
      double expected = bundle.valueAt(trial) - value;
      since++;
      if (expected < STALL * left / 10 && since > 5) {
        since = 0;
        if (!remember(maxEntries)) {
          return;
        }
        table = new CompletionBounds(graph, ngSets, coarseStep, coarseStep == 1);
        value = evaluate(table, centre);
        reach *= 2;
        continue;
      }
      double found = evaluate(table, trial);
      if (Double.isNaN(found)) {
        return;
      }
      if (found > value + 0.05 * expected) {
        reach *= found > value + 0.5 * expected ? 1.5 : 1;
        centre = trial;
        value = found;
        misses = 0;
      } else if (++misses % 6 == 0 && found < value - expected) {
        reach *= 0.6;
      }
    }
  }

  private double entries() {
    return CompletionLayout.entries(graph, ngSets) / (double) coarseStep;
  }

  /** The bound at some multipliers, or NaN if there is no table or no walk. */
  private double evaluate(CompletionBounds table, double[] multipliers) {
    work += cost(coarseStep);
    if (graph.next[0].length == 0 || !table.fill(multipliers, cancelled)) {
      return Double.NaN;
    }
    NgRoute best = table.routeVia(table.bestFirstArc());
    if (best == null) {
      return Double.NaN;
    }
    bundle.add(best);
    int arcs = graph.next[0].length;
    long[] values = new long[arcs];
    Arrays.setAll(values, arc -> table.valueVia(0, (int) (graph.open[0] / coarseStep), 0, arc));
    int[] order = TimeWindows.sortedBy(values);
    for (int rank = 1; rank < Math.min(arcs, WALKS_PER_FILL); rank++) {
      NgRoute other = table.routeVia(order[rank]);
      if (other != null) {
        bundle.add(other);
      }
    }
    return best.finish + ProximalBundle.dot(best.shortfall(graph.size), multipliers);
  }

  private long cost(long step) {
    double cost = 0;
    for (int node = 0; node < graph.size; node++) {
      cost +=
          ((double) (graph.close[node] - graph.open[node]) / (double) step + 1)
              * (ngSets.states(node) + graph.next[node].length / 2.0);
    }
    return (long) cost;
  }

  /** Forbids the shortest cycles of the active walks; false if the table has no room for any. */
  private boolean remember(double maxEntries) {
    int[][] lists = ngSets.lists.clone();
    double room = Math.min(maxEntries - entries(), entries() * 50 / 100.0);
    boolean grown = false;
    List<NgRoute> walks = bundle.active();
    for (int length = 2; length <= 12; length++) {
      for (NgRoute walk : walks) {
        int[] customers = walk.customers;
        for (int from = 0; from + length < customers.length; from++) {
          if (customers[from] == customers[from + length]) {
            double added = forbid(lists, Arrays.copyOfRange(customers, from, from + length), room);
            room -= added;
            grown |= added > 0;
          }
        }
      }
    }
    ngSets = new NgSets(graph, lists);
    bundle.retain(ngSets::allow);
    return grown;
  }

  /** Lists a cycle's first customer all along it, if there is room; returns the entries added. */
  private double forbid(int[][] lists, int[] cycle, double room) {
    int customer = cycle[0];
    int[] unlisted =
        Arrays.stream(cycle)
            .distinct()
            .filter(
                node ->
                    node != customer
                        && Arrays.stream(lists[node]).noneMatch(listed -> listed == customer))
            .toArray();
    double added = 0;
    for (int node : unlisted) {
      added +=
          lists[node].length == NgSets.MAX_LISTED
              ? Double.POSITIVE_INFINITY
              : (double) (graph.close[node] - graph.open[node] + 1)
                  * (1 << lists[node].length)
                  / (double) coarseStep;
    }
    if (added > room) {
      return 0;
    }
    for (int node : unlisted) {
      lists[node] = Arrays.copyOf(lists[node], lists[node].length + 1);
      lists[node][lists[node].length - 1] = customer;
    }
    return added;
  }

  /** A sound table on the finest clock that fits, or null if none can be made. */
  @Nullable CompletionBounds table(double maxEntries) {
    long step = (long) Math.max(Math.ceil(CompletionLayout.entries(graph, ngSets) / maxEntries), 1);
    step = Math.max(step, 1 + graph.close[graph.end] / CompletionBounds.MAX_STEPS);
    step = Math.max(step, (long) (shortArc / 500));
    CompletionBounds table = new CompletionBounds(graph, ngSets, step, true);
    work += cost(step);
    return table.fill(centre, cancelled) ? table : null;
  }
}
