package dev.pitstop.prognostics;

import java.util.List;

/**
 * One unit's transformed signal as a straight line, and its scatter about that line.
 *
 * @param squares the sum of squared departures of the steps from the line, each over its duration
 * @param logSlopes the transform's part in the likelihood
 */
record UnitTrend(double drift, double span, int steps, double squares, double logSlopes) {
  private static final int WEIGHTING_ROUNDS = 4;

  /** A small sample can show no spread beyond the noise; a prior with none would never learn. */
  private static final double LEAST_SPREAD = 0.05;

  /** Keeps a signal that is exactly straight from having no noise at all. */
  private static final double LEAST_NOISE = 1e-12;

  /** The trend of a track with at least two readings. */
  static UnitTrend of(SignalPath track, SignalTransform transform) {
    double start = track.signal(0);
    double span = track.age() - track.time(0);
    double level = transform.level(start, start);
    double drift = (transform.level(track.last(), start) - level) / span;
    double squares = 0;
    double logSlopes = 0;
    for (int row = 1; row < track.size(); row++) {
      double step = track.time(row) - track.time(row - 1);
      double next = transform.level(track.signal(row), start);
      double departure = next - level - drift * step;
      squares += departure * departure / step;
      logSlopes += transform.logSlope(track.signal(row), start);
      level = next;
    }
    return new UnitTrend(drift, span, track.size() - 1, squares, logSlopes);
  }

  /**
   * The prior by the method of moments. Each drift is weighted by its precision, so a short history
   * counts for little, and the part of their spread that the noise explains is taken out.
   */
  static WienerProcess prior(List<UnitTrend> trends) {
    double squares = 0;
    double size = 0;
    int freedom = 0;
    for (UnitTrend trend : trends) {
      squares += trend.squares;
      size += trend.drift * trend.drift * trend.span / trends.size();
      freedom += trend.steps - 1;
    }
    double noise = Math.max(squares / Math.max(1, freedom), Math.max(1e-200, LEAST_NOISE * size));
    double mean = 0;
    double variance = 0;
    for (int round = 0; round < WEIGHTING_ROUNDS; round++) {
      double total = 0;
      double sum = 0;
      for (UnitTrend trend : trends) {
        double precision = trend.precision(variance, noise);
        total += precision;
        sum += precision * trend.drift;
      }
      mean = sum / total;
      double scatter = 0;
      double explained = 0;
      double scale = 0;
      for (UnitTrend trend : trends) {
        double weight = trend.precision(variance, noise) / total;
        scatter += weight * (trend.drift - mean) * (trend.drift - mean);
        explained += weight * (1 - weight) * noise / trend.span;
        scale += weight * (1 - weight);
      }
      variance = scale > 0 ? Math.max(scatter - explained, LEAST_SPREAD * scatter) / scale : 0;
    }
    // A new unit also differs from the estimated mean by the error of that estimate.
    return new WienerProcess(mean, variance * (1 + 1.0 / trends.size()), noise);
  }

  private double precision(double driftVariance, double noise) {
    return 1 / (driftVariance + noise / span);
  }

  /** The log-likelihood of the untransformed readings, up to a constant. */
  double logLikelihood(WienerProcess wear) {
    double noise = wear.noiseVariance();
    double precision = precision(wear.driftVariance(), noise);
    double off = drift - wear.driftMean();
    return logSlopes
        - ((steps - 1) * Math.log(noise)
                + squares / noise
                - Math.log(precision)
                + off * off * precision)
            / 2;
  }
}
