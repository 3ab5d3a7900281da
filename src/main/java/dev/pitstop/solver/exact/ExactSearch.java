package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.bounds.BoundProof;
import dev.pitstop.solver.bounds.HeldKarpDuals;
import dev.pitstop.solver.bounds.RootHeldKarp;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.iam.IamHeuristic;
import dev.pitstop.solver.preprocess.RoutingCost;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.StartRange;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of the exact solver, phase by phase: a brief search for the shortest route, which settles
 * narrow windows; a plan from the heuristic and the Held–Karp bound; and then all threads on the
 * {@link StopBranchAndBound}.
 */
final class ExactSearch {
  /** The work, in labels per node, within which narrow windows are usually settled. */
  private static final long OPENING_WORK_PER_NODE = 500;

  private static final int OPENING_LEVELS = 6;
  private static final int OPENING_LEVELS_WITH_COSTS = 2;

  /** From this many nodes on, wide windows take the search seconds, so a good plan comes first. */
  private static final int LEAD_FROM = 70;

  private static final double WIDE = 0.75;

  private final Run run;
  private final Instance instance;
  private final RoutingCost routing;
  private final @Nullable CertificateWriter certificate;
  private final BoundPolicy policy;
  private final StopBranchAndBound tree;
  private final PrimalHeuristic heuristic;
  private final ThreadTeam team;
  private boolean hasRootBound;
  private long travelBound;

  ExactSearch(Run run, @Nullable CertificateWriter certificate, BoundPolicy policy) {
    this.run = run;
    this.instance = run.instance();
    this.routing = new RoutingCost(instance);
    this.certificate = certificate;
    this.policy = policy;
    int threads = run.settings().threads();
    tree = new StopBranchAndBound(run, policy, MemoryBudget.of(run, threads).fits() ? threads : 1);
    heuristic = new PrimalHeuristic(run);
    team = new ThreadTeam(Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }

  void run() {
    withinMemory(this::search);
    if (routing.roundingError.signum() > 0 && run.status() == Status.FEASIBLE && !run.expired()) {
      run.warn(RoutingCost.GAP_FROM_ROUNDING);
    }
  }

  private void search() {
    boolean large = instance.size() >= IamHeuristic.LARGE;
    if (large || routing.hasArcCosts() || policy.firstLevel() == 0) {
      planAndBoundRoot();
    }
    if (large) {
      leadIfWide();
    }
    if (!MemoryBudget.of(run, 1).fits()) {
      while (large && !tree.isOver() && !heuristic.hasConverged()) {
        heuristic.iterate();
      }
      run.stop(Limit.MEMORY);
    }
    if (tree.isOver()) {
      return;
    }
    ShortestTimes times = new ShortestTimes(instance, run.settings().timeLimit(), run::expired);
    FeasibilitySearch own = new FeasibilitySearch(run, times, certificate, policy, team);
    BestRouteSearch opening =
        new BestRouteSearch(
            run,
            own,
            FeasibilityQuery.withoutStop(instance.horizon()),
            Long.MAX_VALUE,
            tree::raiseAll);
    run.best().ifPresent(plan -> opening.offer(plan.routeArray()));
    opening.search(
        times,
        routing.hasArcCosts() ? OPENING_LEVELS_WITH_COSTS : OPENING_LEVELS,
        OPENING_WORK_PER_NODE * times.size);
    if (!opening.isSettled()) {
      planAndBoundRoot();
    }
    if (hasRootBound) {
      own.expectTravelBound(travelBound);
    }
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int thread = 1; thread < run.settings().threads(); thread++) {
        FeasibilitySearch other = own.forAnotherThread();
        others.add(
            CompletableFuture.runAsync(
                () -> withinMemory(() -> work(other)), job -> new Thread(job, "exact").start()));
      }
      withinMemory(
          () -> {
            leadIfWide();
            work(own);
          });
    } finally {
      join(others);
    }
  }

  private void planAndBoundRoot() {
    if (!hasRootBound && !tree.isOver()) {
      hasRootBound = true;
      heuristic.findFirstPlan();
      RootHeldKarp.ascend(instance, run::expired, this::takeRootBound);
    }
  }

  /** With arc costs, the trial passes of the search find good plans soon enough. */
  private void leadIfWide() {
    int from = routing.hasArcCosts() ? IamHeuristic.LARGE : LEAD_FROM;
    if (hasRootBound && instance.size() >= from && isWide()) {
      heuristic.lead();
    }
  }

  /** Whether travel, and not waiting, makes up most of the best plan's routing cost. */
  private boolean isWide() {
    return run.best()
        .filter(
            plan ->
                (double) travelBound
                    > WIDE * (double) routing.of(plan.routeArray(), plan.duration()))
        .isPresent();
  }

  /** A stop adds its duration to the travel, wherever it is made. */
  private void takeRootBound(HeldKarpDuals duals) {
    long horizon = instance.horizon();
    long most = routing.hasArcCosts() ? routing.most : horizon;
    long pause = routing.perTick * Math.min(horizon + 1, instance.stopDuration());
    long withoutStop = Math.min(most + 1, duals.bound());
    long withStop = Math.min(most + 1, duals.boundWithPause(pause));
    long budget = routing.hasArcCosts() ? most : FeasibilityQuery.NO_BUDGET;
    FeasibilityQuery any = FeasibilityQuery.withoutStop(horizon).within(budget);
    certify(any, withoutStop, duals);
    for (int node : instance.capableNodes()) {
      StartRange.ofNode(instance, node)
          .map(all -> new FeasibilityQuery(node, all.from(), all.to(), horizon, false, budget))
          .ifPresent(query -> certify(query, withStop, duals));
    }
    travelBound = withStop;
    tree.raiseAll(any, withoutStop);
    tree.raiseStops(any, withStop);
  }

  private void certify(FeasibilityQuery query, long bound, HeldKarpDuals duals) {
    if (certificate != null && bound > 0) {
      certificate.writeLater(
          query,
          query.hasBudget()
              ? BoundProof.ofRoutingCost(bound, List.of(), routing.perTick, duals)
              : BoundProof.ofDuration(bound, List.of(), duals));
    }
  }

  /** A thread with no interval to take joins the attempts of the others. */
  private void work(FeasibilitySearch search) {
    while (!tree.isOver()) {
      if (heuristic.iterateIfDue()) {
        continue;
      }
      BooleanSupplier idle = tree.unchangedFromNow();
      StopBranchAndBound.Task task = tree.next();
      if (task != null) {
        attempt(search, task);
      } else if (heuristic.hasConverged() || !heuristic.iterate()) {
        team.helpWhile(idle);
      }
    }
  }

  private void attempt(FeasibilitySearch search, StopBranchAndBound.Task task) {
    long before = search.work();
    FeasibilityAnswer answer = search.ask(task.query(), task.level(), task.state(), task);
    task.report(answer, search.work() - before);
    heuristic.earn(search.work() - before);
  }

  /** The search is sized to fit, but other code may share the heap. A failure stops all threads. */
  private void withinMemory(Runnable job) {
    try {
      job.run();
    } catch (OutOfMemoryError e) {
      run.stop(Limit.MEMORY);
    } catch (RuntimeException e) {
      run.stop(Limit.INTERRUPT);
      throw e;
    }
  }

  private static void join(List<CompletableFuture<Void>> others) {
    try {
      CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new SolverException("a search thread failed: " + e.getCause(), e);
    }
  }
}
