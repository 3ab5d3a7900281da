package dev.pitstop.solver.bounds;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The Held–Karp and ng-route bounds of one query, as more and more work goes into them. Each call
 * goes on where the last one ended. For one thread at a time.
 */
public final class LagrangianRelaxation {
  /** A sound clock is fine enough at this many steps for a short arc. */
  private static final int MAX_STEPS_PER_ARC = 500;

  /** A Held–Karp bound below this share of the limit removes no arcs. */
  private static final double USEFUL_TRAVEL_BOUND = 0.88;

  /** A return window that is worth this share of a budget makes tables larger than they need be. */
  private static final double WIDE_RETURN = 0.25;

  public final QueryGraph query;
  private final ThreadTeam team;
  private boolean heldKarpDone;
  private @Nullable MultiplierAscent ascent;
  private long work;

  public LagrangianRelaxation(QueryGraph query, ThreadTeam team) {
    this.query = query;
    this.team = team;
  }

  /** The work done so far, in table entries. */
  public long work() {
    return work + query.work() + (ascent == null ? 0 : ascent.work());
  }

  /** What the ascent gained of late, as a share of what is left between bound and limit. */
  public double recentGain() {
    return ascent == null ? 0 : ascent.lateGain();
  }

  /** The best multipliers so far, which may start a similar query. */
  public @Nullable Multipliers multipliers() {
    return ascent == null ? null : ascent.multipliers();
  }

  /**
   * Computes the Held–Karp bound, once, and removes the arcs that it rules out.
   *
   * @param expected about what the bound will be, to spare it where it is of no use
   */
  public void boundByHeldKarp(long expected, BooleanSupplier cancelled) {
    query.boundByWindows();
    if (heldKarpDone) {
      return;
    }
    CostBudget budget = query.budget();
    long perTick = budget == null ? 1 : budget.routing().perTick;
    int end = query.windows.times.end;
    double returnWindow = (double) (query.windows.close[end] - query.windows.open[end]);
    if (budget != null && (double) perTick * returnWindow > WIDE_RETURN * (double) budget.limit()) {
      work += new HeldKarpReduction(query, 0).run(cancelled);
    }
    if ((double) expected >= USEFUL_TRAVEL_BOUND * (double) query.limit()) {
      work += new HeldKarpReduction(query, perTick).run(cancelled);
      heldKarpDone = true;
    }
    heldKarpDone = (heldKarpDone || budget != null) && !cancelled.getAsBoolean();
  }

  /**
   * Improves the multipliers of the ng-route bound.
   *
   * @param start multipliers from a similar query, used on the first call only
   * @param effort about this many table entries are computed
   * @param maxEntries the size up to which the ascent's table may grow
   */
  public void ascend(
      @Nullable Multipliers start, long effort, double maxEntries, BooleanSupplier cancelled) {
    SearchGraph graph = query.refuted() ? null : query.graph(false, cancelled);
    if (graph == null) {
      return;
    }
    if (ascent == null) {
      boolean suits = start != null && start.countCosts == (graph.budget != null);
      ascent =
          new MultiplierAscent(
              graph, start != null && suits ? start : Multipliers.initial(graph), team);
    }
    ascent.improve(graph, effort, maxEntries, cancelled);
  }

  /**
   * Reports the ng-route bound, and returns the table that gave it, if there is one. That is the
   * backward table, or with a budget the forward one.
   *
   * @param maxWork the most entries, or their equivalent in arcs, that a table may take
   */
  public @Nullable CompletionBounds boundByNgRoutes(double maxWork, BooleanSupplier cancelled) {
    query.boundByWindows();
    boolean backward = query.budget() == null;
    CompletionBounds table = table(backward, maxWork, cancelled);
    if (table == null) {
      return null;
    }
    // Backward, a route that is back sooner is one that starts later.
    long bound =
        query.capped(
            backward ? query.deadline - table.firstExcludedStart() + 1 : table.leastCost());
    if (bound > query.bound()) {
      query.report(
          new BoundProof(
              bound, backward ? query.stepsBelow(bound) : query.steps(), false, table.stated()));
    }
    return table;
  }

  /** The table in the other direction than that of {@link #boundByNgRoutes}, if there is one. */
  public @Nullable CompletionBounds otherTable(double maxWork, BooleanSupplier cancelled) {
    return query.isReversible() ? table(query.budget() != null, maxWork, cancelled) : null;
  }

  /** A sound table on the finest clock that fits, or null if none can be made. */
  private @Nullable CompletionBounds table(
      boolean backward, double maxWork, BooleanSupplier cancelled) {
    SearchGraph graph = query.refuted() ? null : query.graph(backward, cancelled);
    if (graph == null || ascent == null) {
      return null;
    }
    Multipliers multipliers = ascent.multipliers();
    long step =
        (long)
            Math.ceil(
                (CompletionLayout.entries(graph, multipliers.ngSets)
                        + CompletionLayout.arcTimes(graph) / 3)
                    / maxWork);
    step = Math.max(step, 1 + query.deadline / NgRouteTable.MAX_STEPS);
    step = Math.max(step, (long) (graph.shortArc() / MAX_STEPS_PER_ARC));
    CompletionBounds bounds = CompletionBounds.of(graph, multipliers, step, team, cancelled);
    work += bounds == null ? (long) maxWork : bounds.table.setUpWork() + bounds.table.fillWork();
    return bounds;
  }
}
