package dev.pitstop.solver.routing;

import org.jspecify.annotations.Nullable;

/** Looks for the route that is back soonest. One object serves one instance and one thread. */
@FunctionalInterface
public interface Router {
  /**
   * Solves a routing problem. An exact router that is not cut short returns either a shortest route
   * with its duration as the bound, or no route and a bound above the cutoff.
   *
   * @param start a route to begin from, with the depot at both ends; it need not be feasible, and
   *     is not changed
   * @param cutoff only routes of at most this duration are of interest; at most {@link
   *     dev.pitstop.problem.Network#NEVER}
   */
  RoutingResult route(RoutingProblem problem, int @Nullable [] start, long cutoff);
}
