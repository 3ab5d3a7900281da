package dev.pitstop.solver.exact;

import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.Arrays;

/**
 * Which visited customers a walk can remember at each node. A state is a bit mask over the node's
 * list. On moving, the walk adds the node that it leaves and forgets all that the new node does not
 * list. It may not enter a customer that it remembers. Nobody writes to the arrays.
 */
final class NgSets {
  /** The most customers that a node lists. */
  static final int MAX_LISTED = 12;

  final int[][] lists;

  /** By node and arc, the state after the move; one entry if the state before does not matter. */
  final int[][][] moves;

  /** The arcs on which the state matters, shortest first. */
  final int[][] stateDependentArcs;

  NgSets(SearchGraph graph, int[][] lists) {
    this.lists = lists;
    moves = new int[graph.size][][];
    stateDependentArcs = new int[graph.size][];
    for (int node = 0; node < graph.size; node++) {
      int[][] byArc = new int[graph.next[node].length][];
      for (int arc = 0; arc < byArc.length; arc++) {
        byArc[arc] = move(node, graph.next[node][arc]);
      }
      moves[node] = byArc;
      stateDependentArcs[node] =
          Arrays.stream(TimeWindows.sortedBy(graph.nextTime[node]))
              .filter(arc -> byArc[arc].length > 1)
              .toArray();
    }
  }

  private int[] move(int from, int to) {
    int forbidden = bit(from, to);
    int[] carried = Arrays.stream(lists[from]).map(listed -> bit(to, listed)).toArray();
    boolean matters = forbidden != 0 || Arrays.stream(carried).anyMatch(bit -> bit != 0);
    int[] after = new int[matters ? states(from) : 1];
    after[0] = bit(to, from);
    for (int state = 1; state < after.length; state++) {
      after[state] =
          (state & forbidden) != 0
              ? states(to)
              : after[state & (state - 1)] | carried[Integer.numberOfTrailingZeros(state)];
    }
    return after;
  }

  /** The bit for a customer in a node's states, or 0 if the node does not list it. */
  int bit(int node, int customer) {
    for (int index = 0; index < lists[node].length; index++) {
      if (lists[node][index] == customer) {
        return 1 << index;
      }
    }
    return 0;
  }

  int states(int node) {
    return 1 << lists[node].length;
  }

  /** The state after a move, or the head's {@link #states} if the move is forbidden. */
  int after(int node, int arc, int state) {
    int[] after = moves[node][arc];
    return after[after.length == 1 ? 0 : state];
  }

  /** The state that remembers all that it can of a visited set. */
  int state(int node, long[] sets, int offset) {
    int[] list = lists[node];
    int state = 0;
    for (int index = 0; index < list.length; index++) {
      state |= (int) (sets[offset + (list[index] >>> 6)] >>> list[index] & 1) << index;
    }
    return state;
  }

  /** Whether a walk never enters a customer that it remembers. */
  boolean allow(NgRoute walk) {
    int[] customers = walk.customers;
    for (int visit = 0; visit < customers.length; visit++) {
      for (int later = visit + 1; later < customers.length; later++) {
        if (customers[later] == customers[visit]) {
          return false;
        }
        if (bit(customers[later], customers[visit]) == 0) {
          break;
        }
      }
    }
    return true;
  }
}
