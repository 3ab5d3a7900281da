package dev.pitstop.solver.exact;

import dev.pitstop.problem.Rational;

/**
 * The plans that stop at one node within a range of start times, or those with no stop, with what
 * is known of them. Guarded by the {@link StopBranchAndBound} that holds it.
 */
final class StopInterval {
  final int stop;
  final SearchHints hints;
  final long from;
  final long to;

  /** No plan in the interval is shorter. */
  long leastDuration;

  /** No plan in the interval is cheaper. */
  Rational bound = Rational.ZERO;

  /** The effort of the next attempt to close the interval. */
  int level;

  /** The effort of the next attempt to raise its bound, and the share of its gap to try for. */
  int probeLevel;

  double probeShare = 0.7;
  boolean probing;
  boolean outOfRoom;

  /** Set once the interval is closed or split, which cancels the attempts on it. */
  volatile boolean retired;

  StopInterval(int stop, long from, long to, SearchHints hints) {
    this.stop = stop;
    this.from = from;
    this.to = to;
    this.hints = hints;
  }

  /** This interval and the next as one, which keeps what is known of both. */
  StopInterval joined(StopInterval next) {
    StopInterval joined = (level >= next.level ? this : next).part(from, next.to);
    joined.leastDuration = Math.min(leastDuration, next.leastDuration);
    joined.bound = bound.min(next.bound);
    joined.level = Math.min(level, next.level);
    return joined;
  }

  /** A part of this interval, which inherits what is known. */
  StopInterval part(long start, long end) {
    StopInterval part = new StopInterval(stop, start, end, hints.copy());
    part.leastDuration = leastDuration;
    part.bound = bound;
    return part;
  }
}
