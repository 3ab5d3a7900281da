package dev.pitstop.solver.bounds;

import static dev.pitstop.solver.bounds.CompletionLayout.COST;
import static dev.pitstop.solver.bounds.CompletionLayout.FIRST_ROW;
import static dev.pitstop.solver.bounds.CompletionLayout.LAST_CLOCK;
import static dev.pitstop.solver.bounds.CompletionLayout.LEAST_LATER_CHARGE;
import static dev.pitstop.solver.bounds.CompletionLayout.RECORD;
import static dev.pitstop.solver.bounds.CompletionLayout.ROW_AT_ZERO;
import static dev.pitstop.solver.bounds.CompletionLayout.STATE;
import static dev.pitstop.solver.bounds.CompletionLayout.STEPS;
import static dev.pitstop.solver.bounds.CompletionLayout.STRIDE;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The dynamic program of the ng-route relaxation. An ng-route keeps the windows and may skip or
 * repeat customers, though never one that it still remembers; it always remembers the stop. It
 * earns the multiplier of each customer that it enters. For every node, time and memory, the table
 * holds minus the most that an ng-route to the end can earn. With a budget, its routing cost is
 * taken off what it earns.
 */
final class NgRouteTable {
  static final int NO_ROUTE = 1 << 30;

  /** The most steps that a clock may have, so that all values fit an int. */
  static final int MAX_STEPS = 1 << 17;

  private static final int FLOOR = -(1 << 29);

  /** In a sound table, no route that skips the stop makes up for so many parts. */
  private static final int STOP_MULTIPLIER = IntegerDuals.MAX_MULTIPLIER;

  /** The least work, in entries, that is worth handing to another thread. */
  private static final int GRAIN = 400;

  final SearchGraph graph;
  final NgSets ngSets;
  final CompletionLayout layout;
  final long step;

  /** A value counts parts of this many ticks, or units of routing cost. */
  final long valueStep;

  final int[] values;

  /** By node, the multiplier in parts of a step. */
  final int[] earned;

  /** By copy and row, the value of the empty memory again. These fit the cache. */
  final int[][] leastByRow;

  /**
   * With the stop ahead and behind, by clock time: no arc that arrives then or later, wherever it
   * goes, leads to a lower value.
   */
  final int[][] floors;

  final ThreadTeam team;
  private final boolean sound;

  /** The copies that have a row at the clock time being filled, and the least value of each. */
  private final int[] openCopies;

  private final int[] leastOfOpen;

  /**
   * An empty table. Without a budget, one that is not sound adds a route's finishing time to its
   * value, which gives the multipliers their scale.
   */
  NgRouteTable(SearchGraph graph, int[][] sets, long step, boolean sound, ThreadTeam team) {
    this.team = team;
    this.graph = graph;
    this.step = step;
    this.sound = sound;
    valueStep = graph.budget == null ? step : graph.budget.step();
    ngSets = new NgSets(graph, sets);
    layout = new CompletionLayout(graph, ngSets, step, sound);
    values = new int[layout.start[layout.copies]];
    earned = new int[graph.size];
    openCopies = new int[layout.copies];
    leastOfOpen = new int[layout.copies];
    leastByRow = new int[layout.copies][];
    Arrays.setAll(leastByRow, copy -> new int[layout.rows(copy)]);
    floors = new int[2][Arrays.stream(layout.last).max().orElseThrow() + 2];
  }

  /** The work of building this table, in entries. */
  long setUpWork() {
    return 60L * Arrays.stream(graph.next).mapToLong(heads -> heads.length).sum();
  }

  /** The work of filling it once. */
  long fillWork() {
    long work = values.length;
    for (int copy = 0; copy < layout.copies; copy++) {
      work += layout.rows(copy) * (3L + layout.records[copy].length / RECORD / 4);
    }
    return work;
  }

  /**
   * Computes the rows from a time on, for {@link Multipliers#values}.
   *
   * @return false if it was cancelled or routes can earn without end, so that it must not be used
   */
  boolean fill(long time, double[] multipliers, BooleanSupplier cancelled) {
    for (int node = 1; node < graph.end; node++) {
      boolean required = sound && node == graph.stop;
      earned[node] =
          required
              ? STOP_MULTIPLIER
              : IntegerDuals.parts(multipliers[graph.original[node]], valueStep);
    }
    team.forEach(layout.copies, 1 + 4 * GRAIN / graph.size, this::price);
    int horizon = floors[0].length - 2;
    floors[0][horizon + 1] = NO_ROUTE;
    floors[1][horizon + 1] = NO_ROUTE;
    long rows = IntStream.range(0, layout.copies).mapToLong(layout::rows).sum();
    int grain = (int) (1 + GRAIN * rows / (1 + fillWork()));
    for (int clock = horizon; clock >= Math.max(layout.first[0], time / step); clock--) {
      if (!fillRows(clock, grain) || (clock % 8 == 0 && cancelled.getAsBoolean())) {
        return false;
      }
    }
    return true;
  }

  private void price(int copy) {
    int[] arcs = layout.records[copy];
    for (int at = 0; at < arcs.length; at += RECORD) {
      arcs[at + COST] = cost(copy % graph.size, layout.arcOfRecord[copy][at / RECORD]);
    }
  }

  int cost(int node, int arc) {
    return layout.arcCharge[node][arc] - earned[graph.next[node][arc]];
  }

