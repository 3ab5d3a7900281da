package dev.pitstop.solver.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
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

  // The fields of an arc's record; one flat array per node keeps the inner loop in the cache.
  private static final int LAST_CLOCK = 0;
  private static final int FIRST_ROW = 1;
  private static final int ROW_AT_ZERO = 2;
  private static final int STRIDE = 3;
  private static final int STATE = 4;
  private static final int COST = 5;
  private static final int ARC = 6;
  private static final int RECORD = 7;

  final Graph graph;
  final Memories memories;
  final long step;

  private final int[] first;
  private final int[] last;
  private final int[] stride;
  private final int[] start;
  private final int[] values;
  private final int[][] records;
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
    start = new int[size + 1];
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
      start[node + 1] = Math.addExact(start[node], (last[node] - first[node] + 1) * stride[node]);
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
    values = new int[start[size]];
    records = new int[size][];
    Arrays.setAll(records, this::pack);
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
    }
    for (int node = 0; node < graph.size; node++) {
      for (int at = 0; at < records[node].length; at += RECORD) {
        int arc = records[node][at + ARC];
        records[node][at + COST] = arcCorrection[node][arc] - prize[graph.next[node][arc]];
      }
    }
    Arrays.fill(values, NO_WALK);
    for (int clock = horizon; clock >= first[0]; clock--) {
      if (clock <= last[graph.end]) {
        values[row(graph.end, clock)] = clock * PARTS;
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
            sum += values[row + state];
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
    int[] table = values;
    int[] arcs = records[node];
    int[] mindful = memories.mindfulArcs[node];
    int firstMindful = arcs.length - RECORD * mindful.length;
    int row = row(node, clock);
    int full = row + stride[node] - 2;
    int plain = table[full];
    for (int at = 0; at < firstMindful && clock <= arcs[at + LAST_CLOCK]; at += RECORD) {
      int from = Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
      plain = Math.min(plain, table[from + arcs[at + STATE]] + arcs[at + COST]);
    }
    for (int entry = row; entry <= full; entry++) {
      table[entry] = Math.min(table[entry], plain);
    }
    for (int at = firstMindful; at < arcs.length; at += RECORD) {
      if (clock <= arcs[at + LAST_CLOCK]) {
        int from =
            Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
        int cost = arcs[at + COST];
        // More memory never lowers a value, so this compares the arc's best with the row's worst.
        if (table[from + arcs[at + STATE]] + cost < table[full]) {
          int[] move = memories.moves[node][arcs[at + ARC]];
          for (int state = 0; state < move.length; state++) {
            table[row + state] = Math.min(table[row + state], table[from + move[state]] + cost);
          }
        }
      }
    }
    return table[row];
  }

  /**
   * Packs what {@link #relax} needs of a node's arcs: the forgetful, longest usable first, then the
   * mindful.
   */
  private int[] pack(int node) {
    int[] heads = graph.next[node];
    long[] expiry = new long[heads.length];
    Arrays.setAll(expiry, arc -> arcSteps[node][arc] - last[heads[arc]]);
    int[] order =
        IntStream.concat(
                Arrays.stream(Windows.sortedBy(expiry))
                    .filter(arc -> memories.moves[node][arc].length == 1),
                Arrays.stream(memories.mindfulArcs[node]))
            .toArray();
    int[] arcs = new int[RECORD * order.length];
    for (int at = 0; at < arcs.length; at += RECORD) {
      int arc = order[at / RECORD];
      int head = heads[arc];
      arcs[at + ARC] = arc;
      arcs[at + LAST_CLOCK] = last[head] - arcSteps[node][arc];
      arcs[at + FIRST_ROW] = start[head];
      arcs[at + ROW_AT_ZERO] = start[head] + (arcSteps[node][arc] - first[head]) * stride[head];
      arcs[at + STRIDE] = stride[head];
      arcs[at + STATE] = memories.moves[node][arc][0];
    }
    return arcs;
  }

  private int row(int node, int clock) {
    return start[node] + Math.max(0, clock - first[node]) * stride[node];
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
    int value = values[row(node, (int) (time / step)) + memories.state(node, sets, offset)];
    return value + prizesLeft - (long) last[graph.end] * PARTS;
  }

  /** The value of the best walk that leaves the start by each arc; empty where there is none. */
  long valueVia(int node, int clock, int state, int arc) {
    int head = graph.next[node][arc];
    int arrival = clock + arcSteps[node][arc];
    if (arrival > last[head]) {
      return NO_WALK;
    }
    int value = values[row(head, arrival) + memories.after(node, arc, state)];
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
