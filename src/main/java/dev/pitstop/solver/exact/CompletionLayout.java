package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph on a clock of whole steps, and the place of each (node, clock time, memory) in the flat
 * array of a {@link CompletionBounds}. A node has one row per clock time from {@code first} to
 * {@code last}.
 */
final class CompletionLayout {
  // The fields of an arc's record; one flat array per node keeps the inner loop in the cache.
  static final int LAST_CLOCK = 0;
  static final int FIRST_ROW = 1;
  static final int ROW_AT_ZERO = 2;
  static final int STRIDE = 3;
  static final int STATE = 4;
  static final int COST = 5;
  static final int ARC = 6;
  static final int RECORD = 7;

  private final SearchGraph graph;
  private final NgSets ngSets;
  final int[] first;
  final int[] last;
  final int[] stride;
  final int[] start;
  final int[][] records;
  final int[][] arcSteps;
  final int[][] arcCorrection;
  final int[] instantNodes;

  /**
   * Lays out a table.
   *
   * @param step ticks per step of the clock
   * @param sound false rounds to the nearest step and charges the difference, which is more
   *     accurate on a coarse clock, and fit only for choosing multipliers
   */
  CompletionLayout(SearchGraph graph, NgSets ngSets, long step, boolean sound) {
    this.graph = graph;
    this.ngSets = ngSets;
    int size = graph.size;
    first = new int[size];
    last = new int[size];
    stride = new int[size];
    start = new int[size + 1];
    arcSteps = new int[size][];
    arcCorrection = new int[size][];
    int[] instant = new int[size];
    int instants = 0;
    for (int node = 0; node < size; node++) {
      first[node] = (int) ((graph.open[node] + (sound ? 0 : step / 2)) / step);
      last[node] = (int) ((graph.close[node] + (sound ? 0 : step - 1)) / step);
      // The extra entry of a row stays at NO_WALK; forbidden moves lead there.
      stride[node] = ngSets.states(node) + 1;
      start[node + 1] = Math.addExact(start[node], (last[node] - first[node] + 1) * stride[node]);
      long[] times = graph.nextTime[node];
      arcSteps[node] = new int[times.length];
      arcCorrection[node] = new int[times.length];
      boolean takesNoTime = false;
      for (int arc = 0; arc < times.length; arc++) {
        long steps = sound ? times[arc] / step : Math.max(1, (times[arc] + step / 2) / step);
        arcSteps[node][arc] = (int) steps;
        arcCorrection[node][arc] =
            sound
                ? 0
                : (int) ((double) (times[arc] - steps * step) * CompletionBounds.PARTS / step);
        takesNoTime |= steps == 0;
      }
      if (takesNoTime) {
        instant[instants++] = node;
      }
    }
    instantNodes = Arrays.copyOf(instant, instants);
    records = new int[size][];
    Arrays.setAll(records, this::pack);
  }

  /** The entries of a table on a clock of single ticks; a coarser clock divides them. */
  static double entries(SearchGraph graph, NgSets ngSets) {
    double entries = 0;
    for (int node = 0; node < graph.size; node++) {
      entries += (double) (graph.close[node] - graph.open[node] + 1) * (ngSets.states(node) + 1);
    }
    return entries;
  }

  /**
   * Packs what the table's inner loop needs of a node's arcs: those that ignore the memory, longest
   * usable first, then the others.
   */
  private int[] pack(int node) {
    int[] heads = graph.next[node];
    long[] expiry = new long[heads.length];
    Arrays.setAll(expiry, arc -> arcSteps[node][arc] - last[heads[arc]]);
    int[] order =
        IntStream.concat(
                Arrays.stream(TimeWindows.sortedBy(expiry))
                    .filter(arc -> ngSets.moves[node][arc].length == 1),
                Arrays.stream(ngSets.stateDependentArcs[node]))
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
      arcs[at + STATE] = ngSets.moves[node][arc][0];
    }
    return arcs;
  }

  int row(int node, int clock) {
    return start[node] + Math.max(0, clock - first[node]) * stride[node];
  }
}
