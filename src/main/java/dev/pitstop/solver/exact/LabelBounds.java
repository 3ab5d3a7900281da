package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.FrontierAscent;
import dev.pitstop.solver.bounds.IntegerDuals;
import dev.pitstop.solver.bounds.RouteStart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The completion bounds of one label search: the table that it starts with, and the latest of those
 * that were made for its own labels on the way. A move must pass them all.
 */
final class LabelBounds {
  /** The most tables at a time. Older ones have little left to prune, and slow every move. */
  static final int SLOTS = 4;

  /** A label costs about as much time as this many table entries. */
  static final int ENTRIES_PER_LABEL = 60;

  /** Steps of this share of a layer spread a sample evenly, wherever it ends. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A table that applies to the moves from a depth on, in place of the one in its slot. */
  record Change(int depth, int slot, IntegerDuals.WithNgSets duals) {}

  private final CompletionBounds first;
  private final FrontierAscent ascent;
  private final List<Change> changes = new ArrayList<>();

  /** The newest first, since it excludes most. */
  private final CompletionBounds[] tables = new CompletionBounds[SLOTS];

  private final double tablePrice;
  private int count = 1;
  private long labelsAtLastTable;
  private long work;

  LabelBounds(CompletionBounds first, double tablePrice) {
    this.tablePrice = tablePrice;
    this.first = first;
    ascent = new FrontierAscent(first);
    tables[0] = first;
    changes.add(new Change(0, 0, first.stated()));
  }

  List<Change> changes() {
    return changes;
  }

  /** The work on new tables, in labels. */
  long work() {
    return work;
  }

  long excessAtStart() {
    return first.excessAtStart();
  }

  /** Adds a table for a layer, if the labels since the last one have cost enough. */
  void adaptTo(LabelLayer layer, LabelTree tree, BooleanSupplier cancelled) {
    long price = (long) (tablePrice * (double) ascent.cost() / ENTRIES_PER_LABEL);
    if (tree.depths() == 1
        || tree.labels() - labelsAtLastTable < price
        || 3L * layer.count < price) {
      return;
    }
    labelsAtLastTable = tree.labels();
    List<RouteStart> sample = new ArrayList<>();
    for (int drawn = 0; drawn < FrontierAscent.SAMPLE; drawn++) {
      int label = (int) (drawn * GOLDEN_RATIO % 1 * layer.count);
      long[] visited =
          Arrays.copyOfRange(layer.sets, label * layer.words, (label + 1) * layer.words);
      sample.add(
          new RouteStart(
              first.graph, visited, layer.node[label], layer.time[label], layer.cost(label)));
    }
    CompletionBounds table = ascent.tableFor(sample, cancelled);
    work += ascent.cost() / ENTRIES_PER_LABEL;
    if (table != null) {
      changes.add(new Change(tree.depths() - 1, changes.size() % SLOTS, table.stated()));
      count = Math.min(SLOTS, count + 1);
      System.arraycopy(tables, 0, tables, 1, count - 1);
      tables[0] = table;
    }
  }

  /** Reads the tables for one label at a time. Each thread needs its own. */
  final class Reader {
    private final long[] owed = new long[SLOTS];
    private long spent;

    /**
     * Prepares for a label, and returns a time from which its arrivals have excess above a limit.
     */
    long select(long[] sets, int offset, long time, long cost, long limit) {
      spent = cost;
      Arrays.fill(owed, Long.MIN_VALUE);
      owed[0] = tables[0].owed(sets, offset, spent);
      return tables[0].tooLate(sets, offset, time, owed[0], limit);
    }

    /** The greatest excess of a move of the selected label, or any that is above a limit. */
    long excess(long[] sets, int offset, int node, long time, int arcParts, long limit) {
      long excess = Long.MIN_VALUE;
      for (int index = 0; index < count && excess <= limit; index++) {
        if (owed[index] == Long.MIN_VALUE) {
          owed[index] = tables[index].owed(sets, offset, spent);
        }
        excess =
            Math.max(
                excess,
                tables[index].excess(sets, offset, node, time, owed[index] + arcParts, limit));
      }
      return excess;
    }
  }
}
