package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The time windows of one question, narrowed, and the precedences and arcs that they leave. Every
 * schedule that answers the question keeps the narrowed windows, so narrowing loses none.
 */
final class Windows {
  /** Windows may creep for ever along a cycle of short arcs; stopping early is only weaker. */
  private static final int MAX_ROUNDS = 12;

  final Distances distances;
  final Question question;
  final long[] open;
  final long[] close;

  /** What each node adds to its outgoing arcs: the stop's duration, or 0. */
  final long[] delay;

  private final int size;
  private final int words;
  private final long[] before;
  private final long[] after;
  private long[] steps = new long[64];
  private int stepCount;
  private boolean empty;

  Windows(Distances distances, Question question, BooleanSupplier cancelled) {
    this.distances = distances;
    this.question = question;
    Instance instance = distances.instance;
    size = distances.size;
    words = Bits.words(size);
    open = new long[size];
    close = new long[size];
    delay = new long[size];
    before = new long[size * words];
    after = new long[size * words];
    for (int node = 1; node < size; node++) {
      open[node] = node == distances.end ? 0 : question.opens(instance, node);
      close[node] = question.closes(instance, node % distances.end);
    }
    if (question.stop() != Question.NO_STOP) {
      delay[question.stop()] = instance.stopDuration();
    }
    for (int node = 0; node < size; node++) {
      empty |= open[node] > close[node];
    }
    narrow(cancelled);
  }

  private void narrow(BooleanSupplier cancelled) {
    int[] byOpening = sortedBy(open);
    int[] byClosing = sortedBy(close);
    for (int round = 0; !empty; round++) {
      findPrecedences(cancelled);
      int known = stepCount;
      for (int i = 0; i < size && !empty && round < MAX_ROUNDS && !cancelled.getAsBoolean(); i++) {
        raiseOpening(byOpening[i]);
        if (!empty) {
          lowerClosing(byClosing[size - 1 - i]);
        }
      }
      if (stepCount == known) {
        return;
      }
    }
  }

  /** The nodes by rising time, ties by number. */
  static int[] sortedBy(long[] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingLong(node -> times[node]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** A node that cannot be reached in time from another must come before it. */
  private void findPrecedences(BooleanSupplier cancelled) {
    for (int node = 0; node < size && !cancelled.getAsBoolean(); node++) {
      long leaves = open[node] + delay[node];
      long[] least = distances.least[node];
      for (int other = 0; other < size; other++) {
        if (leaves + least[other] > close[other] && other != node) {
          Bits.add(before, node * words, other);
          Bits.add(after, other * words, node);
        }
      }
    }
  }

  /** A node starts after all that must precede it, and no sooner than its best arc allows. */
  private void raiseOpening(int node) {
    if (node == 0) {
      return;
    }
    long[] least = distances.leastInto[node];
    long[] travel = distances.travelInto[node];
    long forced = open[node];
    long soonest = close[node] + 1;
    for (int other = 0; other < size; other++) {
      long leaves = open[other] + delay[other];
      if (leaves + least[other] > forced && precedes(other, node)) {
        forced = leaves + least[other];
      }
      if (soonest > forced && leaves + travel[other] < soonest && allows(other, node)) {
        soonest = leaves + travel[other];
      }
    }
    long time = Math.min(close[node] + 1, Math.max(forced, soonest));
    if (time > open[node]) {
      step(2 * node, time - open[node]);
      open[node] = time;
      empty = time > close[node];
    }
  }

  /** The mirror image of {@link #raiseOpening}. */
  private void lowerClosing(int node) {
    if (node == distances.end) {
      return;
    }
    long[] least = distances.least[node];
    long[] travel = distances.travel[node];
    long forced = close[node];
    long latest = open[node] - 1;
    for (int other = 0; other < size; other++) {
      long due = close[other] - delay[node];
      if (due - least[other] < forced && precedes(node, other)) {
        forced = due - least[other];
      }
      if (latest < forced && due - travel[other] > latest && allows(node, other)) {
        latest = due - travel[other];
      }
    }
    long time = Math.max(open[node] - 1, Math.min(forced, latest));
    if (time < close[node]) {
      step(2 * node + 1, close[node] - time);
      close[node] = time;
      empty = time < open[node];
    }
  }

  private void step(int side, long amount) {
    if (2 * stepCount == steps.length) {
      steps = Arrays.copyOf(steps, 2 * steps.length);
    }
    steps[2 * stepCount] = side;
    steps[2 * stepCount++ + 1] = amount;
  }

  /** The narrowing in order, as pairs: twice the node (plus 1 for its closing), and the ticks. */
  long[] steps() {
    return Arrays.copyOf(steps, 2 * stepCount);
  }

  /** Whether a window has vanished, so that the answer is no. */
  boolean empty() {
    return empty;
  }

  boolean precedes(int first, int second) {
    return Bits.has(before, second * words, first);
  }

  /** An arc is of no use if it arrives too late, or if some node must lie between its ends. */
  boolean allows(int from, int to) {
    return open[from] + delay[from] + distances.travel[from][to] <= close[to]
        && !Bits.intersect(after, from * words, before, to * words, words);
  }
}
