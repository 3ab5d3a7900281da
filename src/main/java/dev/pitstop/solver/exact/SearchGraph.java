package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.NodeSets;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A query as the search sees it, in one direction. Backward is the same problem with the clock
 * running down from the deadline. Nodes are numbered by closing time, from 0 where the search
 * starts to {@code end}. Nobody writes to the arrays.
 */
final class SearchGraph {
  private static final int NODE_BITS = 13;

  final FeasibilityQuery query;
  final TimeWindows windows;
  final boolean backward;
  final int size;
  final int end;
  final int words;

  /** Each node's number in {@link ShortestTimes}. */
  final int[] original;

  /** The inverse of {@link #original}. */
  final int[] position;

  final long[] open;
  final long[] close;
  final long[] delay;

  /** The usable arcs out of each node, and their times with the node's delay. */
  final int[][] next;

  final long[][] nextTime;

  /** The usable arcs into each node, shortest first, and their times without any delay. */
  final int[][] previous;

  final long[][] previousTime;

  /** For each node, the set that must precede it. */
  final long[] before;

  private final long[][] travel;
  private final long[][] least;

  /** A graph that was cancelled while it was built must not be used. */
  SearchGraph(
      FeasibilityQuery query, TimeWindows windows, boolean backward, BooleanSupplier cancelled) {
    this.query = query;
    this.windows = windows;
    this.backward = backward;
    ShortestTimes times = windows.times;
    size = times.size;
    end = size - 1;
    words = NodeSets.words(size);
    travel = backward ? times.travelInto : times.travel;
    least = backward ? times.leastInto : times.least;
    long[] closing = new long[size];
    Arrays.setAll(closing, node -> backward ? mirrored(node, windows.open) : windows.close[node]);
    long[] order = closing.clone();
    order[backward ? end : 0] = Long.MIN_VALUE;
    order[backward ? 0 : end] = Long.MAX_VALUE;
    original = TimeWindows.sortedBy(order);
    position = new int[size];
    open = new long[size];
    close = new long[size];
    delay = new long[size];
    for (int node = 0; node < size; node++) {
      int id = original[node];
      position[id] = node;
      open[node] = backward ? mirrored(id, windows.close) : windows.open[id];
      close[node] = closing[id];
      delay[node] = windows.delay[id];
    }
    // Waiting at the end changes no answer, but would hide from the bound how early a path is.
    open[end] = 0;
    next = new int[size][];
    nextTime = new long[size][];
    previous = new int[size][];
    previousTime = new long[size][];
    before = new long[size * words];
    link(cancelled);
  }

  private long mirrored(int id, long[] times) {
    return query.deadline() - times[id] - windows.delay[id];
  }

  private void link(BooleanSupplier cancelled) {
    int[] heads = new int[size];
    long[] tails = new long[size];
    for (int node = 0; node < size && !cancelled.getAsBoolean(); node++) {
      int out = 0;
      int in = 0;
      for (int other = 0; other < size; other++) {
        if (backward
            ? windows.precedes(original[node], original[other])
            : windows.precedes(original[other], original[node])) {
          NodeSets.add(before, node * words, other);
        } else if (allows(node, other)) {
          heads[out++] = other;
        }
        if (allows(other, node)) {
          tails[in++] = travel(other, node) << NODE_BITS | other;
        }
      }
      next[node] = Arrays.copyOf(heads, out);
      nextTime[node] = new long[out];
      for (int arc = 0; arc < out; arc++) {
        nextTime[node][arc] = delay[node] + travel(node, heads[arc]);
      }
      Arrays.sort(tails, 0, in);
      previous[node] = new int[in];
      previousTime[node] = new long[in];
      for (int arc = 0; arc < in; arc++) {
        previous[node][arc] = (int) (tails[arc] & ((1 << NODE_BITS) - 1));
        previousTime[node][arc] = tails[arc] >>> NODE_BITS;
      }
    }
  }

  private boolean allows(int from, int to) {
    return backward
        ? windows.allows(original[to], original[from])
        : windows.allows(original[from], original[to]);
  }

  /** The direct time between two nodes, without the delay. */
  long travel(int from, int to) {
    return travel[original[from]][original[to]];
  }

  /** A node's direct times, by {@link #original} number. */
  long[] travelFrom(int node) {
    return travel[original[node]];
  }

  /** The direct times into a node, by {@link #original} number. */
  long[] travelInto(int node) {
    return (backward ? windows.times.travel : windows.times.travelInto)[original[node]];
  }

  /** The least times into a node, by {@link #original} number. */
  long[] leastInto(int node) {
    return (backward ? windows.times.least : windows.times.leastInto)[original[node]];
  }

  /** A node's least times, by {@link #original} number. */
  long[] leastFrom(int node) {
    return least[original[node]];
  }

  /** The instance's route for a path from 0 to {@link #end}. */
  int[] route(int[] path) {
    int[] route = new int[size];
    for (int i = 1; i < end; i++) {
      route[backward ? end - i : i] = original[path[i]];
    }
    return route;
  }
}
