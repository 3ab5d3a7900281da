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
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound: the intervals that may still hold a cheaper plan than the best, and the
 * choice of what to ask next. Together the open intervals always cover every such plan, so the
 * least of their bounds is a bound on the optimum. All threads share one tree.
 */
final class StopBranchAndBound {
  /** Most intervals close sooner, and splitting those would only repeat work. */
  private static final int FAILURES_BEFORE_SPLIT = 2;

  /** The cheap starts of an interval differ in cost by at most its gap divided by this. */
  private static final Rational GAP_PER_CORE = Rational.of(4);

  /** Or by the incumbent's cost divided by this: less would hardly change a deadline. */
  private static final Rational COST_PER_SMALLEST_CORE = Rational.of(200);

  /** The plain searches that are always worth a try. */
  private static final int CHEAP_LEVELS = 2;

  private static final int BOUNDS_OF_WORK = 3;
  private static final double WIDE_GAP = 0.02;

  /** The levels by which the weakest interval may be ahead of the others. */
  private static final int MAX_LEAD = 1;

  private final Run run;
  private final Instance instance;
  private final Objective objective;
  private final CostCutoff cutoff;
  private final List<StopInterval> intervals = new ArrayList<>();
  private final RoutePool routes;
  private final int boundLevel;
  private @Nullable Rational best;
  private int attempts;
  private long work;

  /** One attempt on an interval, which no other thread starts on until it is released. */
  final class Task implements AttemptListener {
    private final StopInterval interval;
    private final FeasibilityQuery query;
    private final int level;
    private boolean released;

    private Task(StopInterval interval, FeasibilityQuery query) {
      this.interval = interval;
      this.query = query;
      if (interval.level >= CHEAP_LEVELS && needsBound(interval)) {
        interval.level = Math.max(interval.level, boundLevel);
      }
      level = interval.level++;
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
    public void bound(long duration) {
      raise(interval, query, duration);
    }

    @Override
    public void release() {
      synchronized (StopBranchAndBound.this) {
        interval.busy &= released;
        released = true;
        StopBranchAndBound.this.notifyAll();
      }
    }

    void report(FeasibilityAnswer answer, long labels) {
      synchronized (StopBranchAndBound.this) {
        work += labels;
        release();
        attempts--;

        take(interval, query, level, answer);
      }
    }
  }

  /** Opens an interval for each capable node, and one for no stop. */
  StopBranchAndBound(Run run, BoundPolicy policy) {
    boundLevel = policy.firstLevel();
    this.run = run;
    this.instance = run.instance();
    this.objective = new Objective(instance);
    this.cutoff = new CostCutoff(instance);
    this.routes = new RoutePool(instance, cutoff);
    intervals.add(new StopInterval(FeasibilityQuery.NO_STOP, 0, 0, new SearchState()));
    for (int node : instance.capableNodes()) {
      StartRange.ofNode(instance, node)
          .ifPresent(
              all ->
                  intervals.add(new StopInterval(node, all.from(), all.to(), new SearchState())));
    }
    raiseAll(0);
  }

  /** Whether the run has ended, closed or at a limit. */
  synchronized boolean isOver() {
    takeIncumbent();
    return intervals.isEmpty() || run.expired();
  }

  /** Waits a little for another thread to release an interval. */
  synchronized void awaitChange() {
    try {
      wait(20);
    } catch (InterruptedException e) {
      run.stop(Limit.INTERRUPT);
      Thread.currentThread().interrupt();
    }
  }

  /** The next attempt, or null if the run is over or other threads have all that is left. */
  synchronized @Nullable Task next() {
    while (!isOver()) {
      StopInterval interval = choose();
      if (interval == null) {
        if (attempts == 0) {
          run.stop(Limit.MEMORY);
        }
        return null;
      }
      FeasibilityQuery query = cutoff.query(interval, best);
      FeasibilityQuery open = query == null ? null : routes.worthAsking(query, best);
      StartRange core = query == null ? null : core(interval, query, open == null);
      if (query == null) {
        retire(interval);
      } else if (core != null) {
        split(interval, query, core);
      } else if (open == null && interval.answeredLate) {
        // Cutting off only what the known routes answer would cost another such search each time.
        split(
            interval,
            query,
            new StartRange(query.from(), query.from() + (query.to() - query.from()) / 2));
      } else if (open == null) {
        split(interval, query, new StartRange(query.from(), routes.endOfOpenPart(query, best)));
      } else {
        return new Task(interval, lastIfClose(interval, open));
      }
      publish();
    }
    return null;
  }

  /**
   * The interval with the weakest bound, since that is the bound of the run. But none gets far
   * ahead of the others in effort, as they may hold a better plan that would make it easier.
   */
  private @Nullable StopInterval choose() {
    List<StopInterval> free =
        intervals.stream().filter(open -> !open.outOfRoom && !open.busy).toList();
    int least = free.stream().mapToInt(open -> open.level).min().orElse(0);
    int highest = hasWorkedLong() ? Math.max(least, boundLevel) + MAX_LEAD : least;
    return free.stream()
        .filter(open -> open.level <= highest)
        .min(Comparator.comparing(open -> open.bound))
        .orElse(null);
  }

