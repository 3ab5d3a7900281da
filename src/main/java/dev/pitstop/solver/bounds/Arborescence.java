package dev.pitstop.solver.bounds;

import java.util.Arrays;

/**
 * The least spanning arborescence out of node 0 of a sparse graph, by Edmonds' method, with its
 * dual: a value for each node and for each cycle that was contracted. Components are numbered with
 * the nodes first, and each cycle after its members.
 */
final class Arborescence {
  private static final int NONE = -1;

  /** The cycle that a component became part of, or a negative number. */
  final int[] parent;

  final double[] dual;
  final int[] outDegree;
  int components;

  private final int size;
  private final int[] leader;
  private final int[] firstArc;
  private final int[] lastArc;
  private final int[] chosen;
  private final int[] visitedFrom;
  private final int[] path;
  private int[] tails = new int[0];
  private int[] heads = new int[0];
  private long[] times = new long[0];
  private int[] nextArc = new int[0];
  private double[] reduced = new double[0];
  private int arcs;

  Arborescence(int size) {
    this.size = size;
    parent = new int[2 * size];
    dual = new double[2 * size];
    outDegree = new int[size];
    leader = new int[2 * size];
    firstArc = new int[2 * size];
    lastArc = new int[2 * size];
    chosen = new int[2 * size];
    visitedFrom = new int[2 * size];
    path = new int[2 * size];
  }

  /** Adds an arc. Before solving, every node must have one from node 0. */
  void add(int tail, int head, long time) {
    if (arcs == tails.length) {
      int capacity = 2 * Math.max(arcs, 8 * size);
      tails = Arrays.copyOf(tails, capacity);
      heads = Arrays.copyOf(heads, capacity);
      times = Arrays.copyOf(times, capacity);
      nextArc = new int[capacity];
      reduced = new double[capacity];
    }
    tails[arcs] = tail;
    heads[arcs] = head;
    times[arcs++] = time;
  }

  int arcs() {
    return arcs;
  }

  /** The least weight, where each arc also pays the penalty of the node that it leaves. */
  double solve(double[] penalties) {
    Arrays.fill(parent, NONE);
    Arrays.fill(firstArc, NONE);
    Arrays.fill(visitedFrom, NONE);
    Arrays.setAll(leader, component -> component);
    for (int arc = 0; arc < arcs; arc++) {
      reduced[arc] = (double) times[arc] + penalties[tails[arc]];
      nextArc[arc] = firstArc[heads[arc]];
      firstArc[heads[arc]] = arc;
    }
    components = size;
    visitedFrom[0] = 0;
    double weight = 0;
    for (int start = 1; start < size; start++) {
      int length = 0;
      for (int component = find(start); visitedFrom[component] == NONE; ) {
        visitedFrom[component] = start;
        path[length++] = component;
        weight += chooseArcInto(component);
        component = find(tails[chosen[component]]);
        if (visitedFrom[component] == start) {
          int cycle = components++;
          do {
            absorb(cycle, path[--length]);
          } while (path[length] != component);
          component = cycle;
        }
      }
    }
    countDegrees();
    return weight;
  }

  /** Picks the cheapest arc from outside, drops those from inside, and reduces the others. */
  private double chooseArcInto(int component) {
    double least = Double.POSITIVE_INFINITY;
    int last = NONE;
    for (int arc = firstArc[component]; arc != NONE; arc = nextArc[arc]) {
      if (find(tails[arc]) != component) {
        if (last == NONE) {
          firstArc[component] = arc;
        } else {
          nextArc[last] = arc;
        }
        last = arc;
        if (reduced[arc] < least) {
          least = reduced[arc];
          chosen[component] = arc;
        }
      }
    }
    nextArc[last] = NONE;
    lastArc[component] = last;
    for (int arc = firstArc[component]; arc != NONE; arc = nextArc[arc]) {
      reduced[arc] -= least;
    }
    dual[component] = least;
    return least;
  }

  private void absorb(int cycle, int member) {
    parent[member] = cycle;
    leader[member] = cycle;
    nextArc[lastArc[member]] = firstArc[cycle];
    firstArc[cycle] = firstArc[member];
  }

  private int find(int component) {
    int at = component;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** The arc into a cycle replaces the choices of the members that it enters. */
  private void countDegrees() {
    Arrays.fill(outDegree, 0);
    for (int component = components - 1; component > 0; component--) {
      int arc = chosen[component];
      if (arc != NONE) {
        outDegree[tails[arc]]++;
        for (int inner = heads[arc]; inner != component; inner = parent[inner]) {
          chosen[inner] = NONE;
        }
      }
    }
  }
}
