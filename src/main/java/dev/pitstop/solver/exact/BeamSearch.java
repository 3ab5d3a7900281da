package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.NodeSets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass of dynamic programming over the labels of a graph, depth by depth. It keeps them all
 * until they become too many, and from then on only the best of each depth. A pass that finds no
 * route and never had to cut a depth short proves that there is none. With a budget, such a
 * complete pass also proves that the route it finds is the cheapest.
 */
final class BeamSearch {
  /** A depth holds this many times its width before its labels are ranked and cut. */
  static final int OVERFLOW = 3;

  /** Beside a completion bound, the deadline rule must drop one label in so many to pay. */
  private static final int USEFUL_DEADLINE_RULE = 25;

  /** Where it does not, it is tried again after this many depths. */
  private static final int DEADLINE_RULE_PAUSE = 4;

  /** A batch of moves takes a part of the time between two checks for cancelling. */
  private static final int BATCHES_PER_POLL = 4;

  /** A label takes one more unit of work for every so many nodes. */
  private static final int NODES_PER_UNIT = 150;

  /**
   * How large a pass may grow.
   *
   * @param width the labels of a depth once the pass has been cut
   * @param completeWidth the most labels of a depth until then
   * @param completeLabels the most labels of all depths until then
   * @param tablePrice see {@link BoundPolicy}
   */
  record Limits(int width, int completeWidth, long completeLabels, double tablePrice) {}

  final SearchGraph graph;
  private final @Nullable LabelBounds bounds;
  private final Limits limits;
  private final int pollMask;
  private final BooleanSupplier cancelled;
  private final DeadlineRule deadlines;
  private final LabelTree labelTree = new LabelTree();
  private final ThreadTeam team;
  private final MovePipeline moves;
  private boolean complete = true;
  private int completeDepth = Integer.MAX_VALUE;
  private int deadlineRuleDepth;
  private long generated;
  private long routeCost;

  /** Once a depth has been cut, a label with more excess than its worst would be cut too. */
  private long worstOfInterest;

  private long leastExcessCut;

  BeamSearch(
      SearchGraph graph,
      @Nullable CompletionBounds table,
      Limits limits,
      ThreadTeam team,
      BooleanSupplier cancelled) {
    this.graph = graph;
    this.bounds = table == null ? null : new LabelBounds(table, limits.tablePrice);
    this.limits = limits;
    this.team = team;
    this.cancelled = cancelled;
    // The work on one label grows with the square of the nodes.
    pollMask = Integer.highestOneBit(Math.min(256, 1 + 4_000_000 / graph.size / graph.size)) - 1;
    deadlines = new DeadlineRule(graph);
    InsertionRule insertions = new InsertionRule(graph);
    int batch = 1 + pollMask / BATCHES_PER_POLL;
    moves = new MovePipeline(team, batch, () -> new MoveBatch(graph, insertions, bounds, batch));
  }

  /** The most bytes that each unit of width takes. */
  static long bytesPerWidth(int nodes, boolean hasCosts) {
    return (long) LabelTree.BYTES_PER_LABEL * nodes
        + OVERFLOW * 2 * LabelLayer.bytesPerLabel(NodeSets.words(nodes), hasCosts);
  }

  /** Returns a route, or null if this pass finds none. */
  int @Nullable [] run() {
    LabelLayer current = new LabelLayer(graph.words, graph.budget != null);
    LabelLayer next = new LabelLayer(graph.words, graph.budget != null);
    current.clear(1);
    current.offer(new long[graph.words], 0, 0, graph.open[0], 0, 0, 0);
    labelTree.add(current);
    for (int depth = 1; depth < graph.size && current.count > 0; depth++) {
      if (bounds != null && complete) {
        bounds.adaptTo(current, labelTree, cancelled);
      }
      next.clear(2 * current.count);
      worstOfInterest = 0;
      if (!moves.run(current, new Extension(current, next))) {
        return null;
      }
      thin(next);
      labelTree.add(next);
      LabelLayer done = current;
      current = next;
      next = done;
    }
    if (current.count == 0) {
      return null;
    }
    routeCost = current.cost(0);
    return graph.route(labelTree.path());
  }

  /** With a budget, the routing cost of the route found. */
  long routeCost() {
    return routeCost;
  }

  /** Whether no label was lost to the width or to cancelling. */
  boolean complete() {
    return complete;
  }

