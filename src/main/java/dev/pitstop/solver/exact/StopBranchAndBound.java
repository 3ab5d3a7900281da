package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.StartRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound: the intervals that may still hold a cheaper plan than the best. Together
 * the open intervals always cover every such plan, so the least of their bounds is a bound on the
 * optimum. All threads share one tree.
 */
final class StopBranchAndBound {
  private final Run run;
  private final Objective objective;
  private final CostCutoff cutoff;
  private final List<StopInterval> intervals = new ArrayList<>();
  private final RoutePool routes;
  private final IntervalSelection selection;
  private final BranchingRule branching;
  private final AtomicInteger version = new AtomicInteger();

  /** The incumbent's cost, less what the rounding of the routing cost could hide. */
  private @Nullable Rational best;

  private @Nullable Plan incumbent;
  private int attempts;

  /** The attempts that may be under way together, each with an equal share of the memory. */
  private int maxAttempts;

  /** One attempt on an interval, which no other thread starts on until it is reported. */
  final class Task implements AttemptListener {
    private final StopInterval interval;
    private final FeasibilityQuery query;
    private final int level;
    private final int memoryShares;

    private Task(StopInterval interval, FeasibilityQuery query) {
      this.interval = interval;
      this.query = query;
      level = selection.start(interval, best);
      // No other interval can be opened while the last one is busy.
      memoryShares = intervals.size() == 1 && attempts == 0 ? 1 : maxAttempts;
      interval.busy = true;
      attempts++;
    }

    FeasibilityQuery query() {
      return query;
    }

    int level() {
      return level;
    }

    SearchState state() {
      return interval.state;
    }

    @Override
    public boolean cancelled() {
      return interval.retired || run.expired();
    }

    @Override
    public void bound(long value) {
      raise(interval, query, value);
    }

    @Override
    public int memoryShares() {
      return memoryShares;
    }

    void report(FeasibilityAnswer answer, long labels) {
      synchronized (StopBranchAndBound.this) {
        interval.busy = false;
        attempts--;
        if (answer == FeasibilityAnswer.OUT_OF_ROOM) {
          interval.outOfRoomAt = memoryShares;
        }
        selection.finish(interval, level, answer, labels);
        take(interval, query, answer);
      }
    }
  }

  /** Opens an interval for each capable node, and one for no stop. */
  StopBranchAndBound(Run run, BoundPolicy policy, int maxAttempts) {
    this.maxAttempts = maxAttempts;
    this.run = run;
    Instance instance = run.instance();
    this.objective = new Objective(instance);
    this.cutoff = new CostCutoff(instance, objective);
    this.routes = new RoutePool(instance, cutoff);
    this.selection =
        new IntervalSelection(instance.size() + 1, objective.routing.hasArcCosts(), policy);
    this.branching = new BranchingRule(cutoff, routes);
    intervals.add(new StopInterval(FeasibilityQuery.NO_STOP, 0, 0, new SearchState()));
    for (int node : instance.capableNodes()) {
      StartRange.ofNode(instance, node)
          .ifPresent(
              all ->
                  intervals.add(new StopInterval(node, all.from(), all.to(), new SearchState())));
    }
    raiseAll(FeasibilityQuery.withoutStop(0), 0);
  }

  /** Whether the run has ended, closed or at a limit. */
  synchronized boolean isOver() {
    takeIncumbent();
    return intervals.isEmpty() || run.expired();
  }

  /** A test that holds until the run is over, or {@link #next} may have something new. */
  synchronized BooleanSupplier unchangedFromNow() {
    boolean over = isOver();
    int now = version.get();
    return () -> !over && version.get() == now && !run.expired();
  }

  /** The next attempt, or null if the run is over or other threads have all that is left. */
  synchronized @Nullable Task next() {
    while (!isOver() && attempts < maxAttempts) {
      StopInterval interval = choose();
      if (interval == null) {
        return null;
      }
      FeasibilityQuery query = cutoff.query(interval, best);
      if (query == null) {
        retire(interval);
      } else {
        FeasibilityQuery open = routes.worthAsking(query, best);
        StartRange part = branching.part(interval, query, open == null, best);
        if (part == null) {
          return new Task(interval, lastIfClose(interval, Objects.requireNonNull(open)));
        }
        split(interval, query, part);
      }
      publish();
    }
    return null;
  }

  /** Once all that is left has run out of room, the attempts take turns with the whole memory. */
  private @Nullable StopInterval choose() {
    StopInterval interval = selection.choose(intervals, maxAttempts);
    if (interval == null && attempts == 0) {
      maxAttempts = 1;
      interval = selection.choose(intervals, maxAttempts);
      if (interval == null) {
        run.stop(Limit.MEMORY);
      }
    }
    return interval;
  }

  /** Going on with the last query beats starting again on one that is only a little tighter. */
  private FeasibilityQuery lastIfClose(StopInterval interval, FeasibilityQuery query) {
    FeasibilityQuery last = interval.state.query();
    if (last == null || last.hasBudget() != query.hasBudget() || !last.includes(query)) {
      return query;
    }
    FeasibilityQuery continued = last.within(query.budget());
    boolean close =
        (last.hasBudget() ? reachesIncumbent(continued) : last.deadline() == query.deadline())
            && 2 * (query.to() - query.from()) >= last.to() - last.from()
            && routes.isOpen(continued);
    return close ? continued : query;
  }

