package dev.pitstop.solver.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound on the rest of a route. Each customer pays a prize when it is entered. For
 * every node, memory and time, the table holds the least (finishing time − prizes) over walks to
 * the end that keep the windows and may skip or repeat customers, though never one that they still
 * remember (the ng-route relaxation). A true completion is such a walk and collects exactly the
 * prizes of the unvisited, so it ends no sooner than the table's value plus those prizes. That
 * holds for any prizes and any memories, and on a clock that rounds every time down.
 */
final class PrizeTable {
  /** Values count this many parts of a step of the clock. */
  static final int PARTS = 256;

  /** The most steps that a clock may have, so that all values fit an int. */
  static final int MAX_STEPS = 1 << 17;

  private static final int MAX_PRIZE = 1 << 26;
  private static final int NO_WALK = 1 << 30;
  private static final int FLOOR = -(1 << 29);

  final Graph graph;
  final Memories memories;
  final long step;

  private final int[] first;
  private final int[] last;
  private final int[] stride;
  private final int[][] values;
  private final int[][] arcSteps;
  private final int[][] arcCorrection;
  private final int[] prize;
  private final int[] instantNodes;

  /**
   * Lays out a table.
   *
   * @param step ticks per step of the clock
   * @param sound false rounds to the nearest step and charges the difference, which is more
   *     accurate on a coarse clock, and fit only for choosing prizes
   */
  PrizeTable(Graph graph, Memories memories, long step, boolean sound) {
    this.graph = graph;
    this.memories = memories;
    this.step = step;
    int size = graph.size;
    first = new int[size];
    last = new int[size];
    stride = new int[size];
    values = new int[size][];
    arcSteps = new int[size][];
    arcCorrection = new int[size][];
    prize = new int[size];
    int[] instant = new int[size];
    int instants = 0;
    for (int node = 0; node < size; node++) {
      first[node] = (int) ((graph.open[node] + (sound ? 0 : step / 2)) / step);
      last[node] = (int) ((graph.close[node] + (sound ? 0 : step - 1)) / step);
      // The extra entry of a row stays at NO_WALK; forbidden moves lead there.
      stride[node] = memories.states(node) + 1;
      values[node] = new int[(last[node] - first[node] + 1) * stride[node]];
      long[] times = graph.nextTime[node];
      arcSteps[node] = new int[times.length];
      arcCorrection[node] = new int[times.length];
      boolean takesNoTime = false;
      for (int arc = 0; arc < times.length; arc++) {
        long steps = sound ? times[arc] / step : Math.max(1, (times[arc] + step / 2) / step);
        arcSteps[node][arc] = (int) steps;
        arcCorrection[node][arc] =
            sound ? 0 : (int) ((double) (times[arc] - steps * step) * PARTS / step);
        takesNoTime |= steps == 0;
      }
      if (takesNoTime) {
        instant[instants++] = node;
      }
    }
    instantNodes = Arrays.copyOf(instant, instants);
  }

  /** The entries of a table on a clock of single ticks; a coarser clock divides them. */
  static double entries(Graph graph, Memories memories) {
    double entries = 0;
    for (int node = 0; node < graph.size; node++) {
      entries += (double) (graph.close[node] - graph.open[node] + 1) * (memories.states(node) + 1);
    }
    return entries;
  }