  int valueAtEnd(int clock) {
    if (graph.budget != null) {
      return graph.budget.parts(graph.costOfReturn(Math.min(clock * step, graph.close[graph.end])));
    }
    return sound ? 0 : clock * IntegerDuals.PARTS;
  }

  /** Computes the rows of one clock time; false if routes can earn without end. */
  private boolean fillRows(int clock, int grain) {
    int count = 0;
    for (int copy = 0; copy < layout.copies; copy++) {
      if (layout.isOpen(copy, clock)) {
        openCopies[count++] = copy;
      }
    }
    floors[0][clock] = Integer.MIN_VALUE;
    floors[1][clock] = Integer.MIN_VALUE;
    team.forEach(count, grain, at -> leastOfOpen[at] = fillRow(openCopies[at], clock));
    return settle(clock) && finishRows(clock, count);
  }

  /**
   * Computes a row and returns its least value. It reads only rows of later times, so any thread
   * may do it. A row that also depends on its own time is only started, and left to {@link
   * #settle}.
   */
  private int fillRow(int copy, int clock) {
    int row = layout.row(copy, clock);
    int states = layout.stride[copy];
    if (copy == graph.end || copy == graph.end + graph.size) {
      values[row] = valueAtEnd(clock);
    } else if (clock == layout.last[copy]) {
      Arrays.fill(values, row, row + states, NO_ROUTE);
    } else {
      // Whatever can be done from a later time can be done from this one.
      System.arraycopy(values, row + states, values, row, states);
    }
    return layout.isInstant[copy] ? NO_ROUTE : relax(copy, clock);
  }

  private boolean finishRows(int clock, int count) {
    floors[0][clock] = floors[0][clock + 1];
    floors[1][clock] = floors[1][clock + 1];
    for (int at = 0; at < count; at++) {
      int copy = openCopies[at];
      int value = layout.isInstant[copy] ? values[layout.row(copy, clock)] : leastOfOpen[at];
      if (value < FLOOR) {
        return false;
      }
      leastByRow[copy][clock - layout.first[copy]] = value;
      int node = copy < graph.size ? copy : copy - graph.size;
      int[] floor = floors[copy < graph.size || node == graph.stop ? 0 : 1];
      floor[clock] = Math.min(floor[clock], value - earned[node] + layout.leastCharge);
    }
    return true;
  }

  /** Arcs of no steps tie the rows of one clock time together; repeats until they agree. */
  private boolean settle(int clock) {
    long before = 0;
    for (int round = 0; round <= layout.instantCopies.length + 2; round++) {
      long sum = 0;
      for (int copy : layout.instantCopies) {
        if (layout.isOpen(copy, clock)) {
          if (relax(copy, clock) < FLOOR) {
            return false;
          }
          int row = layout.row(copy, clock);
          for (int state = 0; state < layout.stride[copy]; state++) {
            sum += values[row + state];
          }
        }
      }
      // Values only fall, so an unchanged sum means that none has changed.
      if (sum == before && (round > 0 || layout.instantCopies.length == 0)) {
        return true;
      }
      before = sum;
    }
    return false;
  }

  /**
   * Lowers one row by every arc, and returns its least value. More memory never lowers a value, so
   * that is the row's first, and an arc is of no use unless its best beats the row's last.
   */
  private int relax(int copy, int clock) {
    int[] table = values;
    int[] arcs = layout.records[copy];
    int[] floor = floors[copy < graph.size ? 0 : 1];
    int firstDependent = layout.firstDependent[copy];
    int row = layout.row(copy, clock);
    int full = row + layout.stride[copy] - 1;
    int room = floor.length - 1 - clock;
    int plain = table[full];
    for (int at = 0; at < firstDependent; at += RECORD) {
      int steps = arcs[at + STEPS];
      if (steps >= room || floor[clock + steps] + arcs[at + LEAST_LATER_CHARGE] >= plain) {
        break;
      }
      if (clock <= arcs[at + LAST_CLOCK]) {
        int from =
            Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
        plain = Math.min(plain, table[from + arcs[at + STATE]] + arcs[at + COST]);
      }
    }
    if (plain < table[full]) {
      for (int entry = row; entry <= full; entry++) {
        table[entry] = Math.min(table[entry], plain);
      }
    }
    int[][] transitions = ngSets.transitions[copy < graph.size ? copy : copy - graph.size];
    for (int at = firstDependent; at < arcs.length; at += RECORD) {
      if (clock <= arcs[at + LAST_CLOCK]) {
        int from =
            Math.max(arcs[at + FIRST_ROW], arcs[at + ROW_AT_ZERO] + clock * arcs[at + STRIDE]);
        int cost = arcs[at + COST];
        if (table[from + arcs[at + STATE]] + cost < table[full]) {
          lower(row, from, cost, transitions[layout.arcOfRecord[copy][at / RECORD]]);
        }
      }
    }
    return table[row];
  }

  /** Lowers the states of a row by one arc, in groups that lead to the same state. */
  private void lower(int row, int from, int cost, int[] transition) {
    int[] table = values;
    int ignored = transition[0];
    for (int at = 1; at < transition.length; at += 2) {
      int value = table[from + transition[at + 1]] + cost;
      int group = row + transition[at];
      if (value < table[group + ignored]) {
        for (int bits = ignored; bits > 0; bits = (bits - 1) & ignored) {
          table[group + bits] = Math.min(table[group + bits], value);
        }
        table[group] = Math.min(table[group], value);
      }
    }
  }
}
