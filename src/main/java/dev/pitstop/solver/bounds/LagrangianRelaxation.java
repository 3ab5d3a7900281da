package dev.pitstop.solver.bounds;

import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The windows and arcs of one query, and the bound on its duration, as more and more work goes into
 * them. Each call goes on where the last one ended. It records every step, so that each bound and
 * each removed arc can be certified. For one thread at a time.
 */
public final class LagrangianRelaxation {
  /** A sound clock is fine enough at this many steps for a short arc. */
  private static final int MAX_STEPS_PER_ARC = 500;

  public final TimeWindows windows;
  private final long deadline;
  private final int size;
  private Consumer<DurationProof> onBound = proof -> {};
  private final List<ProofStep> steps = new ArrayList<>();
  private final @Nullable SearchGraph[] graphs = new SearchGraph[2];
  private int narrowingsRecorded;
  private boolean heldKarpDone;

  private @Nullable MultiplierAscent ascent;
  private long bound;
  private long work;

  /** Takes over narrowed windows that are cut off at a deadline. */
  public LagrangianRelaxation(TimeWindows windows, long deadline) {
    this.windows = windows;
    this.deadline = deadline;

    size = windows.times.size;
  }

  /** Says who hears of each better bound from now on. */
  public void onBound(Consumer<DurationProof> listener) {
    onBound = listener;
  }

  /** Frees what is quickly built again, for a query that has to wait its turn. */
  public void dropGraphs() {
    Arrays.fill(graphs, null);
  }

  /** All steps so far, which lead from the query's own windows to the present ones. */
  public List<ProofStep> steps() {
    long[] narrowings = windows.steps();
    for (; 2 * narrowingsRecorded < narrowings.length; narrowingsRecorded++) {
      int at = 2 * narrowingsRecorded;
      steps.add(new ProofStep.Narrowing((int) narrowings[at], narrowings[at + 1]));
    }
    return List.copyOf(steps);
  }

  /** The work done so far, in table entries. */
  public long work() {
    return work + (ascent == null ? 0 : ascent.work());
  }

  /** No schedule of the query is back sooner. */
  public long bound() {
    return bound;
  }

  /** Whether the query is known to have no schedule. */
  public boolean refuted() {
    return windows.empty() || bound > latestReturn();
  }

  public long latestReturn() {
    return windows.close[size - 1];
  }

  /** The present graph in one direction, or null if building it was cancelled. */
  public @Nullable SearchGraph graph(boolean backward, BooleanSupplier cancelled) {
    int side = backward ? 1 : 0;
    if (graphs[side] == null) {
      SearchGraph graph = new SearchGraph(windows, deadline, backward, cancelled);
      work += 8L * size * size;
      graphs[side] = cancelled.getAsBoolean() ? null : graph;
    }
    return graphs[side];
  }

  /** What the ascent gained of late, as a share of what is left between bound and deadline. */
  public double recentGain() {
    return ascent == null ? 0 : ascent.lateGain();
  }

  /** The best multipliers so far, which may start a similar query. */
  public @Nullable Multipliers multipliers() {
    return ascent == null ? null : ascent.multipliers();
  }

  /** Reports the bound that the narrowed windows give. */
  public void boundByWindows() {
    long opens = windows.open[size - 1];
    if (windows.empty()) {
      report(new DurationProof(deadline + 1, steps(), true, null));
    } else if (opens > bound) {
      report(new DurationProof(opens, stepsBelow(opens), true, null));
    }
  }

  private List<ProofStep> stepsBelow(long duration) {
    List<ProofStep> all = new ArrayList<>(steps());
    all.add(new ProofStep.EarlierDeadline(duration - 1));
    return all;
  }

  private void report(DurationProof proof) {
    if (proof.bound() > bound) {
      bound = proof.bound();
      onBound.accept(proof);
    }
  }

  /** The greatest bound worth stating: past the latest return, it refutes the whole query. */
  private long capped(long duration) {
    return duration > latestReturn() ? deadline + 1 : duration;
  }

