package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For each node, clock step and memory: minus the most that an ng-route to the last node earns in
 * multipliers. The certificate only chooses the step, the multipliers and the ng-sets; any choice
 * is sound.
 */
final class CompletionBounds {
  private static final int NO_ROUTE = Integer.MAX_VALUE;

  final double bytes;
  private final FeasibilityQuery query;
  private final int[][] successors;
  private final long step;
  private final long[] multiplier;
  private final int[][] listed;
  private final int[][][] moves;
  private final int[][][] values;

  CompletionBounds(
      FeasibilityQuery query, int[][] successors, long step, double room, NumberReader in)
      throws IOException {
    this.query = query;
    this.successors = successors;
    this.step = step;
    multiplier = new long[query.size];
    listed = new int[query.size][0];
    for (int node = 1; node < query.size - 1; node++) {
      multiplier[node] = in.nextMultiplier();
      listed[node] = new int[(int) in.next("the length of an ng-set", 0, 12)];
      for (int index = 0; index < listed[node].length; index++) {
        listed[node][index] = (int) in.next("a remembered customer", 1, query.size - 2);
      }
    }
    require(Arrays.stream(query.open).allMatch(time -> time >= 0), "a window opens before 0");
    long horizon = Arrays.stream(query.close).max().orElseThrow() / step;
    require(horizon < 1 << 18, "the clock of its bound has too many steps");
    bytes =
        query
            .nodes()
            .mapToDouble(node -> (rows(node) + successors[node].length) * (24 + 4.0 * states(node)))
            .sum();
    require(bytes < room, "its bound is too large for the heap");
    moves = new int[query.size][][];
    values = new int[query.size][][];
    Arrays.setAll(
        moves,
        from ->
            Arrays.stream(successors[from]).mapToObj(to -> move(from, to)).toArray(int[][]::new));
    Arrays.setAll(values, node -> new int[rows(node)][]);
    for (long clock = horizon; clock >= 0; clock--) {
      // Arcs shorter than a step stay within one clock time, so repeat until no value falls.
      for (int round = 0; lower(clock, round == 0); round++) {
        require(round <= query.size * query.size, "its multipliers make a cycle of negative cost");
      }
    }
  }

  private int rows(int node) {
    return (int) (query.close[node] / step - query.open[node] / step + 1);
  }

  private int states(int node) {
    return 1 << listed[node].length;
  }

  /** The memory at a node of those customers in a set that it lists. */
  private int memory(int node, BitSet customers) {
    int state = 0;
    for (int index = 0; index < listed[node].length; index++) {
      state |= customers.get(listed[node][index]) ? 1 << index : 0;
    }
    return state;
  }

  /**
   * For each memory at an arc's origin, the one at its end; -1 where its end is remembered. One
   * entry stands for all, where they are equal.
   */
  private int[] move(int from, int to) {
    int[] after = new int[states(from)];
    BitSet known = new BitSet();
    for (int state = 0; state < after.length; state++) {
      known.clear();
      known.set(from);
      for (int rest = state; rest != 0; rest &= rest - 1) {
        known.set(listed[from][Integer.numberOfTrailingZeros(rest)]);
      }
      after[state] = known.get(to) ? -1 : memory(to, known);
    }
    return Arrays.stream(after).allMatch(state -> state == after[0]) ? new int[] {after[0]} : after;
  }

  /** Applies the recurrence at a clock time: first to all arcs, later to those of no steps. */
  private boolean lower(long clock, boolean first) {
    boolean fell = first;
    for (int node = 0; node < query.size; node++) {
      long row = clock - query.open[node] / step;
      if (row < 0 || row >= values[node].length) {
        continue;
      }
      if (first) {
        values[node][(int) row] = new int[states(node)];
        Arrays.fill(values[node][(int) row], node == query.last ? 0 : NO_ROUTE);
      }
      int[] out = values[node][(int) row];
      int[] anyMemory = {NO_ROUTE};
      for (int arc = 0; arc < successors[node].length; arc++) {
        int to = successors[node][arc];
        long steps = (query.delay[node] + query.travel(node, to)) / step;
        long arrival = Math.max(0, clock + steps - query.open[to] / step);
        if (first == (steps > 0) && arrival < values[to].length) {
          int[] move = moves[node][arc];
          boolean lower =
              lower(
                  move.length == 1 ? anyMemory : out,
                  values[to][(int) arrival],
                  move,
                  multiplier[to]);
          fell |= lower && move.length > 1;
        }
      }
      for (int state = 0; state < out.length; state++) {
        fell |= anyMemory[0] < out[state];
        out[state] = Math.min(out[state], anyMemory[0]);
      }
    }
    return fell;
  }

  private static boolean lower(int[] out, int[] in, int[] move, long multiplier) {
    boolean fell = false;
    for (int state = 0; state < out.length; state++) {
      if (move[state] >= 0 && in[move[state]] != NO_ROUTE) {
        // Lowering a value only weakens the bound, and keeps it apart from NO_ROUTE.
        int value = Math.toIntExact(Math.min(NO_ROUTE - 1, in[move[state]] - multiplier));
        fell |= value < out[state];
        out[state] = Math.min(out[state], value);
      }
    }
    return fell;
  }

  /** Completion bound: no ng-route earns the multipliers of all that is unvisited. */
  boolean excludes(BitSet visited, int node, long time, int[] left) {
    int value = values[node][(int) (time / step - query.open[node] / step)][memory(node, visited)];
    long shortfall = value - multiplier[node];
    for (int other : left) {
      shortfall += multiplier[other];
    }
    return value == NO_ROUTE || shortfall > 0;
  }
}
