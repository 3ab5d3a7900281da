package dev.pitstop.prognostics;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * A remaining life by the paper's Monte Carlo procedure: draw a drift from the posterior, follow
 * the signal to the threshold, and collect the times.
 */
public final class SampledLife implements LifeDistribution {
  /** The number of paths where the user gives none. */
  public static final int DEFAULT_PATHS = 20_000;

  private static final int MIN_PATHS = 100;
  private static final int MAX_PATHS = 10_000_000;

  /** A step is this part of the time so far, or at first of the time of the earliest failures. */
  private static final double STEP = 0.02;

  private static final int KNOTS_PER_SIDE = 40;
  private static final int EVEN_QUANTILES = 5001;

  private final double[] lives;
  private final double horizon;
  private final double[] knotTimes;
  private final double[] knotSurvivals;

  /** The survival function joins a few quantiles, as every step of the sample would be a kink. */
  private SampledLife(double[] sortedLives, double horizon) {
    this.lives = sortedLives;
    this.horizon = horizon;
    int failures = SignalPath.countUntil(lives, horizon);
    int[] ranks = new int[2 * KNOTS_PER_SIDE + 3];
    for (int i = 1; i < ranks.length - 1; i++) {
      ranks[i] = (int) Math.round(failures * NormalTail.above((KNOTS_PER_SIDE + 1 - i) / 10.0));
    }
    ranks[ranks.length - 1] = failures;
    ranks = Arrays.stream(ranks).distinct().toArray();
    knotTimes = Arrays.stream(ranks).mapToDouble(rank -> rank == 0 ? 0 : lives[rank - 1]).toArray();
    knotSurvivals =
        Arrays.stream(ranks).mapToDouble(rank -> 1 - (double) rank / lives.length).toArray();
  }

  /** Rejects a number of paths that is too small or too large. */
  public static void checkPaths(int paths) {
    RangeChecks.require(
        paths >= MIN_PATHS && paths <= MAX_PATHS,
        "the number of paths",
        paths,
        "from " + MIN_PATHS + " to " + MAX_PATHS);
  }

  static SampledLife none() {
    return new SampledLife(new double[] {0}, 0);
  }

  /** A sample with no luck in it: evenly spaced quantiles of a distribution. */
  public static SampledLife evenly(LifeDistribution life) {
    double[] lives = new double[EVEN_QUANTILES];
    Arrays.setAll(lives, rank -> life.quantile((rank + 0.5) / lives.length));
    Arrays.sort(lives);
    return new SampledLife(lives, life.horizon());
  }

  static SampledLife of(FirstPassage passage, int paths, long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    double early = passage.quantile(0.01);
    double[] lives = new double[paths];
    for (int path = 0; path < paths; path++) {
      lives[path] = follow(passage, early, random);
    }
    Arrays.sort(lives);
    return new SampledLife(lives, passage.horizon());
  }

  private static double follow(FirstPassage passage, double early, RandomGenerator random) {
    WienerProcess wear = passage.wear();
    double drift = wear.driftMean() + Math.sqrt(wear.driftVariance()) * random.nextGaussian();
    double left = passage.distance();
    double time = 0;
    while (time < passage.horizon()) {
      double step = STEP * Math.max(time, early);
      double variance = wear.noiseVariance() * step;
      double next = left - drift * step - Math.sqrt(variance) * random.nextGaussian();
      // A path can cross and come back within a step. Leaving out that chance, which is a Brownian
      // bridge's, would make every life too long.
      double exponent = 2 * left * next / variance;
      if (next <= 0 || (exponent < 30 && random.nextDouble() < StrictMath.exp(-exponent))) {
        return time + step * left / (left + Math.abs(next));
      }
      left = next;
      time += step;
    }
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double survival(double time) {
    int next = SignalPath.countUntil(knotTimes, Math.max(0, time));
    if (next == knotTimes.length || horizon == 0) {
      return knotSurvivals[knotTimes.length - 1];
    }
    double part =
        (Math.max(0, time) - knotTimes[next - 1]) / (knotTimes[next] - knotTimes[next - 1]);
    return knotSurvivals[next - 1] + part * (knotSurvivals[next] - knotSurvivals[next - 1]);
  }

  /** The sample's quantile; infinite if it lies beyond the horizon. */
  @Override
  public double quantile(double chance) {
    int rank = (int) Math.ceil(chance * lives.length);
    double life = lives[Math.max(0, Math.min(lives.length, rank) - 1)];
    return life <= horizon ? life : Double.POSITIVE_INFINITY;
  }

  @Override
  public double horizon() {
    return horizon;
  }

  /** The mean, with a path that outlasts the horizon counted as ending there. */
  public double mean() {
    return Arrays.stream(lives).map(life -> Math.min(life, horizon)).average().orElseThrow();
  }

  /** The part of the paths that outlast the horizon. */
  public double beyondHorizon() {
    return knotSurvivals[knotTimes.length - 1];
  }
}
