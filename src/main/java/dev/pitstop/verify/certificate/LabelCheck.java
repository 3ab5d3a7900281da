package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that the listed labels are closed under extension, and that none ends a route. */
final class LabelCheck {
  /** Two depths are held at a time, each within a quarter of the heap. */
  private final long maxLabels;

  private final FeasibilityQuery query;
  private final PruningRules pruning;
  private final NumberReader in;
  private final @Nullable CompletionBounds bound;

  private record Label(BitSet visited, int node) {}

  LabelCheck(FeasibilityQuery query, NumberReader in) throws IOException {
    this.query = query;
    this.in = in;
    maxLabels = Runtime.getRuntime().maxMemory() / 4 / (170 + query.size / 8);
    pruning = new PruningRules(query);
    long step = in.next("the step of the bound's clock", 0, ShortestTimes.NONE);
    bound = step == 0 ? null : new CompletionBounds(query, pruning.successors, step, in);
  }

  void run() throws IOException {
    Map<Label, Long> labels = Map.of(extended(new BitSet(), query.first), query.open[query.first]);
    while (!labels.isEmpty()) {
      Map<Label, Long> next = new LinkedHashMap<>();
      for (Map.Entry<Label, Long> label : labels.entrySet()) {
        readChildren(label.getKey(), label.getValue(), next);
      }
      labels.forEach((label, time) -> checkMoves(label, time, next));
      labels = next;
    }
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
    int[] left = Arrays.stream(pruning.byClosing).filter(node -> !visited.get(node)).toArray();
    for (int node : pruning.successors[label.node]) {
      long start = query.next(label.node, time, node);
      boolean covered =
          visited.get(node)
              || start > query.close[node]
              || next.getOrDefault(extended(visited, node), Long.MAX_VALUE) <= start
              || (bound != null && bound.excludes(visited, node, start, left))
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
