package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.SearchGraph;

/**
 * Skips a move when another customer can be served on the way at no loss of time. It loses no
 * answer: that customer can be taken out of the rest of the route, which delays nothing if no
 * usable pair of arcs through it is a shortcut, and served now. The customer served first starts
 * sooner or has the lower number, so two moves never excuse each other.
 */
final class InsertionRule {
  /** A node with more pairs of arcs is not examined, and so never excuses a move. */
  private static final int MAX_PAIRS = 100_000;

  private static final byte REMOVABLE = 1;
  private static final byte SHORTCUT = 2;

  private final SearchGraph graph;

  /** By node, or 0 until it is needed. Threads that share it can only write the same value. */
  private final byte[] kind;

  InsertionRule(SearchGraph graph) {
    this.graph = graph;
    this.kind = new byte[graph.size];
  }

  /** Whether one of the possible moves fits in before the move {@code chosen}. */
  boolean skips(LabelExtensions moves, int chosen) {
    long[] into = graph.travelInto(moves.node[chosen]);
    long start = moves.start[chosen];
    for (int move = 0; move < moves.count; move++) {
      if (moves.leaves[move] + into[moves.id[move]] <= start
          && (moves.start[move] < start || moves.id[move] < moves.id[chosen])
          && removable(moves.node[move])) {
        return true;
      }
    }
    return false;
  }

  private boolean removable(int node) {
    byte known = kind[node];
    if (known == 0) {
      boolean tooMany = (long) graph.previous[node].length * graph.next[node].length > MAX_PAIRS;
      known = tooMany || isShortcut(node) ? SHORTCUT : REMOVABLE;
      kind[node] = known;
    }
    return known == REMOVABLE;
  }

  private boolean isShortcut(int node) {
    int[] next = graph.next[node];
    for (int in = 0; in < graph.previous[node].length; in++) {
      int from = graph.previous[node][in];
      long[] direct = graph.travelFrom(from);
      for (int out = 0; out < next.length; out++) {
        long through = graph.previousTime[node][in] + graph.nextTime[node][out];
        if (through < direct[graph.original[next[out]]] && next[out] != from) {
          return true;
        }
      }
    }
    return false;
  }
}