  /**
   * Whether a "no" bounds all starts of a query by the incumbent, as a certificate needs. Once
   * shifted, the starts that were trimmed may be the cheapest, and need a greater budget.
   */
  private boolean reachesIncumbent(FeasibilityQuery query) {
    return best != null && cutoff.bound(query, query.budget() + 1).compareTo(best) >= 0;
  }

  /** Takes in a bound on the schedules of a task's query; see {@link AttemptListener#bound}. */
  private synchronized void raise(StopInterval interval, FeasibilityQuery query, long value) {
    if (interval.stop == FeasibilityQuery.NO_STOP) {
      raiseAll(query, value);
    } else if (!query.shifted()) {
      raiseLeast(interval, query, value);
    }
    long routing = query.hasBudget() ? value : objective.routing.perTick * value;
    interval.bound = interval.bound.max(cutoff.bound(query, routing));
    publish();
  }

  private void take(StopInterval interval, FeasibilityQuery query, FeasibilityAnswer answer) {
    if (answer.route != null) {
      routes.add(answer.route);
      run.offer(answer.route);
      takeIncumbent();
    } else if (answer == FeasibilityAnswer.NO) {
      if (interval.stop == FeasibilityQuery.NO_STOP) {
        raiseAll(query, query.limit() + 1);
      }
      retire(interval);
    }
    publish();
  }

  /** The run's best plan may come from an answer, or from the heuristic. */
  private void takeIncumbent() {
    Plan plan = run.best().orElse(null);
    if (plan != null && !plan.equals(incumbent)) {
      incumbent = plan;
      best = plan.cost().minus(objective.routing.roundingError).max(Rational.ZERO);
      routes.add(plan.routeArray());
      mergeAdjacent();
      publish();
    }
  }

  /** Takes in a bound on the schedules of a query with no stop, which holds with a stop too. */
  synchronized void raiseAll(FeasibilityQuery query, long value) {
    intervals.forEach(interval -> raiseLeast(interval, query, value));
    publish();
  }

  /** The same for a bound that holds only with a stop, at whatever node and time. */
  synchronized void raiseStops(FeasibilityQuery query, long value) {
    intervals.stream()
        .filter(interval -> interval.stop != FeasibilityQuery.NO_STOP)
        .forEach(interval -> raiseLeast(interval, query, value));
    publish();
  }

  /** A bound under a budget says nothing of the plans that pass the query's deadline. */
  private void raiseLeast(StopInterval interval, FeasibilityQuery query, long value) {
    long perTick = objective.routing.perTick;
    long routing = value;
    if (!query.hasBudget()) {
      interval.leastDuration = Math.max(interval.leastDuration, value);
      routing = perTick * value;
    } else if (query.deadline() < objective.longestOfInterest(interval.stop)) {
      routing = Math.min(value, perTick * (query.deadline() + 1));
    }
    interval.leastRouting = Math.max(interval.leastRouting, routing);
    interval.bound = interval.bound.max(cutoff.bound(interval));
  }

  private void split(StopInterval interval, FeasibilityQuery query, StartRange core) {
    open(interval, query.from(), core.from() - 1);
    open(interval, core.from(), core.to());
    open(interval, core.to() + 1, query.to());
    retire(interval);
  }

  /**
   * After the incumbent improves, merges adjacent intervals where possible: one refutation is
   * cheaper than two.
   */
  private void mergeAdjacent() {
    List<StopInterval> sorted = new ArrayList<>(intervals);
    sorted.sort(
        Comparator.<StopInterval>comparingInt(interval -> interval.stop)
            .thenComparingLong(interval -> interval.from));
    StopInterval left = sorted.isEmpty() ? null : sorted.remove(0);
    for (StopInterval right : sorted) {
      if (left != null && left.stop == right.stop && left.to + 1 == right.from) {
        StopInterval joined = left.joined(right);
        FeasibilityQuery query = cutoff.query(joined, best);
        if (query != null && routes.worthAsking(query, best) != null) {
          intervals.add(joined);
          retire(left);
          retire(right);
          left = joined;
          continue;
        }
      }
      left = right;
    }
  }

  private void open(StopInterval whole, long from, long to) {
    if (from <= to) {
      StopInterval part = whole.part(from, to);
      part.bound = part.bound.max(cutoff.bound(part));
      part.isPart = whole.failures > 0;
      part.level = selection.firstLevelOfPart(whole);
      intervals.add(part);
      run.count("boxes", 1);
    }
  }

  /**
   * Whatever replaces an interval must be added first: if memory runs out in between, the other
   * threads still publish the least bound of the list.
   */
  private void retire(StopInterval interval) {
    interval.retired = true;
    intervals.remove(interval);
  }

  private StopInterval weakest() {
    return intervals.stream().min(Comparator.comparing(interval -> interval.bound)).orElseThrow();
  }

  private void publish() {
    version.incrementAndGet();
    for (StopInterval interval : List.copyOf(intervals)) {
      if (interval.leastDuration > objective.longestOfInterest(interval.stop)
          || (best != null && interval.bound.compareTo(best) >= 0)) {
        retire(interval);
      }
    }
    if (!intervals.isEmpty()) {
      run.proveLowerBound(weakest().bound.toDouble());
    } else if (best != null) {
      run.proveLowerBound(best.toDouble());
    } else {
      run.proveInfeasible();
    }
  }
}