  /** Computes the Held–Karp bound, once, and removes the arcs that it rules out. */
  public void boundByHeldKarp(BooleanSupplier cancelled) {
    boundByWindows();
    if (heldKarpDone || refuted() || deadline > HeldKarpAscent.MAX_DEADLINE) {
      return;
    }
    HeldKarpAscent trees = new HeldKarpAscent(size, this::arcTimes, deadline, cancelled);
    HeldKarpDuals duals =
        trees.run(
            bound,
            found -> report(DurationProof.ofHeldKarp(capped(found.bound()), steps(), found)));
    work += trees.work();
    heldKarpDone = !cancelled.getAsBoolean();
    if (duals != null && heldKarpDone && !refuted()) {
      fixByHeldKarp(duals, cancelled);
    }
  }

  private void arcTimes(int from, long[] times) {
    for (int to = 0; to < size; to++) {
      times[to] =
          windows.allows(from, to)
              ? windows.delay[from] + windows.times.travel[from][to]
              : ShortestTimes.NONE;
    }
  }

  private void fixByHeldKarp(HeldKarpDuals duals, BooleanSupplier cancelled) {
    steps();
    steps.add(new ProofStep.HeldKarpFixing(duals::stated));
    long[] times = new long[size];
    long[] reduced = new long[size];
    for (int from = 0; from < size - 1; from++) {
      arcTimes(from, times);
      duals.reduce(from, times, reduced);
      for (int to = 1; to < size; to++) {
        if (duals.excludes(from, reduced[to], latestReturn())) {
          windows.removeArc(from, to);
        }
      }
    }
    narrowAgain(cancelled);
  }

  private void narrowAgain(BooleanSupplier cancelled) {
    dropGraphs();
    windows.narrow(cancelled);
    work += 8L * size * size;
    boundByWindows();
  }

  /**
   * Improves the multipliers of the ng-route bound.
   *
   * @param start multipliers from a similar query, used on the first call only
   * @param budget about this many table entries are computed
   * @param maxEntries the size up to which the ascent's table may grow
   */
  public void ascend(
      @Nullable Multipliers start, long budget, double maxEntries, BooleanSupplier cancelled) {
    SearchGraph graph = refuted() ? null : graph(false, cancelled);
    if (graph == null) {
      return;
    }
    if (ascent == null) {
      ascent = new MultiplierAscent(graph, start != null ? start : Multipliers.initial(graph));
    }
    ascent.improve(graph, budget, maxEntries, cancelled);
  }

  /**
   * Reports the ng-route bound, and returns the backward table that gave it, if there is one.
   *
   * @param maxWork the most entries, or their equivalent in arcs, that a table may take
   */
  public @Nullable CompletionBounds boundByNgRoutes(double maxWork, BooleanSupplier cancelled) {
    boundByWindows();
    CompletionBounds backward = table(true, maxWork, cancelled);
    if (backward != null) {
      // Backward, a route that is back sooner is one that starts later.
      long duration = capped(deadline - backward.firstExcludedStart() + 1);
      if (duration > bound) {
        report(new DurationProof(duration, stepsBelow(duration), false, backward.stated()));
      }
    }
    return backward;
  }

  /** A sound table on the finest clock that fits, or null if none can be made. */
  public @Nullable CompletionBounds table(
      boolean backward, double maxWork, BooleanSupplier cancelled) {
    SearchGraph graph = refuted() ? null : graph(backward, cancelled);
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
    step = Math.max(step, 1 + deadline / NgRouteTable.MAX_STEPS);
    step = Math.max(step, (long) (graph.shortArc() / MAX_STEPS_PER_ARC));
    CompletionBounds bounds = CompletionBounds.of(graph, multipliers, step, cancelled);
    work += bounds == null ? (long) maxWork : bounds.table.setUpWork() + bounds.table.fillWork();
    return bounds;
  }
}
