package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * For each node, clock step and memory: minus the most that an ng-route to the last node earns in
 * multipliers. The certificate only chooses the step, the multipliers and the ng-sets; any choice
 * is sound.
 */
final class CompletionBounds {
  private static final int NO_ROUTE = Integer.MAX_VALUE;

  /**
   * A usable arc on the rounded clock.
   *
   * @param row added to a clock time, it gives the row of the arrival at the head
   * @param plain the memory at the head if none was at the origin, or -1 for a forbidden move
   * @param afterStop the same if the origin's memory was only the stop
   * @param moves the same for every memory; empty where nothing but the stop makes a difference
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Arc(int head, long row, int plain, int afterStop, int[] moves) {}

  final double bytes;
  private final FeasibilityQuery query;
  private final long step;
  private final long[] multiplier;
  private final int[][] listed;
  private final int[] firstClock;

  /** By node, the memory that holds only the stop, which is in most ng-sets. */
  private final int[] stopMemory;

  private final int[][][] values;

  CompletionBounds(
      FeasibilityQuery query, int[][] successors, long step, double room, NumberReader in)
      throws IOException {
    this.query = query;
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
    firstClock = query.nodes().map(node -> (int) (query.open[node] / step)).toArray();
    BitSet stop = new BitSet();
    query.nodes().filter(node -> query.delay[node] > 0).forEach(stop::set);
    stopMemory = query.nodes().map(node -> memory(node, stop)).toArray();
    values = new int[query.size][][];
    Arrays.setAll(values, node -> new int[rows(node)][states(node)]);
    for (int node = 0; node < query.size; node++) {
      for (int[] row : values[node]) {
        Arrays.fill(row, node == query.last ? 0 : NO_ROUTE);
      }
    }
    Arc[][] longArcs = arcs(successors, false);
    Arc[][] shortArcs = arcs(successors, true);
    for (long clock = horizon; clock >= 0; clock--) {
      lower(clock, longArcs);
      // Arcs shorter than a step stay within one clock time, so repeat until no value falls.
      for (int round = 1; lower(clock, shortArcs); round++) {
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

  private long steps(int from, int to) {
    return (query.delay[from] + query.travel(from, to)) / step;
  }

  /** By origin, the arcs of no steps or else the others; those without moves first. */
  private Arc[][] arcs(int[][] successors, boolean noSteps) {
    Arc[][] arcs = new Arc[query.size][];
    Arrays.setAll(
        arcs,
        from ->
            Arrays.stream(successors[from])
                .filter(to -> (steps(from, to) == 0) == noSteps)
                .mapToObj(to -> arc(from, to))
                .sorted(Comparator.comparingInt(arc -> arc.moves.length))
                .toArray(Arc[]::new));
    return arcs;
  }

  private Arc arc(int from, int to) {
    int[] moves = new int[states(from)];
    moves[0] = carried(from, to);
    for (int index = 0; index < listed[from].length; index++) {
      int more = carried(listed[from][index], to);
      for (int state = 0; state < 1 << index; state++) {
        moves[1 << index | state] = moves[state] | more;
      }
    }
    int stop = stopMemory[from];
    boolean matter =
        IntStream.range(0, moves.length).anyMatch(state -> moves[state] != moves[state & stop]);
    long row = steps(from, to) - firstClock[to];
    return new Arc(to, row, moves[0], moves[stop], matter ? moves : new int[0]);
  }

  /** The memory at a node of one customer; -1, which has every bit, if it is that node. */
  private int carried(int customer, int node) {
    BitSet alone = new BitSet();
    alone.set(customer);
    return customer == node ? -1 : memory(node, alone);
  }

  /** Applies the recurrence on some arcs at a clock time, and says whether a value fell. */
  private boolean lower(long clock, Arc[][] arcs) {
    boolean fell = false;
    for (int node = 0; node < query.size; node++) {
      long row = clock - firstClock[node];
      if (row >= 0 && row < values[node].length && arcs[node].length > 0) {
        fell |= lower(values[node][(int) row], stopMemory[node], clock, arcs[node]);
      }
    }
    return fell;
  }

  private boolean lower(int[] out, int stop, long clock, Arc[] arcs) {
    boolean fell = false;
    int plain = NO_ROUTE;
    int afterStop = NO_ROUTE;
    for (Arc arc : arcs) {
      long arrival = Math.max(0, clock + arc.row);
      if (arrival >= values[arc.head].length) {
        continue;
      }
      int[] in = values[arc.head][(int) arrival];
      int ownPlain = valueBy(arc, in, arc.plain);
      int ownAfterStop = valueBy(arc, in, arc.afterStop);
      if (arc.moves.length == 0) {
        plain = Math.min(plain, ownPlain);
        afterStop = Math.min(afterStop, ownAfterStop);
      } else if (ownPlain < plain || ownAfterStop < afterStop) {
        // More memory never lowers a value, so any other arc would change nothing.
        for (int state = 0; state < out.length; state++) {
          fell |= lower(out, state, valueBy(arc, in, arc.moves[state]));
        }
      }
    }
    for (int state = 0; state < out.length; state++) {
      fell |= lower(out, state, (state & stop) == 0 ? plain : afterStop);
    }
    return fell;
  }

  private static boolean lower(int[] out, int state, int value) {
    boolean falls = value < out[state];
    out[state] = Math.min(out[state], value);
    return falls;
  }

  /** Lowering a value only weakens the bound, and keeps it apart from NO_ROUTE. */
  private int valueBy(Arc arc, int[] in, int state) {
    return state < 0 || in[state] == NO_ROUTE
        ? NO_ROUTE
        : Math.toIntExact(Math.min(NO_ROUTE - 1, in[state] - multiplier[arc.head]));
  }

  /** The sum of the multipliers of the unvisited nodes. */
  long owed(int[] left) {
    long sum = 0;
    for (int node : left) {
      sum += multiplier[node];
    }
    return sum;
  }

  /** Completion bound: no ng-route earns what a label {@link #owed} before its move to a node. */
  boolean excludes(BitSet visited, int node, long time, long owed) {
    int value = values[node][(int) (time / step) - firstClock[node]][memory(node, visited)];
    return value == NO_ROUTE || value + owed - multiplier[node] > 0;
  }
}
