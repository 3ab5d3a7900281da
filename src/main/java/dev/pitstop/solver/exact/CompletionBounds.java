package dev.pitstop.solver.exact;

import static dev.pitstop.solver.exact.CompletionLayout.ARC;
import static dev.pitstop.solver.exact.CompletionLayout.COST;
import static dev.pitstop.solver.exact.CompletionLayout.FIRST_ROW;
import static dev.pitstop.solver.exact.CompletionLayout.LAST_CLOCK;
import static dev.pitstop.solver.exact.CompletionLayout.RECORD;
import static dev.pitstop.solver.exact.CompletionLayout.ROW_AT_ZERO;
import static dev.pitstop.solver.exact.CompletionLayout.STATE;
import static dev.pitstop.solver.exact.CompletionLayout.STRIDE;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound on the rest of a route. Entering a customer earns its multiplier. For every
 * node, memory and time, the table holds the least (finishing time − multipliers) over walks to the
 * end that keep the windows and may skip or repeat customers, though never one that they still
 * remember (the ng-route relaxation). A true completion is such a walk and collects exactly the
 * multipliers of the unvisited, so it ends no sooner than the table's value plus those multipliers.
 * That holds for any multipliers and any ng-sets, and on a clock that rounds every time down.
 */
final class CompletionBounds {
  /** Values count this many parts of a step of the clock. */
  static final int PARTS = 256;

  /** The most steps that a clock may have, so that all values fit an int. */
  static final int MAX_STEPS = 1 << 17;

  private static final int MAX_MULTIPLIER = 1 << 26;
  private static final int NO_WALK = 1 << 30;
  private static final int FLOOR = -(1 << 29);

  final SearchGraph graph;
  final NgSets ngSets;
  final long step;

  private final CompletionLayout layout;
  private final int[] values;
  private final int[] multiplier;

  /** An empty table; see {@link CompletionLayout} for the arguments. */
  CompletionBounds(SearchGraph graph, NgSets ngSets, long step, boolean sound) {
    this.graph = graph;
    this.ngSets = ngSets;
    this.step = step;
    layout = new CompletionLayout(graph, ngSets, step, sound);
    values = new int[layout.start[graph.size]];
    multiplier = new int[graph.size];
  }

  /**
   * Computes the table for multipliers given in ticks by node.
   *
   * @return false if it was cancelled or walks can gain without end, so that it must not be used
   */
  boolean fill(double[] multipliers, BooleanSupplier cancelled) {
    int horizon = 0;
    for (int node = 0; node < graph.size; node++) {
      long parts =
          node == 0 || node == graph.end ? 0 : Math.round(multipliers[node] * PARTS / step);
      multiplier[node] = (int) Math.max(-MAX_MULTIPLIER, Math.min(MAX_MULTIPLIER, parts));
      horizon = Math.max(horizon, layout.last[node]);
    }
    for (int node = 0; node < graph.size; node++) {
      for (int at = 0; at < layout.records[node].length; at += RECORD) {
        int arc = layout.records[node][at + ARC];
        layout.records[node][at + COST] =
            layout.arcCorrection[node][arc] - multiplier[graph.next[node][arc]];
      }
    }
    Arrays.fill(values, NO_WALK);
    for (int clock = horizon; clock >= layout.first[0]; clock--) {
      if (clock <= layout.last[graph.end]) {
        values[layout.row(graph.end, clock)] = clock * PARTS;
      }
      for (int node = 0; node < graph.end; node++) {
        if (layout.first[node] <= clock
            && clock <= layout.last[node]
            && relax(node, clock) < FLOOR) {
          return false;
        }
      }
      if (!settle(clock) || (clock % 8 == 0 && cancelled.getAsBoolean())) {
        return false;
      }
    }
    return true;
  }

  /** Arcs of no steps tie the rows of one clock time together; repeats until they agree. */
  private boolean settle(int clock) {
    long before = 0;
    for (int round = 0; round <= layout.instantNodes.length + 1; round++) {
      long sum = 0;
      for (int node : layout.instantNodes) {
        if (layout.first[node] <= clock && clock <= layout.last[node]) {
          if (relax(node, clock) < FLOOR) {
            return false;
          }
          int row = layout.row(node, clock);
          for (int state = 0; state < layout.stride[node]; state++) {
            sum += values[row + state];
          }
        }
      }
      // Values only fall, so an unchanged sum means that none has changed.
      if (sum == before && (round > 0 || layout.instantNodes.length == 0)) {
        return true;
      }
      before = sum;
    }
    return false;
  }

