package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.NodeSets;

/** The moves that one label can make; one object is filled again for each label. */
final class LabelExtensions {
  final int[] node;

  /** Each move's node by its {@link SearchGraph#original} number. */
  final int[] id;

  final long[] start;
  final long[] leaves;
  int count;

  private final SearchGraph graph;

  LabelExtensions(SearchGraph graph) {
    this.graph = graph;
    node = new int[graph.size];
    id = new int[graph.size];
    start = new long[graph.size];
    leaves = new long[graph.size];
  }

  /**
   * Lists the arcs that arrive in time at an unvisited node. Left out are the moves that strand the
   * most urgent node or one that must come first; the {@link DeadlineRule} would drop them too, but
   * only after they have been stored.
   */
  void fill(long[] sets, int offset, int from, long time) {
    int[] heads = graph.next[from];
    long[] times = graph.nextTime[from];
    int urgent = NodeSets.nextAbsent(sets, offset, 0);
    long[] toUrgent = graph.leastInto(urgent);
    long due = graph.close[urgent];
    int found = 0;
    for (int arc = 0; arc < heads.length; arc++) {
      int head = heads[arc];
      long begins = Math.max(time + times[arc], graph.open[head]);
      if (begins <= graph.close[head] && !NodeSets.has(sets, offset, head)) {
        node[found] = head;
        id[found] = graph.original[head];
        start[found] = begins;
        leaves[found] = begins + graph.delay[head];
        if ((head == urgent || leaves[found] + toUrgent[id[found]] <= due)
            && NodeSets.subset(graph.before, head * graph.words, sets, offset, graph.words)) {
          found++;
        }
      }
    }
    count = found;
  }
}
