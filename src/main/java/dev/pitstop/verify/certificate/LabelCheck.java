package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that the listed labels are closed under extension, and that none ends a route. */
final class LabelCheck {
  private static final int SLOTS = 8;

  /** Two depths are held at a time, each within a quarter of the heap. */
  private final long maxLabels;

  private final FeasibilityQuery query;
  private final PruningRules pruning;
  private final NumberReader in;

  /** The latest first, since it excuses most. */
  private final List<Table> tables = new ArrayList<>();

  private record Table(int slot, CompletionBounds bounds) {}

  private record Label(BitSet visited, int node) {}

  LabelCheck(FeasibilityQuery query, NumberReader in) {
    this.query = query;
    this.in = in;
    maxLabels = Runtime.getRuntime().maxMemory() / 4 / (170 + query.size / 8);
    pruning = new PruningRules(query);
  }

  void run(int version) throws IOException {
    long step = version == 1 ? in.next("the step of the bound's clock", 0, ShortestTimes.NONE) : 0;
    if (step > 0) {
      readTable(0, step);
    }
    Map<Label, Long> labels = Map.of(extended(new BitSet(), query.first), query.open[query.first]);
    while (!labels.isEmpty()) {
      for (int slot; version > 1 && (slot = (int) in.next("a table's slot", 0, SLOTS)) != 0; ) {
        readTable(slot - 1, in.next("the step of the bound's clock", 1, ShortestTimes.NONE));
      }
      Map<Label, Long> next = new LinkedHashMap<>();
      for (Map.Entry<Label, Long> label : labels.entrySet()) {
        readChildren(label.getKey(), label.getValue(), next);
      }
      labels.forEach((label, time) -> checkMoves(label, time, next));
      labels = next;
    }
  }

  private void readTable(int slot, long step) throws IOException {
    tables.removeIf(table -> table.slot == slot);
    double held = tables.stream().mapToDouble(table -> table.bounds.bytes).sum();
    double room = Runtime.getRuntime().maxMemory() / 2.0 - held;
    tables.add(0, new Table(slot, new CompletionBounds(query, pruning.successors, step, room, in)));
  }

  private boolean hasNoCompletion(BitSet visited, int node, long time, long[] owed) {
    for (int index = 0; index < owed.length; index++) {
      if (tables.get(index).bounds.excludes(visited, node, time, owed[index])) {
        return true;
      }
    }
    return false;
  }

  private static Label extended(BitSet visited, int node) {
    BitSet more = (BitSet) visited.clone();
    more.set(node);
    return new Label(more, node);
  }

  /** The checker computes each label's time itself, so every label is the start of a real route. */
  private void readChildren(Label parent, long time, Map<Label, Long> next) throws IOException {
    for (int node; (node = (int) in.next("a label's node", 0, query.size - 2)) != 0; ) {
      long start = query.next(parent.node, time, node);
      require(
          !parent.visited.get(node) && start <= query.close[node], "a label is no feasible move");
      require(next.put(extended(parent.visited, node), start) == null, "a label is listed twice");
      require(next.size() <= maxLabels, "its labels are too many for the heap");
    }
  }

  private void checkMoves(Label label, long time, Map<Label, Long> next) {
    BitSet visited = label.visited;
    int[] left = new int[query.size - visited.cardinality()];
    int count = 0;
    for (int node : pruning.byClosing) {
      if (!visited.get(node)) {
        left[count++] = node;
      }
    }
    long[] owed = new long[tables.size()];
    Arrays.setAll(owed, index -> tables.get(index).bounds.owed(left));
    for (int node : pruning.successors[label.node]) {
      long start = query.next(label.node, time, node);
      boolean covered =
          visited.get(node)
              || start > query.close[node]
              || hasNoCompletion(visited, node, start, owed)
              || next.getOrDefault(extended(visited, node), Long.MAX_VALUE) <= start
              || pruning.missesReach(node, start, left)
              || pruning.allowsInsertion(label.node, time, node, left)
              || pruning.exceedsLoad(visited, node, start, left);
      if (!covered) {
        throw new CertificateException(
            "at depth "
                + visited.cardinality()
                + ", the move from node "
                + label.node
                + " to node "
                + node
                + " is neither listed nor excused by a rule");
      }
    }
  }
}
