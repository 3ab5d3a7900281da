package dev.pitstop.prognostics;

/**
 * In closed form, the time that a Brownian motion with a normally distributed drift takes to cover
 * a distance. With a known drift this is the inverse Gaussian distribution.
 *
 * @param distance from the present level to the threshold, above 0
 * @param horizon see {@link LifeDistribution#horizon}
 */
record FirstPassage(double distance, WienerProcess wear, double horizon)
    implements LifeDistribution {
  @Override
  public double survival(double time) {
    if (time <= 0) {
      return 1;
    }
    double noise = wear.noiseVariance();
    double spread = wear.spread(time);
    double ahead = (distance - wear.driftMean() * time) / spread;
    double tilt = 2 * wear.driftVariance() * distance / noise;
    double mirrored = (distance + (wear.driftMean() + tilt) * time) / spread;
    // The paths that crossed and came back. The exponential overflows for a quiet signal, but
    // times the density at `mirrored` it equals the density at `ahead`.
    double returned =
        mirrored >= 0
            ? NormalTail.density(ahead) * NormalTail.ratio(mirrored)
            : Math.exp(distance * (2 * wear.driftMean() + tilt) / noise)
                * NormalTail.above(mirrored);
    return Math.max(0, NormalTail.above(-ahead) - returned);
  }

  /** Newton's method on the logarithm of time, kept inside a bracket. */
  @Override
  public double quantile(double chance) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double time = distance / (Math.abs(wear.driftMean()) + wear.noiseVariance() / distance);
    for (int round = 0; round < 100; round++) {
      double excess = 1 - survival(time) - chance;
      if (Math.abs(excess) < 1e-7 * Math.min(chance, 1 - chance) || high - low < 1e-12 * low) {
        return time;
      }
      if (excess > 0) {
        high = time;
      } else {
        low = time;
      }
      double spread = wear.spread(time);
      double slope =
          distance / spread * NormalTail.density((distance - wear.driftMean() * time) / spread);
      double next =
          excess == 0 ? time : time * Math.exp(Math.max(-1, Math.min(1, -excess / slope)));
      time = next > low && next < high ? next : (low + high) / 2;
    }
    return Double.isInfinite(high) ? high : time;
  }
}
