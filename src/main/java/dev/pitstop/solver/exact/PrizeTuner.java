package dev.pitstop.solver.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses prizes and memories that make the {@link PrizeTable} strong: bundle ascent on a coarse
 * clock, and, whenever it stalls, more memory against the cycles of the walks that hold it down.
 */
final class PrizeTuner {
  /** The coarse clock takes about this many steps for a short arc. */
  private static final int STEPS_PER_ARC = 3;

  private static final int MAX_COARSE_STEPS = 3000;
  private static final int WALKS_PER_FILL = 4;

  /** The ascent has stalled when it expects to close less than this share of what is left. */
  private static final double STALL = 10 / 100.0;

  private final Graph graph;
  private final BooleanSupplier cancelled;
  private final Bundle bundle;
  private final long coarseStep;
  private final double shortArc;
  private Memories memories;
  private double[] centre;
  private double value = Double.NEGATIVE_INFINITY;
  private double reach;
  private long work;

  PrizeTuner(Graph graph, Prizes start, BooleanSupplier cancelled) {
    this.graph = graph;
    this.cancelled = cancelled;
    bundle = new Bundle(graph.size);
    memories = new Memories(graph, start.lists(graph));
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

  Prizes prizes() {
    return new Prizes(graph, centre, memories.lists);
  }

  /** Improves the prizes with about this much work, on tables of at most {@code maxEntries}. */
  void tune(long budget, double maxEntries) {
    double goal = (double) graph.close[graph.end] + shortArc;
    PrizeTable table = new PrizeTable(graph, memories, coarseStep, coarseStep == 1);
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
        table = new PrizeTable(graph, memories, coarseStep, coarseStep == 1);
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
    return TableLayout.entries(graph, memories) / (double) coarseStep;
  }

  /** The bound at some prizes, or NaN if there is no table or no walk. */
  private double evaluate(PrizeTable table, double[] prizes) {
    work += cost(coarseStep);
    if (graph.next[0].length == 0 || !table.fill(prizes, cancelled)) {
      return Double.NaN;
    }
    Walk best = table.walkVia(table.bestFirstArc());
    if (best == null) {
      return Double.NaN;
    }
    bundle.add(best);
    int arcs = graph.next[0].length;
    long[] values = new long[arcs];
    Arrays.setAll(values, arc -> table.valueVia(0, (int) (graph.open[0] / coarseStep), 0, arc));
    int[] order = Windows.sortedBy(values);
    for (int rank = 1; rank < Math.min(arcs, WALKS_PER_FILL); rank++) {
      Walk other = table.walkVia(order[rank]);
      if (other != null) {
        bundle.add(other);
      }
    }
    return best.finish + Bundle.dot(best.shortfall(graph.size), prizes);
  }

  private long cost(long step) {
    double cost = 0;
    for (int node = 0; node < graph.size; node++) {
      cost +=
          ((double) (graph.close[node] - graph.open[node]) / (double) step + 1)
              * (memories.states(node) + graph.next[node].length / 2.0);
    }
    return (long) cost;
  }

  /** Forbids the shortest cycles of the active walks; false if the table has no room for any. */
  private boolean remember(double maxEntries) {
    int[][] lists = memories.lists.clone();
    double room = Math.min(maxEntries - entries(), entries() * 50 / 100.0);
    boolean grown = false;
    List<Walk> walks = bundle.active();
    for (int length = 2; length <= 12; length++) {
      for (Walk walk : walks) {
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
    memories = new Memories(graph, lists);
    bundle.retain(memories::allow);
    return grown;
  }

  /** Lists a cycle's first customer all along it, if there is room; returns the entries added. */
  private double forbid(int[][] lists, int[] cycle, double room) {
    int customer = cycle[0];
    int[] forgetful =
        Arrays.stream(cycle)
            .distinct()
            .filter(
                node ->
                    node != customer
                        && Arrays.stream(lists[node]).noneMatch(listed -> listed == customer))
            .toArray();
    double added = 0;
    for (int node : forgetful) {
      added +=
          lists[node].length == Memories.MAX_LISTED
              ? Double.POSITIVE_INFINITY
              : (double) (graph.close[node] - graph.open[node] + 1)
                  * (1 << lists[node].length)
                  / (double) coarseStep;
    }
    if (added > room) {
      return 0;
    }
    for (int node : forgetful) {
      lists[node] = Arrays.copyOf(lists[node], lists[node].length + 1);
      lists[node][lists[node].length - 1] = customer;
    }
    return added;
  }

  /** A sound table on the finest clock that fits, or null if none can be made. */
  @Nullable PrizeTable table(double maxEntries) {
    long step = (long) Math.max(Math.ceil(TableLayout.entries(graph, memories) / maxEntries), 1);
    step = Math.max(step, 1 + graph.close[graph.end] / PrizeTable.MAX_STEPS);
    step = Math.max(step, (long) (shortArc / 500));
    PrizeTable table = new PrizeTable(graph, memories, step, true);
    work += cost(step);
    return table.fill(centre, cancelled) ? table : null;
  }
}
