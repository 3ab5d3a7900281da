package dev.pitstop.verify.certificate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/** The rules that excuse a move from being listed. {@code left} holds the unvisited by closing. */
final class Pruning {
  final int[][] successors;
  final int[] byClosing;
  private final Question question;
  private final int[][] entries;
  private final Boolean[] removable;

  Pruning(Question question) {
    this.question = question;
    byClosing =
        question
            .nodes()
            .boxed()
            .sorted(Comparator.comparingLong(node -> question.close[node]))
            .mapToInt(node -> node)
            .toArray();
    successors = new int[question.size][];
    Arrays.setAll(
        successors, from -> question.nodes().filter(to -> question.usable(from, to)).toArray());
    entries = new int[question.size][];
    Arrays.setAll(
        entries,
        to ->
            question
                .nodes()
                .filter(from -> Arrays.binarySearch(successors[from], to) >= 0)
                .boxed()
                .sorted(Comparator.comparingLong(from -> question.travel(from, to)))
                .mapToInt(from -> from)
                .toArray());
    removable = new Boolean[question.size];
  }

  /** Reach: an unvisited node closes before the vehicle can get there. */
  boolean strands(int node, long time, int[] left) {
    for (int other : left) {
      if (other != node && question.soonest(node, time, other) > question.close[other]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Load: entering all the nodes that close by some time, and the stop if over by then, is too
   * slow.
   */
  boolean overloads(BitSet visited, int node, long time, int[] left) {
    long busy = time + question.delay[node];
    int stop = -1;
    for (int other : left) {
      if (other != node) {
        if (stop >= 0 && question.close[other] >= question.close[stop] + question.delay[stop]) {
          busy += question.delay[stop];
          stop = -1;
        }
        stop = question.delay[other] > 0 ? other : stop;
        busy += cheapestEntry(visited, other);
        if (busy > question.close[other]) {
          return true;
        }
      }
    }
    return false;
  }

  private long cheapestEntry(BitSet visitedBefore, int node) {
    for (int from : entries[node]) {
      if (!visitedBefore.get(from)) {
        return question.travel(from, node);
      }
    }
    return Times.NONE;
  }

  /**
   * Insertion: another customer fits in before the move for free, and its absence harms no route.
   */
  boolean postpones(int from, long time, int node, int[] left) {
    long start = question.next(from, time, node);
    for (int other : left) {
      long sooner = question.next(from, time, other);
      if (sooner <= question.close[other]
          && (sooner < start || other < node)
          && question.next(other, sooner, node) <= start
          && isRemovable(other)) {
        return true;
      }
    }
    return false;
  }

  private boolean isRemovable(int node) {
    if (removable[node] == null) {
      removable[node] = true;
      for (int from : entries[node]) {
        long via = question.travel(from, node) + question.delay[node];
        for (int to : successors[node]) {
          removable[node] &=
              from == to || question.travel(from, to) <= via + question.travel(node, to);
        }
      }
    }
    return removable[node];
  }
}
