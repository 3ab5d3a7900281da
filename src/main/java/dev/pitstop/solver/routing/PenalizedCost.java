package dev.pitstop.solver.routing;

/**
 * What the search minimises: travel, plus penalties for warp and for returning after a goal.
 * Makespan alone is flat, as nothing before the last wait changes it. Less travel there leaves the
 * slack into which later customers can move.
 */
final class PenalizedCost {
  /** The prices of a tick, in ticks of travel. At these, travel does little but break ties. */
  private static final double OVERRUN = 50;

  private static final double WARP = 150;
  private static final double MAX_WARP = 1e6;
  private static final double LENIENT_OVERRUN = 1;
  private static final double LENIENT_WARP = 2;

  private double strictWarpWeight;
  private double warpWeight;
  private double overrunWeight;
  private long goal;

  void reset(long duration) {
    aimAt(duration);
    adapt(true);
  }

  void aimAt(long duration) {
    goal = duration;
  }

  /** A little warp can buy a much sooner return, so its price rises until routes are on time. */
  void adapt(boolean onTime) {
    strictWarpWeight = onTime ? WARP : Math.min(MAX_WARP, 2 * strictWarpWeight);
    beLenient(false);
  }

  /** Low prices let a descent cross late routes on its way to a short one. */
  void beLenient(boolean lenient) {
    warpWeight = lenient ? LENIENT_WARP : strictWarpWeight;
    overrunWeight = lenient ? LENIENT_OVERRUN : OVERRUN;
  }

  /** The most warp that costs no more than an amount. */
  long warpFor(double cost) {
    return (long) Math.min(cost / warpWeight, 0x1p60);
  }

  double penalty(long warp, long duration) {
    return warpWeight * (double) warp
        + overrunWeight * (double) TimeWindowSegment.excess(duration - goal);
  }

  /** The penalty of a route that has some warp so far and arrives at its last segment. */
  double penalty(long warp, long arrival, TimeWindowSegment rest) {
    return penalty(warp + rest.warp(arrival), rest.finish(arrival));
  }

  double penalty(WorkingTour tour) {
    return penalty(tour.warp(), tour.duration());
  }

  double cost(WorkingTour tour) {
    return (double) tour.travel() + penalty(tour);
  }
}