  /**
   * Computes the table for prizes given in ticks by node.
   *
   * @return false if it was cancelled or walks can gain without end, so that it must not be used
   */
  boolean fill(double[] prizes, BooleanSupplier cancelled) {
    int horizon = 0;
    for (int node = 0; node < graph.size; node++) {
      long parts = node == 0 || node == graph.end ? 0 : Math.round(prizes[node] * PARTS / step);
      prize[node] = (int) Math.max(-MAX_PRIZE, Math.min(MAX_PRIZE, parts));
      horizon = Math.max(horizon, last[node]);
      Arrays.fill(values[node], NO_WALK);
    }
    for (int clock = horizon; clock >= first[0]; clock--) {
      if (clock <= last[graph.end]) {
        values[graph.end][row(graph.end, clock)] = clock * PARTS;
      }
      for (int node = 0; node < graph.end; node++) {
        if (first[node] <= clock && clock <= last[node] && relax(node, clock) < FLOOR) {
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
    for (int round = 0; round <= instantNodes.length + 1; round++) {
      long sum = 0;
      for (int node : instantNodes) {
        if (first[node] <= clock && clock <= last[node]) {
          if (relax(node, clock) < FLOOR) {
            return false;
          }
          int row = row(node, clock);
          for (int state = 0; state < stride[node]; state++) {
            sum += values[node][row + state];
          }
        }
      }
      // Values only fall, so an unchanged sum means that none has changed.
      if (sum == before && (round > 0 || instantNodes.length == 0)) {
        return true;
      }
      before = sum;
    }
    return false;
  }

  /** Lowers one row by every arc, and returns its least value, that of the empty memory. */
  private int relax(int node, int clock) {
    int[] heads = graph.next[node];
    int[] steps = arcSteps[node];
    int[] correction = arcCorrection[node];
    int[] out = values[node];
    int row = row(node, clock);
    int states = stride[node] - 1;
    int plain = out[row + states - 1];
    for (int arc : memories.forgetfulArcs[node]) {
      int head = heads[arc];
      int arrival = clock + steps[arc];
      if (arrival <= last[head]) {
        int value = values[head][row(head, arrival) + memories.moves[node][arc][0]];
        plain = Math.min(plain, value + correction[arc] - prize[head]);
      }
    }
    for (int state = 0; state < states; state++) {
      out[row + state] = Math.min(out[row + state], plain);
    }
    for (int arc : memories.mindfulArcs[node]) {
      int head = heads[arc];
      int arrival = clock + steps[arc];
      if (arrival <= last[head]) {
        int[] in = values[head];
        int[] move = memories.moves[node][arc];
        int from = row(head, arrival);
        int cost = correction[arc] - prize[head];
        // More memory never lowers a value, so this compares the arc's best with the row's worst.
        if (in[from + move[0]] + cost < out[row + states - 1]) {
          for (int state = 0; state < states; state++) {
            out[row + state] = Math.min(out[row + state], in[from + move[state]] + cost);
          }
        }
      }
    }
    return out[row];
  }

  private int row(int node, int clock) {
    return Math.max(0, clock - first[node]) * stride[node];
  }

  int prize(int node) {
    return prize[node];
  }

  /** The prizes of the nodes that are not in a set. */
  long prizesLeft(long[] sets, int offset) {
    long sum = 0;
    for (int word = 0; word < graph.words; word++) {
      long absent = ~sets[offset + word];
      if (word == graph.words - 1) {
        absent &= -1L >>> -graph.size;
      }
      for (; absent != 0; absent &= absent - 1) {
        sum += prize[(word << 6) + Long.numberOfTrailingZeros(absent)];
      }
    }
    return sum;
  }

  /** By how many parts a label must at least overrun the deadline; positive means that it does. */
  long excess(long[] sets, int offset, int node, long time, long prizesLeft) {
    int value = values[node][row(node, (int) (time / step)) + memories.state(node, sets, offset)];
    return value + prizesLeft - (long) last[graph.end] * PARTS;
  }

  /** The value of the best walk that leaves the start by each arc; empty where there is none. */
  long valueVia(int node, int clock, int state, int arc) {
    int head = graph.next[node][arc];
    int arrival = clock + arcSteps[node][arc];
    if (arrival > last[head]) {
      return NO_WALK;
    }
    int value = values[head][row(head, arrival) + memories.after(node, arc, state)];
    return value > NO_WALK / 2 ? NO_WALK : (long) value + arcCorrection[node][arc] - prize[head];
  }

  /** The best walk that leaves the start by an arc, or null if there is none. */
  @Nullable Walk walkVia(int firstArc) {
    int[] nodes = new int[4 * graph.size];
    int length = 0;
    int node = 0;
    int clock = first[0];
    int state = 0;
    int arc = firstArc;
    long corrections = 0;
    while (length < nodes.length && valueVia(node, clock, state, arc) < NO_WALK) {
      int head = graph.next[node][arc];
      corrections += arcCorrection[node][arc];
      clock = Math.max(first[head], clock + arcSteps[node][arc]);
      state = memories.after(node, arc, state);
      node = head;
      if (node == graph.end) {
        return new Walk(
            Arrays.copyOf(nodes, length), (clock + (double) corrections / PARTS) * step);
      }
      nodes[length++] = node;
      arc = bestArc(node, clock, state);
    }
    return null;
  }

  /** The arc by which the best walk leaves the start. */
  int bestFirstArc() {
    return bestArc(0, first[0], 0);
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
