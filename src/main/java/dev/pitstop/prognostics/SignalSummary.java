package dev.pitstop.prognostics;

/**
 * All that a forecast needs of a unit's readings.
 *
 * @param start the signal at the first reading
 * @param now the signal at the last reading
 * @param span the time between the two
 * @param age the age at the last reading
 */
record SignalSummary(double start, double now, double span, double age) {
  static SignalSummary of(SignalPath track, double smoothing) {
    return new SignalSummary(
        track.smoothed(0, smoothing),
        track.smoothed(track.size() - 1, smoothing),
        track.age() - track.time(0),
        track.age());
  }

  double rise(SignalTransform transform) {
    return transform.level(now, start) - transform.level(start, start);
  }

  double distance(double threshold, SignalTransform transform) {
    return transform.level(threshold, start) - transform.level(now, start);
  }

  WienerProcess update(WienerProcess prior, SignalTransform transform) {
    return prior.after(rise(transform), span);
  }

  /** A quantile of the time to a threshold: 0 once it is reached, and possibly infinite. */
  double lifeLeft(
      double chance, double threshold, SignalTransform transform, WienerProcess posterior) {
    double distance = distance(threshold, transform);
    return distance <= 0 ? 0 : new FirstPassage(distance, posterior, 0).quantile(chance);
  }
}