  /** The share of the bound's slack within which no label was lost; 1 for a complete pass. */
  double coveredSlack() {
    return bounds == null
        ? 0
        : 1 - (double) leastExcessCut / (double) Math.min(-1, bounds.excessAtStart());
  }

  /** The last depth that was not cut to the width. */
  int completeDepth() {
    return completeDepth;
  }

  LabelTree labelTree() {
    return labelTree;
  }

  /** The completion bounds that the pass used, in order. */
  List<LabelBounds.Change> tables() {
    return bounds == null ? List.of() : bounds.changes();
  }

  /** The number of labels made. */
  long generated() {
    return generated;
  }

  /** All work, in labels or their equivalent. */
  long work() {
    return (generated + labelTree.labels()) * (1 + graph.size / NODES_PER_UNIT)
        + (bounds == null ? 0 : bounds.work());
  }

  /**
   * Turns the moves of one depth into the labels of the next. It takes them in order and applies
   * the present limit again, so the labels are the same on any number of threads.
   */
  private final class Extension implements MovePipeline.Receiver {
    private final LabelLayer from;
    private final LabelLayer into;

    Extension(LabelLayer from, LabelLayer into) {
      this.from = from;
      this.into = into;
    }

    @Override
    public long maxExcess() {
      return worstOfInterest;
    }

    @Override
    public boolean take(MoveBatch batch) {
      int move = 0;
      for (int label = batch.from; label < batch.to; label++) {
        if (isCancelled(label)) {
          return false;
        }
        if (into.count + graph.size > Math.max(OVERFLOW * room(), 4 * graph.size)) {
          thin(into);
          into.index(2 * into.count);
        }
        for (int end = batch.ends[label - batch.from]; move < end; move++) {
          if (batch.excess[move] <= worstOfInterest) {
            generated++;
            into.offer(
                from.sets,
                label * graph.words,
                batch.node[move],
                batch.time[move],
                batch.cost[move],
                label,
                batch.excess[move]);
          }
        }
      }
      return true;
    }
  }

  private boolean isCancelled(int label) {
    boolean stop = (label & pollMask) == 0 && cancelled.getAsBoolean();
    complete &= !stop;
    return stop;
  }

  /** How many labels the next depth may keep. */
  private int room() {
    long left = Math.min(limits.completeWidth, limits.completeLabels - labelTree.labels());
    return complete ? (int) Math.max(limits.width, left) : limits.width;
  }

  /** Drops the labels that must miss a deadline, and then the worst beyond the width. */
  private void thin(LabelLayer layer) {
    if (bounds == null || labelTree.depths() >= deadlineRuleDepth) {
      int before = layer.count;
      applyDeadlineRule(layer);
      if ((long) (before - layer.count) * USEFUL_DEADLINE_RULE < before) {
        deadlineRuleDepth = labelTree.depths() + DEADLINE_RULE_PAUSE;
      }
    } else if (graph.budget != null) {
      layer.retain(LabelLayer.DEAD, 0);
    }
    if (layer.count > room()) {
      complete = false;
      completeDepth = Math.min(completeDepth, labelTree.depths() - 1);
      long worst = layer.retainBest(limits.width);
      worstOfInterest = bounds == null ? 0 : worst;
      leastExcessCut = Math.min(leastExcessCut, worstOfInterest);
    }
  }

  private void applyDeadlineRule(LabelLayer layer) {
    int block = pollMask + 1;
    AtomicBoolean skipped = new AtomicBoolean();
    team.forEach(
        (layer.count + pollMask) / block,
        1,
        index -> {
          if (cancelled.getAsBoolean()) {
            skipped.set(true);
          } else {
            rank(layer, index * block, Math.min(layer.count, (index + 1) * block));
          }
        });
    if (skipped.get()) {
      complete = false;
      layer.clear(0);
    } else {
      layer.retain(LabelLayer.DEAD, 0);
    }
  }

  /** Without a completion bound, the deadline rule also ranks the labels that it keeps. */
  private void rank(LabelLayer layer, int from, int to) {
    for (int label = from; label < to; label++) {
      int node = layer.node[label];
      long time = layer.time[label];
      long rank =
          node == graph.end ? time : deadlines.rank(layer.sets, label * graph.words, node, time);
      if (rank == LabelLayer.DEAD) {
        layer.rank[label] = rank;
      } else if (bounds == null && layer.rank[label] != LabelLayer.DEAD) {
        layer.rank[label] =
            graph.budget == null ? rank : layer.cost(label) + graph.costOfReturn(rank);
      }
    }
  }
}
