package dev.pitstop.solver.routing;

/**
 * What the search minimises: travel, plus penalties for warp and for returning after a goal.
 * Makespan alone is flat, as nothing before the last wait changes it. Less travel there leaves the
 * slack into which later customers can move.
 */
final class Objective {
  double warpWeight;
  double overrunWeight;
  long goal;

  double penalty(long warp, long duration) {
    return warpWeight * (double) warp + overrunWeight * (double) Math.max(0, duration - goal);
  }

  /** The penalty of a route that has some warp so far and arrives at its last segment. */
  double penalty(long warp, long arrival, Segment rest) {
    return penalty(warp + rest.warp(arrival), rest.finish(arrival));
  }

  double penalty(Tour tour) {
    return penalty(tour.warp(), tour.duration());
  }

  double cost(Tour tour) {
    return (double) tour.travel() + penalty(tour);
  }
}
