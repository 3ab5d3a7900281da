package dev.pitstop.solver.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses multipliers for the middle of a label search. Those that are best at the start say little
 * about the labels that survive them. So this ascent raises the bounds of a sample of the survivors
 * instead. Any multipliers are valid for any label.
 */
public final class FrontierAscent {
  /** The labels that one ascent looks at. */
  public static final int SAMPLE = 300;

  private static final int STEPS = 4;

  /** Labels count alike if their bounds differ by less than this many times their mean slack. */
  private static final double SPREAD = 2;

  private final SearchGraph graph;
  private final ThreadTeam team;
  private final long soundStep;
  private final long coarseStep;
  private final double scale;
  private final CoreAscent ascent;
  private final long tableWork;
  private long cost;
  private Multipliers multipliers;
  private @Nullable NgRouteTable coarse;

  /** Starts from the multipliers, the ng-sets and the clock of a search's first table. */
  public FrontierAscent(CompletionBounds first) {
    graph = first.graph;
    team = first.table.team;
    soundStep = first.table.step;
    multipliers = first.multipliers;
    coarseStep = Math.max(soundStep, MultiplierAscent.firstStep(graph));
    scale = graph.scale();
    ascent = new CoreAscent(scale / 2);
    long coarseWork = STEPS * first.table.fillWork() * soundStep / coarseStep;
    tableWork = first.table.setUpWork() + first.table.fillWork() + coarseWork;
    cost = tableWork + coarseWork + 30L * STEPS * SAMPLE * graph.size;
  }

  /** The work of the last table or, before it, about that of the first; in entries. */
  public long cost() {
    return cost;
  }

  /** A sound table that suits {@link #SAMPLE} labels, or null if none can be made. */
  public @Nullable CompletionBounds tableFor(List<RouteStart> sample, BooleanSupplier cancelled) {
    if (coarse == null) {
      coarse = new NgRouteTable(graph, multipliers.ngSets, coarseStep, false, team);
    }
    long before = ascent.work();
    double[] values = ascend(coarse, sample, cancelled);
    cost = tableWork + ascent.work() - before;
    if (values == null) {
      return null;
    }
    multipliers = multipliers.with(values);
    return CompletionBounds.of(graph, multipliers, soundStep, team, cancelled);
  }

  private double @Nullable [] ascend(
      NgRouteTable table, List<RouteStart> sample, BooleanSupplier cancelled) {
    long earliest = sample.stream().mapToLong(start -> start.time).min().orElseThrow();
    double[] values = multipliers.values;
    if (!table.fill(earliest, values, cancelled)) {
      return null;
    }
    List<RouteStart> starts =
        sample.stream()
            .filter(start -> Double.isFinite(start.bound(table, multipliers.values)))
            .toList();
    if (starts.isEmpty()) {
      return null;
    }
    double[] bounds = bounds(table, starts, values);
    double least = Arrays.stream(bounds).min().orElseThrow();
    double gap =
        Math.max(
            scale / 10,
            Math.max((double) graph.limit(), Arrays.stream(bounds).max().orElseThrow()) - least);
    double spread =
        SPREAD
            * Math.max(
                gap / 20, (double) graph.limit() - Arrays.stream(bounds).average().orElseThrow());
    ascent.moveTo(table, values, starts, spread, gap);
    values = ascent.propose(cancelled);
    for (int step = 1; step < STEPS && values != null; step++) {
      double value =
          table.fill(earliest, values, cancelled)
              ? RouteStart.softLeast(bounds(table, starts, values), spread)
              : Double.NEGATIVE_INFINITY;
      if (cancelled.getAsBoolean()) {
        return null;
      }
      if (ascent.accepts(value, gap)) {
        ascent.moveTo(table, values, starts, spread, gap);
      }
      values = ascent.propose(cancelled);
    }
    return values;
  }

  private static double[] bounds(NgRouteTable table, List<RouteStart> starts, double[] values) {
    return starts.stream().mapToDouble(start -> start.bound(table, values)).toArray();
  }
}
