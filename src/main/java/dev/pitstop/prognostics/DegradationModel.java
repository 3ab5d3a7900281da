package dev.pitstop.prognostics;

/**
 * What is known of a fleet before any one vehicle is looked at.
 *
 * @param threshold the health signal at failure (the paper's Λ)
 * @param smoothing a level is read from the readings within this time of it; 0 takes them as they
 *     are
 * @param prior how the transformed signal moves across the fleet
 * @param meanLife the fleet's mean age at failure
 */
public record DegradationModel(
    HealthSignal signal,
    double threshold,
    SignalTransform transform,
    double smoothing,
    WienerProcess prior,
    double meanLife) {
  public DegradationModel {
    RangeChecks.require(true, "the threshold", threshold, "a finite number");
    RangeChecks.requireNotNegative("the smoothing time", smoothing);
    RangeChecks.requirePositive("the mean life", meanLife);
  }

  /** The Bayesian update for one vehicle, as of its last reading. */
  public VehicleCondition condition(Readings readings) {
    return new VehicleCondition(this, signal.track(readings));
  }
}
