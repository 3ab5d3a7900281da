package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.routing.Router;
import dev.pitstop.solver.routing.Routing;
import dev.pitstop.solver.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/** The exact search as a routing step: a shortest route with its proof, unless the run expires. */
public final class ExactRouter implements Router {
  private final Run run;
  private final Workspace workspace;
  private @Nullable Distances distances;
  private @Nullable Oracle oracle;

  public ExactRouter(Run run) {
    this.run = run;
    this.workspace = Workspace.of(run, 1);
  }

  @Override
  public Routing route(RoutingProblem problem, int @Nullable [] start, long cutoff) {
    try {
      if (workspace.fits()) {
        return search(problem, start, cutoff);
      }
    } catch (OutOfMemoryError e) {
      oracle = null;
    }
    run.stop(Limit.MEMORY);
    return Routing.none(0);
  }

  private Routing search(RoutingProblem problem, int @Nullable [] start, long cutoff) {
    Instance instance = run.instance();
    if (distances == null || oracle == null) {
      distances = new Distances(instance, run.settings().timeLimit(), run::expired);
      oracle = new Oracle(run, distances, workspace, null, Oracle.BOUND_LEVEL);
    }
    long limit = Math.min(cutoff, problem.latest(0));
    // The horizon covers waiting for a window or for the curve; this covers waiting for "from".
    long deadline = Math.min(limit, instance.horizon() + Math.max(0, problem.from()));
    ShortestRoute search =
        new ShortestRoute(
            run,
            oracle,
            new Question(problem.stopNode(), problem.from(), problem.to(), deadline),
            bound -> {});
    if (start != null) {
      search.offer(start.clone());
    }
    search.search(distances, Integer.MAX_VALUE);
    if (search.outOfRoom()) {
      run.stop(Limit.MEMORY);
    }
    int[] route = search.route();
    if (route != null) {
      return Routing.of(route, problem.duration(route), search.lowerBound());
    }
    return Routing.none(
        search.lowerBound() > deadline ? Math.max(0, cutoff + 1) : search.lowerBound());
  }
}
