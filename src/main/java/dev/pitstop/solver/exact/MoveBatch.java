package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.SearchGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The moves of some consecutive labels that no rule drops, in order. Filling a batch changes
 * nothing else, so several threads can each fill one from the same layer.
 */
final class MoveBatch {
  private static final int FIRST_CAPACITY = 64;

  /** The labels that it extends, from the first to below the last. */
  int from;

  int to;

  /** By label, counted from the first, where its moves end. */
  final int[] ends;

  int[] node = new int[FIRST_CAPACITY];
  long[] time = new long[FIRST_CAPACITY];
  long[] cost = new long[FIRST_CAPACITY];
  long[] excess = new long[FIRST_CAPACITY];

  private final SearchGraph graph;
  private final InsertionRule insertions;
  private final LabelExtensions moves;
  private final LabelBounds.@Nullable Reader bounds;
  private long limit;
  private int count;

  MoveBatch(
      SearchGraph graph, InsertionRule insertions, @Nullable LabelBounds bounds, int maxLabels) {
    this.graph = graph;
    this.insertions = insertions;
    this.bounds = bounds == null ? null : bounds.new Reader();
    moves = new LabelExtensions(graph);
    ends = new int[maxLabels];
  }

  /** Lists the moves of at most so many labels, from one on, up to a limit on their excess. */
  void fill(LabelLayer layer, int first, int labels, long maxExcess) {
    from = first;
    to = Math.min(layer.count, first + labels);
    limit = maxExcess;
    count = 0;
    for (int label = from; label < to; label++) {
      extend(layer, label);
      ends[label - from] = count;
    }
  }

  private void extend(LabelLayer layer, int label) {
    long[] sets = layer.sets;
    int offset = label * graph.words;
    long now = layer.time[label];
    long tooLate =
        bounds == null
            ? Long.MAX_VALUE
            : bounds.select(sets, offset, now, layer.cost(label), limit);
    moves.fill(sets, offset, layer.node[label], now, tooLate);
    if (graph.budget != null) {
      addWithinBudget(layer, label, graph.budget.limit());
      return;
    }
    for (int move = 0; move < moves.count; move++) {
      long over = excess(sets, offset, move, 0);
      if (over <= limit && moves.keepsOrder(sets, offset, move) && !insertions.skips(moves, move)) {
        add(moves.node[move], moves.start[move], 0, over);
      }
    }
  }

  /** Insertion does not apply here: serving a customer on the way may cost more than later. */
  private void addWithinBudget(LabelLayer layer, int label, long budget) {
    long[] sets = layer.sets;
    int offset = label * graph.words;
    long[] costs = graph.nextCost[layer.node[label]];
    int[] parts = graph.nextParts[layer.node[label]];
    for (int move = 0; move < moves.count; move++) {
      long over = excess(sets, offset, move, parts[moves.index[move]]);
      if (over > limit) {
        continue;
      }
      int head = moves.node[move];
      long paid = layer.cost(label) + costs[moves.index[move]];
      long total = paid + graph.costOfReturn(moves.start[move]);
      if (total <= budget && moves.keepsOrder(sets, offset, move)) {
        // Whole routes differ only in their total, so that the cheapest dominates the others.
        boolean whole = head == graph.end;
        add(head, whole ? 0 : moves.start[move], whole ? total : paid, over);
      }
    }
  }

  private long excess(long[] sets, int offset, int move, int arcParts) {
    return bounds == null
        ? 0
        : bounds.excess(sets, offset, moves.node[move], moves.start[move], arcParts, limit);
  }

  private void add(int head, long start, long paid, long over) {
    if (count == node.length) {
      node = Arrays.copyOf(node, 2 * count);
      time = Arrays.copyOf(time, 2 * count);
      cost = Arrays.copyOf(cost, 2 * count);
      excess = Arrays.copyOf(excess, 2 * count);
    }
    node[count] = head;
    time[count] = start;
    cost[count] = paid;
    excess[count++] = over;
  }
}
