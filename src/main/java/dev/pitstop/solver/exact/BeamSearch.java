package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.NodeSets;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the labels of a graph, depth by depth. It keeps them all until its allowance is
 * spent, and from then on only the best of each depth, up to a width. A pass that finds no route
 * and never had to cut a depth short proves that there is none.
 */
final class BeamSearch {
  /** A depth holds this many times its width before its labels are ranked and cut. */
  static final int OVERFLOW = 3;

  /** A pass stays complete for this many times the labels of a full beam. */
  private static final int ALLOWANCE = 3;

  private final SearchGraph graph;
  private final @Nullable CompletionBounds bound;
  private final int width;
  private final int maxWidth;
  private final long allowance;
  private final int pollMask;
  private final BooleanSupplier cancelled;
  private final DeadlineRule deadlines;
  private final InsertionRule insertions;
  private final LabelTree labelTree = new LabelTree();
  private final LabelExtensions moves;
  private boolean complete = true;
  private int completeDepth = Integer.MAX_VALUE;
  private long generated;

  BeamSearch(
      SearchGraph graph,
      @Nullable CompletionBounds bound,
      int width,
      int maxWidth,
      BooleanSupplier cancelled) {
    this.graph = graph;
    this.bound = bound;
    this.width = width;
    this.maxWidth = maxWidth;
    this.allowance = (long) ALLOWANCE * width * graph.size;
    this.cancelled = cancelled;
    // The work on one label grows with the square of the nodes.
    pollMask = Integer.highestOneBit(Math.min(256, 1 + 4_000_000 / graph.size / graph.size)) - 1;
    deadlines = new DeadlineRule(graph);
    insertions = new InsertionRule(graph);
    moves = new LabelExtensions(graph);
  }

  /** The most bytes that each unit of width takes. */
  static long bytesPerWidth(int nodes) {
    return (long) LabelTree.BYTES_PER_LABEL * nodes
        + OVERFLOW * 2 * LabelLayer.bytesPerLabel(NodeSets.words(nodes));
  }

  /** Returns a route, or null if this pass finds none. */
  int @Nullable [] run() {
    LabelLayer current = new LabelLayer(graph.words);
    LabelLayer next = new LabelLayer(graph.words);
    current.clear(1);
    current.offer(new long[graph.words], 0, 0, graph.open[0], 0);
    labelTree.add(current);
    for (int depth = 1; depth < graph.size && current.count > 0; depth++) {
      next.clear(2 * current.count);
      for (int label = 0; label < current.count; label++) {
        if (isCancelled(label)) {
          return null;
        }
        if (next.count + graph.size > Math.max(OVERFLOW * room(), 4 * graph.size)) {
          thin(next);
          next.index(2 * next.count);
        }
        extend(current, label, next);
      }
      thin(next);
      labelTree.add(next);
      LabelLayer done = current;
      current = next;
      next = done;
    }
    return current.count == 0 ? null : graph.route(labelTree.path());
  }

  /** Whether no label was lost to the width or to cancelling. */
  boolean complete() {
    return complete;
  }

  /** The last depth that was not cut to the width. */
  int completeDepth() {
    return completeDepth;
  }

  LabelTree labelTree() {
    return labelTree;
  }

  /** The number of labels made, as a measure of work. */
  long generated() {
    return generated;
  }

  private void extend(LabelLayer from, int label, LabelLayer into) {
    long[] sets = from.sets;
    int offset = label * graph.words;
    moves.fill(sets, offset, from.node[label], from.time[label]);
    long owed = bound == null ? 0 : bound.multipliersLeft(sets, offset);
    for (int move = 0; move < moves.count; move++) {
      int node = moves.node[move];
      long start = moves.start[move];
      if ((bound == null
              || bound.excess(sets, offset, node, start, owed - bound.multiplier(node)) <= 0)
          && !insertions.skips(moves, move)) {
        generated++;
        into.offer(sets, offset, node, start, label);
      }
    }
  }

  private boolean isCancelled(int label) {
    boolean stop = (label & pollMask) == 0 && cancelled.getAsBoolean();
    complete &= !stop;
    return stop;
  }

  /** How many labels the next depth may keep. */
  private int room() {
    return complete
        ? (int) Math.max(width, Math.min(maxWidth, allowance - labelTree.labels()))
        : width;
  }

  /** Drops the labels that must miss a deadline, and then the worst beyond the width. */
  private void thin(LabelLayer layer) {
    for (int label = 0; label < layer.count; label++) {
      if (isCancelled(label)) {
        layer.clear(0);
        return;
      }
      int offset = label * graph.words;
      int node = layer.node[label];
      long time = layer.time[label];
      long rank = node == graph.end ? time : deadlines.rank(layer.sets, offset, node, time);
      if (bound != null && rank != DeadlineRule.DEAD) {
        rank =
            bound.excess(layer.sets, offset, node, time, bound.multipliersLeft(layer.sets, offset));
      }
      layer.rank[label] = rank;
    }
    layer.retain(DeadlineRule.DEAD, 0);
    if (layer.count > room()) {
      complete = false;
      completeDepth = Math.min(completeDepth, labelTree.depths() - 1);
      layer.retainBest(width);
    }
  }
}
