package dev.pitstop.solver.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph on a clock of whole steps, and the place of each (node, clock time, memory) in the flat
 * array of an {@link NgRouteTable}. Where a customer is the stop, each node has two copies, with
 * the stop ahead and behind. A copy has one row per clock time from {@code first} to {@code last}.
 */
final class CompletionLayout {
  // The fields of an arc's record; one flat array per copy keeps the inner loop in the cache.
  static final int LAST_CLOCK = 0;
  static final int FIRST_ROW = 1;
  static final int ROW_AT_ZERO = 2;
  static final int STRIDE = 3;
  static final int STATE = 4;
  static final int COST = 5;
  static final int LEAST_LATER_CHARGE = 6;
  static final int STEPS = 7;
  static final int RECORD = 8;

  /** Copy c is node c with the stop ahead or with none, or node c − size with the stop behind. */
  final int copies;

  final int[] first;
  final int[] last;
  final int[] stride;
  final int[] start;

  /** By copy: the arcs that ignore the memory, then the others, each shortest first. */
  final int[][] records;

  /** By copy and record, the index of the arc. */
  final int[][] arcOfRecord;

  final int[] firstDependent;
  final int[][] arcSteps;

  /** By node and arc, what it adds to a value beside the multiplier, in parts. */
  final int[][] arcCharge;

  final int leastCharge;

  /** The copies that have an arc of no steps. */
  final int[] instantCopies;

  final boolean[] isInstant;

  private final SearchGraph graph;

  /**
   * Lays out a table.
   *
   * @param step ticks per step of the clock
   * @param sound false rounds to the nearest step and charges the difference, which is more
   *     accurate on a coarse clock, and leaves out the routes that skip the stop. Such a table is
   *     fit only for choosing multipliers.
   */
  CompletionLayout(SearchGraph graph, NgSets ngSets, long step, boolean sound) {
    this.graph = graph;
    int size = graph.size;
    arcSteps = new int[size][];
    arcCharge = new int[size][];
    boolean roundsDown = sound || step == 1;
    for (int node = 0; node < size; node++) {
      long[] times = graph.nextTime[node];
      arcSteps[node] = new int[times.length];
      arcCharge[node] = new int[times.length];
      for (int arc = 0; arc < times.length; arc++) {
        long steps = roundsDown ? times[arc] / step : Math.max(1, (times[arc] + step / 2) / step);
        long rest = roundsDown ? 0 : times[arc] - steps * step;
        arcSteps[node][arc] = (int) steps;
        arcCharge[node][arc] =
            graph.budget == null
                ? (int) ((double) rest * IntegerDuals.PARTS / step)
                : graph.nextParts[node][arc]
                    + Long.signum(rest)
                        * graph.budget.parts(graph.budget.routing().perTick * Math.abs(rest));
      }
    }
    leastCharge = Arrays.stream(arcCharge).flatMapToInt(Arrays::stream).min().orElse(0);
    copies = graph.stop == 0 ? size : 2 * size;
    first = new int[copies];
    last = new int[copies];
    stride = new int[copies];
    start = new int[copies + 1];
    for (int copy = 0; copy < copies; copy++) {
      int node = copy % size;
      long opens = Math.max(graph.open[node], copy < size ? 0 : graph.open[graph.stop]);
      boolean beforeStop = !sound && graph.stop > 0 && copy < size;
      long closes = Math.min(graph.close[node], graph.close[beforeStop ? graph.stop : node]);
      boolean exists =
          copy != size && (copy == 0 || copy != graph.stop) && !(beforeStop && node == graph.end);
      first[copy] = (int) ((opens + (sound ? 0 : step / 2)) / step);
      last[copy] = (int) ((closes + (sound ? 0 : step - 1)) / step);
      last[copy] = exists && last[copy] >= first[copy] ? last[copy] : first[copy] - 1;
      stride[copy] = ngSets.states(node);
      start[copy + 1] = Math.addExact(start[copy], rows(copy) * stride[copy]);
    }
    records = new int[copies][];
    arcOfRecord = new int[copies][];
    firstDependent = new int[copies];
    Arrays.setAll(records, copy -> pack(copy, ngSets));
    instantCopies =
        IntStream.range(0, copies)
            .filter(copy -> Arrays.stream(arcSteps[copy % size]).anyMatch(steps -> steps == 0))
            .toArray();
    isInstant = new boolean[copies];
    Arrays.stream(instantCopies).forEach(copy -> isInstant[copy] = true);
  }

  /** The entries of a table on a clock of single ticks; a coarser clock divides them. */
  static double entries(SearchGraph graph, int[][] ngSets) {
    return IntStream.range(0, graph.size)
        .mapToDouble(node -> ticks(graph, node) * (1 << ngSets[graph.original[node]].length))
        .sum();
  }

  /** The pairs of an arc and a time on a clock of single ticks. */
  static double arcTimes(SearchGraph graph) {
    return IntStream.range(0, graph.size)
        .mapToDouble(node -> ticks(graph, node) * graph.next[node].length)
        .sum();
  }

  /** The start times of a node, over both its copies. */
  static double ticks(SearchGraph graph, int node) {
    long behind = graph.close[node] - Math.max(graph.open[node], graph.open[graph.stop]) + 1;
    return (double)
        (graph.close[node] - graph.open[node] + 1 + (graph.stop > 0 ? Math.max(0, behind) : 0));
  }

  private int[] pack(int copy, NgSets ngSets) {
    int node = copy % graph.size;
    int[] arcs = new int[rows(copy) == 0 ? 0 : RECORD * graph.next[node].length];
    int[] indices = new int[arcs.length / RECORD];
    int at = 0;
    for (boolean dependent : new boolean[] {false, true}) {
      firstDependent[copy] = at;
      for (int rank = 0; RECORD * rank < arcs.length; rank++) {
        int arc = graph.shortestFirst[node][rank];
        int head = head(copy, arc);
        if (head >= 0 && dependent == ngSets.transitions[node][arc].length > 0) {
          int steps = arcSteps[node][arc];
          indices[at / RECORD] = arc;
          arcs[at + STEPS] = steps;
          arcs[at + LAST_CLOCK] = last[head] - steps;
          arcs[at + FIRST_ROW] = start[head];
          arcs[at + ROW_AT_ZERO] = start[head] + (steps - first[head]) * stride[head];
          arcs[at + STRIDE] = stride[head];
          arcs[at + STATE] = ngSets.bit(graph.next[node][arc], node);
          at += RECORD;
        }
      }
    }
    int least = Integer.MAX_VALUE;
    for (int later = firstDependent[copy] - RECORD; later >= 0; later -= RECORD) {
      least = Math.min(least, arcCharge[node][indices[later / RECORD]]);
      arcs[later + LEAST_LATER_CHARGE] = least - leastCharge;
    }
    arcOfRecord[copy] = indices;
    return Arrays.copyOf(arcs, at);
  }

  /** The copy that an arc leads to, or -1 if it has no rows or would make the stop twice. */
  int head(int copy, int arc) {
    boolean behind = copy >= graph.size;
    int node = graph.next[behind ? copy - graph.size : copy][arc];
    int head = behind || node == graph.stop ? node + graph.size : node;
    return (behind && node == graph.stop) || rows(head) == 0 ? -1 : head;
  }

  int rows(int copy) {
    return last[copy] - first[copy] + 1;
  }

  boolean isOpen(int copy, int clock) {
    return first[copy] <= clock && clock <= last[copy];
  }

  int row(int copy, int clock) {
    return start[copy] + Math.max(0, clock - first[copy]) * stride[copy];
  }
}
