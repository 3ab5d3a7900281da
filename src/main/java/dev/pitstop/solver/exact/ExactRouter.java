package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.routing.Router;
import dev.pitstop.solver.routing.RoutingProblem;
import dev.pitstop.solver.routing.RoutingResult;
import org.jspecify.annotations.Nullable;

/** The exact search as a routing step: a best route with its proof, unless the run expires. */
public final class ExactRouter implements Router {
  private final Run run;
  private final MemoryBudget memory;
  private @Nullable ShortestTimes times;
  private @Nullable FeasibilitySearch feasibility;

  public ExactRouter(Run run) {
    this.run = run;
    this.memory = MemoryBudget.of(run, 1);
  }

  @Override
  public RoutingResult route(RoutingProblem problem, int @Nullable [] start, long cutoff) {
    try {
      if (memory.fits()) {
        return search(problem, start, cutoff);
      }
    } catch (OutOfMemoryError e) {
      feasibility = null;
    }
    run.stop(Limit.MEMORY);
    return RoutingResult.none(0);
  }

  private RoutingResult search(RoutingProblem problem, int @Nullable [] start, long cutoff) {
    Instance instance = run.instance();
    if (times == null || feasibility == null) {
      times = new ShortestTimes(instance, run.settings().timeLimit(), run::expired);
      feasibility = new FeasibilitySearch(run, times, null, BoundPolicy.USUAL, ThreadTeam.ALONE);
    }
    // The horizon covers waiting for a window or for the curve; this covers waiting for "from".
    long deadline = Math.min(problem.latest(0), instance.horizon() + Math.max(0, problem.from()));
    BestRouteSearch search =
        new BestRouteSearch(
            run,
            feasibility,
            new FeasibilityQuery(problem.stopNode(), problem.from(), problem.to(), deadline),
            cutoff,
            (query, bound) -> {});
    if (start != null) {
      search.offer(start.clone());
    }
    search.search(times, Integer.MAX_VALUE, Long.MAX_VALUE);
    if (search.outOfRoom()) {
      run.stop(Limit.MEMORY);
    }
    int[] route = search.route();
    if (route != null) {
      return RoutingResult.of(
          route, feasibility.routing.of(route, problem.duration(route)), search.lowerBound());
    }
    return RoutingResult.none(search.isSettled() ? Math.max(0, cutoff + 1) : search.lowerBound());
  }
}
