package dev.pitstop.solver.bounds;

import dev.pitstop.solver.preprocess.NodeSets;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound on the rest of a route, from a sound {@link NgRouteTable}. A label owes the
 * multipliers of its unvisited customers. A true completion is an ng-route that earns just that, so
 * a label that owes more than any ng-route earns has none. This holds for any multipliers and
 * ng-sets, and on a clock that rounds every time down. With a budget, a label may pay its debt from
 * what it has not spent.
 */
public final class CompletionBounds {
  public final SearchGraph graph;
  final Multipliers multipliers;
  final NgRouteTable table;

  /** By byte of a set and its value: the multipliers of the nodes that are not in it. */
  private final int[] owedByByte;

  private CompletionBounds(NgRouteTable table, Multipliers multipliers) {
    this.table = table;
    this.multipliers = multipliers;
    graph = table.graph;
    owedByByte = new int[256 * ((graph.size + 7) / 8)];
    for (int at = owedByByte.length - 1; at >= 0; at--) {
      int absent = Integer.numberOfTrailingZeros(~at);
      int node = (at >> 8) * 8 + absent;
      if (absent < 8) {
        owedByByte[at] =
            owedByByte[at | 1 << absent] + (node < graph.size ? table.earned[node] : 0);
      }
    }
  }

  /** The bounds on a clock of so many ticks a step; null if cancelled or if there are none. */
  static @Nullable CompletionBounds of(
      SearchGraph graph,
      Multipliers multipliers,
      long step,
      ThreadTeam team,
      BooleanSupplier cancelled) {
    NgRouteTable table = new NgRouteTable(graph, multipliers.ngSets, step, true, team);
    return table.fill(0, multipliers.values, cancelled)
        ? new CompletionBounds(table, multipliers)
        : null;
  }

  /** The multipliers of the customers that are not in a set, less what is left of a budget. */
  public long owed(long[] sets, int offset, long spent) {
    CostBudget budget = graph.budget;
    long left =
        budget == null ? 0 : (budget.limit() - spent) * IntegerDuals.PARTS / table.valueStep;
    return unvisited(sets, offset) - left;
  }

  private long unvisited(long[] sets, int offset) {
    long sum = 0;
    for (int part = 0; 256 * part < owedByByte.length; part++) {
      sum += owedByByte[256 * part + ((int) (sets[offset + part / 8] >>> (8 * part)) & 0xFF)];
    }
    return sum;
  }

  /**
   * How much more a move owes than any completion earns; positive means that it has none.
   *
   * @param owed what the label before the move owes, with the cost of the arc in parts
   * @param limit where the excess is above this, any value above it may be returned
   */
  public long excess(long[] sets, int offset, int node, long time, long owed, long limit) {
    boolean behind = node == graph.stop || isStopBehind(sets, offset);
    int copy = behind ? node + graph.size : node;
    int row = Math.max(0, clock(time) - table.layout.first[copy]);
    long owes = owed - table.earned[node];
    long withoutMemory = table.leastByRow[copy][row] + owes;
    if (withoutMemory > limit) {
      return withoutMemory;
    }
    int entry = table.layout.start[copy] + row * table.layout.stride[copy];
    return table.values[entry + table.ngSets.state(node, sets, offset)] + owes;
  }

  /** A time such that every move of a label that arrives then or later has excess above a limit. */
  public long tooLate(long[] sets, int offset, long time, long owed, long limit) {
    int[] floor = table.floors[isStopBehind(sets, offset) ? 1 : 0];
    int early = clock(time) - 1;
    int late = floor.length - 1;
    while (late - early > 1) {
      int middle = (early + late) >>> 1;
      if (floor[middle] + owed > limit) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return late * table.step;
  }

  private boolean isStopBehind(long[] sets, int offset) {
    return graph.stop > 0 && NodeSets.has(sets, offset, graph.stop);
  }

  private int clock(long time) {
    return (int) (table.step == 1 ? time : time / table.step);
  }

  /** The excess of the label that has not left the start. */
  public long excessAtStart() {
    return table.leastByRow[0][0] + owed(new long[graph.words], 0, 0);
  }

  /** With a budget, no schedule within it has less routing cost. */
  long leastCost() {
    long parts = table.leastByRow[0][0] + unvisited(new long[graph.words], 0);
    long capped = Math.max(0, Math.min(parts, IntegerDuals.MAX_MULTIPLIER));
    return -Math.floorDiv(-capped * table.valueStep, IntegerDuals.PARTS);
  }

  /** The first time from which the start has no completion; past its closing if it always has. */
  long firstExcludedStart() {
    long total = unvisited(new long[graph.words], 0);
    long rows = Arrays.stream(table.leastByRow[0]).takeWhile(value -> value + total <= 0).count();
    long time = (table.layout.first[0] + rows) * table.step;
    return Math.max(graph.open[0], Math.min(time, graph.close[0] + 1));
  }

  /** The multipliers as a certificate states them, where the stop is a member of every ng-set. */
  public IntegerDuals.WithNgSets stated() {
    int[] customers = Arrays.stream(graph.position).map(node -> table.earned[node]).toArray();
    int[][] sets = new int[graph.size][];
    for (int node = 0; node < graph.size; node++) {
      IntStream stop =
          graph.stop > 0 && node != graph.stop ? IntStream.of(graph.stop) : IntStream.empty();
      sets[graph.original[node]] =
          IntStream.concat(stop, table.ngSets.members(node))
              .map(member -> graph.original[member])
              .toArray();
    }
    return new IntegerDuals.WithNgSets(table.valueStep, customers, table.step, sets);
  }
}
