package dev.pitstop.prognostics;

/**
 * How the transformed signal moves: with a drift (the paper's θ) that is fixed for one vehicle and
 * normally distributed, plus Brownian noise. It holds a fleet's prior or one vehicle's posterior.
 *
 * @param noiseVariance the variance that the noise adds per unit of time (σ²)
 */
public record WienerProcess(double driftMean, double driftVariance, double noiseVariance) {
  public WienerProcess {
    RangeChecks.require(true, "the drift's mean", driftMean, "a finite number");
    RangeChecks.requireNotNegative("the drift's variance", driftVariance);
    RangeChecks.requirePositive("the noise variance", noiseVariance);
  }

  /** Bayes' rule. Under Brownian noise the rise and the time that it took tell all about θ. */
  WienerProcess after(double rise, double time) {
    double gain = driftVariance / (driftVariance * time + noiseVariance);
    return new WienerProcess(
        driftMean + gain * (rise - driftMean * time), gain * noiseVariance, noiseVariance);
  }

  /** The standard deviation of the rise over a time. */
  double spread(double time) {
    return Math.sqrt(time * (driftVariance * time + noiseVariance));
  }

  /** The chance that the drift does not lead towards the threshold. */
  double chanceOfNoDrift() {
    if (driftVariance == 0) {
      return driftMean > 0 ? 0 : 1;
    }
    return NormalTail.above(driftMean / Math.sqrt(driftVariance));
  }
}
