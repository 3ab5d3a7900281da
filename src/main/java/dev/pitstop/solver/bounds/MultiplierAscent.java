package dev.pitstop.solver.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses multipliers that make the {@link CompletionBounds} strong at the start of a route, on a
 * coarse clock: first by a {@link BundleAscent}, and then by a {@link CoreAscent}. Whenever that
 * stalls, the ng-sets grow against the cycles of the routes that hold the bound down.
 */
final class MultiplierAscent {
  /** The coarse clock at first takes about this many steps for a short arc. */
  private static final double STEPS_PER_ARC = 1.5;

  private static final int MAX_COARSE_STEPS = 3000;

  /** The ng-sets leave room for a sound table with this many steps for a short arc. */
  private static final double SOUND_STEPS_PER_ARC = 24;

  /** The ascent has stalled when a step closes less than this share of the gap. */
  private static final double STALL = 0.05;

  /** The share by which a table may grow at one stall. */
  private static final double GROWTH = 0.5;

  /** The routes whose cycles are forbidden at one stall. */
  private static final int ROUTES = 40;

  /** Multipliers whose ng-sets have grown to this mean size are past the bundle's first steps. */
  private static final double MEMBERS_ONCE_TUNED = 2.5;

  /** The ng-sets of a harder query are cut to this many times the size that this one may reach. */
  private static final double INHERITED_SIZE = 2;

  private final ThreadTeam team;
  private final double shortArc;
  private final double scale;
  private final CoreAscent core;
  private @Nullable BundleAscent bundle;
  private long coarseStep;
  private Multipliers best;
  private double value = Double.NEGATIVE_INFINITY;
  private double halfway;
  private double lateGain;
  private long tableWork;

  /** Whether the last call could not use even half of its budget. */
  private boolean converged;

  MultiplierAscent(SearchGraph graph, Multipliers start, ThreadTeam team) {
    this.team = team;
    best = start;
    shortArc = graph.shortArc();
    coarseStep = firstStep(graph);
    scale = graph.scale();
    core = new CoreAscent(scale);
    bundle =
        start.meanMembers() > MEMBERS_ONCE_TUNED ? null : new BundleAscent(start.values, scale);
  }

  static long firstStep(SearchGraph graph) {
    return usableStep(graph, (long) (graph.shortArc() / STEPS_PER_ARC));
  }

  /**
   * With an even step, rounding to the nearest would lengthen arcs more often than shorten them.
   */
  private static long usableStep(SearchGraph graph, long wanted) {
    long step = Math.max(wanted, 1 + graph.close[graph.end] / MAX_COARSE_STEPS);
    return step - 1 + step % 2;
  }

  /** The work done so far, in table entries. */
  long work() {
    return tableWork + core.work() + (bundle == null ? 0 : bundle.work());
  }

  Multipliers multipliers() {
    return best;
  }

  /** What the second half of the last call gained, as a share of what is left to the limit. */
  double lateGain() {
    return lateGain;
  }

  /** Improves the multipliers with about this much work, for sound tables of so many entries. */
  void improve(SearchGraph graph, long effort, double maxEntries, BooleanSupplier cancelled) {
    if (value >= goal(graph) || converged) {
      // The query is still open, and the coarse clock has no more to give.
      coarseStep = usableStep(graph, coarseStep / 2);
      dropBundle();
    }
    converged = false;
    best = best.restrictedTo(graph).fitting(graph, INHERITED_SIZE * maxEntries * soundStep());
    value = Double.NEGATIVE_INFINITY;
    halfway = Double.NaN;
    long until = work() + effort;
    BooleanSupplier goesOn =
        () -> {
          halfway = Double.isNaN(halfway) && work() > until - effort / 2 ? value : halfway;
          return work() < until && value < goal(graph) && !cancelled.getAsBoolean();
        };
    NgRouteTable table = newTable(graph);
    while (bundle != null && goesOn.getAsBoolean()) {
      bundle.step(table, gap(graph), cancelled);
      tableWork += table.fillWork();
      best = best.with(bundle.centre());
      value = bundle.value();
      if (bundle.isOver()) {
        dropBundle();
      }
    }
    if (goesOn.getAsBoolean()) {
      ascendOnCores(table, maxEntries, goesOn, cancelled);
      core.suspend();
    }
    converged = work() < until - effort / 2;
    boolean cutShort =
        work() >= until && value < (double) graph.limit() && Double.isFinite(halfway);
    lateGain = cutShort ? (value - halfway) / ((double) graph.limit() - value) : 0;
  }

  private void dropBundle() {
    tableWork += bundle == null ? 0 : bundle.work();
    bundle = null;
  }

  private void ascendOnCores(
      NgRouteTable first, double maxEntries, BooleanSupplier goesOn, BooleanSupplier cancelled) {
    SearchGraph graph = first.graph;
    RouteStart departure = RouteStart.departure(graph);
    NgRouteTable table = first;
    double[] trial = best.values;
    int stalls = 0;
    while (trial != null) {
      tableWork += table.fillWork();
      double found =
          table.fill(0, trial, cancelled)
              ? departure.bound(table, trial)
              : Double.NEGATIVE_INFINITY;
      if (found > value) {
        value = found;
        best = best.with(trial);
      }
      boolean accepted = core.accepts(found, gap(graph));
      if (!goesOn.getAsBoolean() || stalls > 1) {
        return;
      }
      if (accepted) {
        core.moveTo(table, trial, List.of(departure), 1, gap(graph));
      }
      trial = core.propose(cancelled);
      if (accepted && core.gain() < STALL * gap(graph)) {
        if (growNgSets(graph, core.draw(ROUTES), maxEntries)) {
          table = newTable(graph);
          stalls = 0;
        } else if (core.gain() < STALL * gap(graph) / 4) {
          stalls++;
        }
      } else if (core.gain() < 1e-3 * gap(graph) || core.isLost()) {
        stalls++;
      }
    }
  }

  private NgRouteTable newTable(SearchGraph graph) {
    NgRouteTable table = new NgRouteTable(graph, best.ngSets, coarseStep, false, team);
    tableWork += table.setUpWork();
    return table;
  }

  /** From this value on, a sound table is likely to refute the query. */
  private double goal(SearchGraph graph) {
    return (double) graph.limit()
        + Math.max(0.5, scale / shortArc * Math.min(shortArc, (double) coarseStep - 1));
  }

  private double gap(SearchGraph graph) {
    return Math.max(scale / 10, (double) graph.limit() - Math.max(0, value));
  }

  private double soundStep() {
    return Math.max(1, shortArc / SOUND_STEPS_PER_ARC);
  }

  private boolean growNgSets(SearchGraph graph, List<int[]> routes, double maxEntries) {
    double soundStep = soundStep();
    double[] rows = new double[graph.size];
    Arrays.setAll(rows, id -> 1 + CompletionLayout.ticks(graph, graph.position[id]) / soundStep);
    double entries = CompletionLayout.entries(graph, best.ngSets) / soundStep;
    double room = Math.min(maxEntries - entries, GROWTH * entries);
    int[][] grown =
        NgSetGrowth.forbidCycles(best.ngSets, routes, rows, NgSets.maxMembers(graph), room);
    boolean changed = !Arrays.equals(grown, best.ngSets);
    best = best.with(grown);
    return changed;
  }
}