  /** Lowers one row by every arc, and returns its least value, that of the empty memory. */
  private int relax(int node, int clock) {
    int[] table = values;
    int[] arcs = layout.records[node];
    int[] dependent = ngSets.stateDependentArcs[node];
    int firstDependent = arcs.length - RECORD * dependent.length;
    int row = layout.row(node, clock);
    int full = row + layout.stride[node] - 2;
    int plain = table[full];
    for (int at = 0; at < firstDependent && clock <= arcs[at + LAST_CLOCK]; at += RECORD) {
      int from = Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
      plain = Math.min(plain, table[from + arcs[at + STATE]] + arcs[at + COST]);
    }
    for (int entry = row; entry <= full; entry++) {
      table[entry] = Math.min(table[entry], plain);
    }
    for (int at = firstDependent; at < arcs.length; at += RECORD) {
      if (clock <= arcs[at + LAST_CLOCK]) {
        int from =
            Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
        int cost = arcs[at + COST];
        // More memory never lowers a value, so this compares the arc's best with the row's worst.
        if (table[from + arcs[at + STATE]] + cost < table[full]) {
          int[] move = ngSets.moves[node][arcs[at + ARC]];
          for (int state = 0; state < move.length; state++) {
            table[row + state] = Math.min(table[row + state], table[from + move[state]] + cost);
          }
        }
      }
    }
    return table[row];
  }

  int multiplier(int node) {
    return multiplier[node];
  }

  /** The multipliers of the nodes that are not in a set. */
  long multipliersLeft(long[] sets, int offset) {
    long sum = 0;
    for (int word = 0; word < graph.words; word++) {
      long absent = ~sets[offset + word];
      if (word == graph.words - 1) {
        absent &= -1L >>> -graph.size;
      }
      for (; absent != 0; absent &= absent - 1) {
        sum += multiplier[(word << 6) + Long.numberOfTrailingZeros(absent)];
      }
    }
    return sum;
  }

  /** By how many parts a label must at least overrun the deadline; positive means that it does. */
  long excess(long[] sets, int offset, int node, long time, long multipliersLeft) {
    int value = values[layout.row(node, (int) (time / step)) + ngSets.state(node, sets, offset)];
    return value + multipliersLeft - (long) layout.last[graph.end] * PARTS;
  }

  /** The ticks that the bound leaves to spare for a whole route. */
  long slackAtStart() {
    long[] none = new long[graph.words];
    return (long)
        Math.max(
            0,
            (double) -excess(none, 0, 0, graph.open[0], multipliersLeft(none, 0))
                / PARTS
                * (double) step);
  }

  /** The value of the best walk that goes on by an arc; very large where there is none. */
  long valueVia(int node, int clock, int state, int arc) {
    int head = graph.next[node][arc];
    int arrival = clock + layout.arcSteps[node][arc];
    if (arrival > layout.last[head]) {
      return NO_WALK;
    }
    int value = values[layout.row(head, arrival) + ngSets.after(node, arc, state)];
    return value > NO_WALK / 2
        ? NO_WALK
        : (long) value + layout.arcCorrection[node][arc] - multiplier[head];
  }

  /** The best walk that leaves the start by an arc, or null if there is none. */
  @Nullable NgRoute routeVia(int firstArc) {
    int[] nodes = new int[4 * graph.size];
    int length = 0;
    int node = 0;
    int clock = layout.first[0];
    int state = 0;
    int arc = firstArc;
    long corrections = 0;
    while (length < nodes.length && valueVia(node, clock, state, arc) < NO_WALK) {
      int head = graph.next[node][arc];
      corrections += layout.arcCorrection[node][arc];
      clock = Math.max(layout.first[head], clock + layout.arcSteps[node][arc]);
      state = ngSets.after(node, arc, state);
      node = head;
      if (node == graph.end) {
        return new NgRoute(
            Arrays.copyOf(nodes, length), (clock + (double) corrections / PARTS) * step);
      }
      nodes[length++] = node;
      arc = bestArc(node, clock, state);
    }
    return null;
  }

  /** The arc by which the best walk leaves the start. */
  int bestFirstArc() {
    return bestArc(0, layout.first[0], 0);
  }

  private int bestArc(int node, int clock, int state) {
    int best = 0;
    long least = NO_WALK;
    for (int arc = 0; arc < graph.next[node].length; arc++) {
      long value = valueVia(node, clock, state, arc);
      if (value < least) {
        least = value;
        best = arc;
      }
    }
    return best;
  }
}
