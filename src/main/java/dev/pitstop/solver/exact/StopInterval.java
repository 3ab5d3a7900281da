package dev.pitstop.solver.exact;

import dev.pitstop.problem.Rational;

/**
 * The plans that stop at one node within a range of start times, or those with no stop, with what
 * is known of them. Guarded by the {@link StopBranchAndBound} that holds it.
 */
final class StopInterval {
  final int stop;
  final SearchState state;
  final long from;
  final long to;

  /** No plan in the interval that beats the incumbent is shorter. */
  long leastDuration;

  /** Nor has less routing cost; without arc costs, that is the duration again. */
  long leastRouting;

  /** No plan in the interval that beats the incumbent is cheaper. */
  Rational bound = Rational.ZERO;

  /** The effort of the next attempt. */
  int level;

  /** The attempts with a bound that have left it open. */
  int failures;

  /** Whether its last "yes" took more than the cheapest searches. */
  boolean answeredLate;

  /** Whether it was split off an interval that had resisted the bounds. */
  boolean isPart;

  /** Whether an attempt on it is under way. */
  boolean busy;

  /** An attempt on it ran out of room when the memory was divided by this. */
  int outOfRoomAt = Integer.MAX_VALUE;

  /** Set once the interval is closed or split, which cancels the attempt on it. */
  volatile boolean retired;

  StopInterval(int stop, long from, long to, SearchState state) {
    this.stop = stop;
    this.from = from;
    this.to = to;
    this.state = state;
  }

  /** This interval and the next as one, which keeps what is known of both. */
  StopInterval joined(StopInterval next) {
    StopInterval joined = (level >= next.level ? this : next).part(from, next.to);
    joined.leastDuration = Math.min(leastDuration, next.leastDuration);
    joined.leastRouting = Math.min(leastRouting, next.leastRouting);
    joined.bound = bound.min(next.bound);
    joined.level = Math.min(level, next.level);
    return joined;
  }

  /** A part of this interval, which inherits what is known. */
  StopInterval part(long start, long end) {
    StopInterval part = new StopInterval(stop, start, end, state.inherited());
    part.leastDuration = leastDuration;
    part.leastRouting = leastRouting;
    part.bound = bound;
    return part;
  }
}
