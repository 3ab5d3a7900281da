package dev.pitstop.solver.exact;

import dev.pitstop.problem.Rational;
import dev.pitstop.solver.preprocess.StartRange;
import org.jspecify.annotations.Nullable;

/** Whether and where to split an interval. Any split is valid; it only decides the effort. */
final class BranchingRule {
  /** Most intervals close sooner, and splitting those would only repeat work. */
  private static final int FAILURES_BEFORE_SPLIT = 2;

  /** The cheap starts of an interval differ in cost by at most its gap divided by this. */
  private static final Rational GAP_PER_CORE = Rational.of(4);

  /** Or by the incumbent's cost divided by this: less would hardly change a deadline. */
  private static final Rational COST_PER_SMALLEST_CORE = Rational.of(200);

  private final CostCutoff cutoff;
  private final RoutePool routes;

  BranchingRule(CostCutoff cutoff, RoutePool routes) {
    this.cutoff = cutoff;
    this.routes = routes;
  }

  /**
   * The starts to split from those before and after them, or null to leave the interval whole.
   *
   * @param answered whether known routes answer the query, so that it must be split
   */
  @Nullable StartRange part(
      StopInterval interval, FeasibilityQuery query, boolean answered, @Nullable Rational best) {
    boolean hard =
        interval.failures >= (interval.isPart ? 2 : 1) * FAILURES_BEFORE_SPLIT
            || (answered && interval.state.multipliers != null);
    if (hard && best != null && interval.stop != FeasibilityQuery.NO_STOP) {
      // The deadline is set by the cheapest start, and is too lax for the expensive ones.
      Rational extra =
          best.minus(interval.bound).over(GAP_PER_CORE).max(best.over(COST_PER_SMALLEST_CORE));
      StartRange core = cutoff.cheapStarts(query, extra);
      if (4 * (core.to() - core.from()) < 3 * (query.to() - query.from())) {
        return core;
      }
    }
    if (!answered) {
      return null;
    }
    // Cutting off only what a hard-won route answers would cost another such search each time.
    long middle = query.from() + (query.to() - query.from()) / 2;
    return new StartRange(
        query.from(), interval.answeredLate ? middle : routes.endOfOpenPart(query, best));
  }
}
