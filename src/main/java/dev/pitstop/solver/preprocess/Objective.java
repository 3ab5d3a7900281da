package dev.pitstop.solver.preprocess;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The objective z = rate · τ + maintenance, in exact fractions and in both directions: from a bound
 * on the duration to a bound on z, and from a cost to beat to a deadline and a range of starts.
 */
public final class Objective {
  private final Instance instance;
  private final Rational rate;

  public Objective(Instance instance) {
    this.instance = instance;
    this.rate = instance.costPerTick();
  }

  /** The cost of a plan with this duration and this cost of maintenance. */
  public Rational cost(long duration, Rational maintenance) {
    return rate.times(duration).plus(maintenance);
  }

  /** The cost of a plan with no stop. No plan of the same duration costs less. */
  public Rational costWithoutStop(long duration) {
    return cost(duration, instance.noStopCost());
  }

  /**
   * The least cost of a stop at a node within a range, or of none for {@link TimeWindows#NO_STOP}.
   */
  public Rational leastMaintenance(int stop, long from, long to) {
    return stop == TimeWindows.NO_STOP
        ? instance.noStopCost()
        : instance.curve().minimumOver(from, to);
  }

  /** The longest duration that a plan with this choice of stop needs or may have. */
  public long longestOfInterest(int stop) {
    return Math.min(
        instance.horizon(), stop == TimeWindows.NO_STOP ? instance.noStopLimit() : Long.MAX_VALUE);
  }

  /**
   * The longest duration, up to a limit, that costs less than a target; -1 if there is none.
   *
   * @param target null where any cost will do
   */
  public long longestBelow(@Nullable Rational target, Rational maintenance, long limit) {
    if (target == null) {
      return limit;
    }
    long longest = longestWithin(target, maintenance, limit);
    if (longest < 0 || cost(longest, maintenance).compareTo(target) < 0) {
      return longest;
    }
    return rate.signum() == 0 ? -1 : longest - 1;
  }

  /** The longest duration, up to a limit, that costs at most a target; -1 if there is none. */
  public long longestWithin(Rational target, Rational maintenance, long limit) {
    Rational spare = target.minus(maintenance);
    if (spare.signum() < 0 || rate.signum() == 0) {
      return spare.signum() < 0 ? -1 : limit;
    }
    return spare.over(rate).floor().min(BigInteger.valueOf(limit)).longValueExact();
  }

  /** A range without the starts at either end at which even the least duration misses a target. */
  public Optional<StartRange> startsBelow(
      @Nullable Rational target, StartRange starts, long leastDuration) {
    return target == null
        ? Optional.of(starts)
        : starts.below(instance.curve(), target.minus(rate.times(leastDuration)));
  }
}