  /** Whether the search has cost as much as some Lagrangian bounds would. */
  private boolean hasWorkedLong() {
    return (double) work * LabelBounds.ENTRIES_PER_LABEL
        > BOUNDS_OF_WORK * FeasibilitySearch.firstBudget(instance.size() + 1);
  }

  /** Where the windows alone leave little gap, waiting decides, and plain searches do better. */
  private boolean needsBound(StopInterval interval) {
    boolean wideGap = best == null || interval.bound.toDouble() < (1 - WIDE_GAP) * best.toDouble();
    return interval.state.needsBound() || (wideGap && hasWorkedLong());
  }

  /** Going on with the last query beats starting again on one that is only a little tighter. */
  private FeasibilityQuery lastIfClose(StopInterval interval, FeasibilityQuery query) {
    FeasibilityQuery last = interval.state.query();
    boolean close =
        last != null
            && last.includes(query)
            && last.deadline() == query.deadline()
            && 2 * (query.to() - query.from()) >= last.to() - last.from()
            && routes.isOpen(last);
    return last != null && close ? last : query;
  }

  /** Takes in that no schedule of a task's query is shorter than a duration. */
  private synchronized void raise(StopInterval interval, FeasibilityQuery query, long duration) {
    if (interval.stop == FeasibilityQuery.NO_STOP) {
      raiseAll(duration);
    } else if (!query.shifted()) {
      interval.leastDuration = Math.max(interval.leastDuration, duration);
    }
    interval.bound = interval.bound.max(cutoff.bound(query, duration));
    publish();
  }

  private void take(
      StopInterval interval, FeasibilityQuery query, int level, FeasibilityAnswer answer) {
    if (answer.route != null) {
      routes.add(answer.route);
      interval.answeredLate = level >= CHEAP_LEVELS;
      run.offer(answer.route);
      // The interval is asked again, now with a lower target or split around this route.
      interval.level =
          level >= boundLevel ? Math.max(boundLevel, level - 1) : Math.max(0, level - 2);
      takeIncumbent();
    } else if (answer == FeasibilityAnswer.NO) {
      if (interval.stop == FeasibilityQuery.NO_STOP) {
        raiseAll(query.deadline() + 1);
      }
      retire(interval);
    } else {
      interval.failures += level >= boundLevel ? 1 : 0;
      interval.outOfRoom |= answer == FeasibilityAnswer.OUT_OF_ROOM;
    }
    publish();
  }

  /** The run's best plan may come from an answer, or from the heuristic. */
  private void takeIncumbent() {
    Plan plan = run.best().orElse(null);
    if (plan != null && !plan.cost().equals(best)) {
      best = plan.cost();
      routes.add(plan.routeArray());
      mergeAdjacent();
      publish();
    }
  }

  /** Takes in that no route is shorter than a duration, with or without a stop. */
  synchronized void raiseAll(long duration) {
    intervals.forEach(interval -> raiseDuration(interval, duration));
    publish();
  }

  /** Takes in that no plan with a stop is shorter than a duration. */
  synchronized void raiseStops(long duration) {
    intervals.stream()
        .filter(interval -> interval.stop != FeasibilityQuery.NO_STOP)
        .forEach(interval -> raiseDuration(interval, duration));
    publish();
  }

  private void raiseDuration(StopInterval interval, long duration) {
    interval.leastDuration = Math.max(interval.leastDuration, duration);
    interval.bound = interval.bound.max(cutoff.bound(interval, interval.leastDuration));
  }

  /**
   * The cheap starts of a hard interval, if it is time to split them off. The query's deadline is
   * set by the cheapest start, and is too lax for the expensive ones.
   */
  private @Nullable StartRange core(
      StopInterval interval, FeasibilityQuery query, boolean answered) {
    Rational target = best;
    boolean due =
        interval.failures >= (interval.isPart ? 2 : 1) * FAILURES_BEFORE_SPLIT
            || (answered && interval.state.multipliers != null);
    if (target == null || !due || interval.stop == FeasibilityQuery.NO_STOP) {
      return null;
    }
    Rational extra =
        target.minus(interval.bound).over(GAP_PER_CORE).max(target.over(COST_PER_SMALLEST_CORE));
    StartRange core = cutoff.cheapStarts(query, extra);
    return 4 * (core.to() - core.from()) < 3 * (query.to() - query.from()) ? core : null;
  }

  private void split(StopInterval interval, FeasibilityQuery query, StartRange core) {
    retire(interval);
    open(interval, query.from(), core.from() - 1);
    open(interval, core.from(), core.to());
    open(interval, core.to() + 1, query.to());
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
          retire(left);
          retire(right);
          intervals.add(joined);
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
      raiseDuration(part, part.leastDuration);
      part.isPart = whole.failures > 0;
      if (whole.level > boundLevel + 1) {
        // The cheaper attempts have all failed on the whole, and seldom close a part.
        part.level = boundLevel + 1;
      }
      intervals.add(part);
      run.count("boxes", 1);
    }
  }

  private void retire(StopInterval interval) {
    interval.retired = true;
    intervals.remove(interval);
  }

  private StopInterval weakest() {
    return intervals.stream().min(Comparator.comparing(interval -> interval.bound)).orElseThrow();
  }

  private void publish() {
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
