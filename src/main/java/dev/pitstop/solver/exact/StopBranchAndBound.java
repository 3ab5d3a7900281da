package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.preprocess.StartRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound: the intervals that may still hold a cheaper plan than the best, and the
 * choice of what to ask next. Together the open intervals always cover every such plan, so the
 * least of their bounds is a bound on the optimum. All threads share one tree.
 */
final class StopBranchAndBound {
  /**
   * Work, in labels, before any is spent on raising the bound of an interval that is still open.
   */
  private static final long WORK_BEFORE_PROBES = 5_000_000;

  private final Run run;
  private final Instance instance;
  private final CostCutoff cutoff;
  private final List<StopInterval> intervals = new ArrayList<>();
  private final RoutePool routes;
  private @Nullable Rational best;
  private long closingWork;
  private long probingWork;

  /**
   * One attempt. A probe aims below the best plan's cost, to raise the bound of its interval.
   *
   * @param target the cost to beat, or null while there is no plan
   */
  record Task(
      StopInterval interval,
      FeasibilityQuery query,
      int level,
      @Nullable Rational target,
      boolean probe) {}

  /** Opens the intervals of an instance where no route is shorter than {@code leastDuration}. */
  StopBranchAndBound(Run run, long leastDuration) {
    this.run = run;
    this.instance = run.instance();
    this.cutoff = new CostCutoff(instance);
    this.routes = new RoutePool(instance, cutoff);
    intervals.add(new StopInterval(FeasibilityQuery.NO_STOP, 0, 0, new SearchHints()));
    for (int node : instance.capableNodes()) {
      StartRange.ofNode(instance, node)
          .ifPresent(
              all ->
                  intervals.add(new StopInterval(node, all.from(), all.to(), new SearchHints())));
    }
    run.best().ifPresent(plan -> routes.add(plan.routeArray()));
    best = run.best().map(Plan::cost).orElse(null);
    raiseAll(leastDuration);
    publish();
  }

  /** The next attempt, or null when the run is over. */
  synchronized @Nullable Task next() {
    while (!intervals.isEmpty() && !run.expired()) {
      Task probe = probe();
      if (probe != null) {
        return probe;
      }
      StopInterval interval =
          intervals.stream()
              .filter(open -> !open.outOfRoom)
              .min(
                  Comparator.<StopInterval>comparingInt(open -> open.level)
                      .thenComparing(open -> open.bound))
              .orElse(null);
      if (interval == null) {
        run.stop(Limit.MEMORY);
        return null;
      }
      FeasibilityQuery query = cutoff.query(interval, best);
      FeasibilityQuery open = query == null ? null : routes.worthAsking(query, best);
      if (open != null) {
        return new Task(interval, open, interval.level++, best, false);
      }
      if (query != null) {
        split(interval, query);
      } else {
        retire(interval);
      }
      publish();
    }
    return null;
  }

  /** Probes get a small share of the work, and a large one when the time limit nears. */
  private @Nullable Task probe() {
    double share = run.secondsLeft() < 0.3 * run.settings().timeLimit() ? 0.5 : 0.1;
    if (best == null
        || (double) probingWork >= share * (double) (closingWork - WORK_BEFORE_PROBES)) {
      return null;
    }
    StopInterval interval = weakest();
    if (interval.probing || interval.probeLevel >= interval.level) {
      return null;
    }
    Rational gap = best.minus(interval.bound);
    Rational target =
        interval.bound.plus(gap.times(Rational.of(BigDecimal.valueOf(interval.probeShare))));
    Rational suggested = cutoff.bound(interval, interval.hints.easyDeadline);
    interval.hints.easyDeadline = 0;
    if (suggested.compareTo(target) > 0 && suggested.compareTo(best) < 0) {
      target = suggested;
      interval.probeLevel = Math.max(interval.probeLevel, (interval.level - 1) / 2 * 2 - 2);
    }
    // Rounding keeps the fraction short; any target between the bound and the best plan will do.
    target = Rational.of(BigDecimal.valueOf(target.toDouble())).min(best);
    FeasibilityQuery query = cutoff.query(interval, target);
    query = query == null ? null : routes.worthAsking(query, target);
    if (query == null || target.compareTo(interval.bound) <= 0) {
      interval.probeLevel++;
      return null;
    }
    interval.probing = true;
    return new Task(interval, query, interval.probeLevel, target, true);
  }

  /** Takes in the answer to a task, and the work that it took. */
  synchronized void report(Task task, FeasibilityAnswer answer, long work) {
    StopInterval interval = task.interval();
    if (task.probe()) {
      probingWork += work;
      interval.probing = false;
    } else {
      closingWork += work;
    }
    if (answer.route != null) {
      routes.add(answer.route);
      run.offer(answer.route);
      Rational before = best;
      best = run.best().map(Plan::cost).orElse(null);
      // The interval is asked again, now with a lower target or split around this route.
      interval.level = Math.min(interval.level, Math.max(0, task.level() - (task.probe() ? 0 : 2)));
      if (!Objects.equals(before, best)) {
        mergeAdjacent();
      }
    } else if (answer == FeasibilityAnswer.NO) {
      refuted(task);
    } else if (task.probe()) {
      interval.probeShare = Math.max(0.1, interval.probeShare * 0.8);
      interval.probeLevel++;
    } else {
      interval.outOfRoom |= answer == FeasibilityAnswer.OUT_OF_ROOM;
    }
    publish();
  }

  private void refuted(Task task) {
    StopInterval interval = task.interval();
    Rational target = task.target();
    if (interval.stop == FeasibilityQuery.NO_STOP) {
      raiseAll(task.query().deadline() + 1);
    }
    if (target == null || !task.probe()) {
      retire(interval);
    } else {
      interval.bound = interval.bound.max(target);
    }
  }

  private void raiseAll(long leastDuration) {
    for (StopInterval interval : intervals) {
      interval.leastDuration = Math.max(interval.leastDuration, leastDuration);
      interval.bound = interval.bound.max(cutoff.bound(interval, interval.leastDuration));
    }
  }

  private void split(StopInterval interval, FeasibilityQuery query) {
    long end = routes.endOfOpenPart(query, best);
    retire(interval);
    open(interval.part(query.from(), end));
    open(interval.part(end + 1, query.to()));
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

  private void open(StopInterval interval) {
    interval.bound = interval.bound.max(cutoff.bound(interval, interval.leastDuration));
    intervals.add(interval);
    run.count("boxes", 1);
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
      if (interval.leastDuration > cutoff.longest(interval.stop)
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
