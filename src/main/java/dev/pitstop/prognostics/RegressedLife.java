package dev.pitstop.prognostics;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * The remaining life that a regression gives. Between its quantiles, the target is linear in the
 * normal score; beyond them it has normal tails. It is cut off at 0, as the unit still runs.
 */
final class RegressedLife implements LifeDistribution {
  /** Added to a life, in mean lives, so that the last readings do not dominate the logarithm. */
  private static final double SHIFT = 0.1;

  private static final double[] SCORES = ResidualQuantiles.SCORES;
  private static final int MIDDLE = SCORES.length / 2;

  private final double[] targets;
  private final double meanLife;
  private final double running;

  /** Takes the quantiles of the target over. */
  RegressedLife(double[] targets, double meanLife) {
    // A prediction below every life would leave nothing to cut off.
    double lift = Math.max(0, target(0, meanLife) - targets[MIDDLE]);
    Arrays.setAll(targets, i -> targets[i] + lift);
    this.targets = targets;
    this.meanLife = meanLife;
    this.running = NormalTail.above(map(target(0, meanLife), targets, SCORES));
  }

  /** What the regression predicts in place of a remaining life. */
  static double target(double life, double meanLife) {
    return Math.log(life / meanLife + SHIFT);
  }

  /** The inverse of {@link #target}. */
  static double life(double target, double meanLife) {
    return Math.max(0, meanLife * (Math.exp(target) - SHIFT));
  }

  @Override
  public double survival(double time) {
    return time <= 0
        ? 1
        : Math.min(1, NormalTail.above(map(target(time, meanLife), targets, SCORES)) / running);
  }

  @Override
  public double quantile(double chance) {
    double score = Math.sqrt(2) * Erf.erfcInv(2 * (1 - chance) * running);
    return life(map(score, SCORES, targets), meanLife);
  }

  @Override
  public double horizon() {
    return Math.min(
        quantile(1 - 1e-7), VehicleCondition.HORIZON_IN_LIVES * Math.max(meanLife, quantile(0.5)));
  }

  /** A tail goes on with the slope of its whole half, as the last piece rests on few residuals. */
  private static double map(double x, double[] from, double[] to) {
    int above = SignalPath.countUntil(from, x);
    int one = Math.min(above, from.length - 1);
    int other = above == 0 || above == from.length ? MIDDLE : above - 1;
    return to[one] + (x - from[one]) * (to[other] - to[one]) / (from[other] - from[one]);
  }
}
