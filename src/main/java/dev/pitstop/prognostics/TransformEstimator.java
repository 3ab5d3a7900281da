package dev.pitstop.prognostics;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/** Estimates φ or the power by maximum likelihood. */
final class TransformEstimator {
  /** φ lies between e^-6 and e^4 times the signal's range from its healthy end. */
  private static final SearchInterval LOG_OFFSETS = new SearchInterval(-6, 4);

  private static final SearchInterval POWERS = new SearchInterval(-5, 5);

  private TransformEstimator() {}

  /** The best transform of a family, or none if the signal is outside its domain. */
  static Optional<SignalTransform> estimate(
      ModelFamily family, @Nullable Double power, FleetSignals fleet, List<SignalPath> tracks) {
    double least = Math.min(fleet.threshold(), extreme(tracks, SignalDirection.FALLING));
    double greatest = Math.max(fleet.threshold(), extreme(tracks, SignalDirection.RISING));
    SignalDirection direction = fleet.direction();
    double healthiest = direction == SignalDirection.RISING ? least : greatest;
    double range = direction.gain(healthiest, fleet.threshold());
    if (family != ModelFamily.LINEAR
        && (range <= 0 || (family == ModelFamily.POWER && least <= 0))) {
      return Optional.empty();
    }
    DoubleFunction<SignalTransform> shape =
        x ->
            switch (family) {
              case LINEAR -> new SignalTransform(family, direction, 0, 0);
              case EXPONENTIAL ->
                  new SignalTransform(
                      family,
                      direction,
                      healthiest - direction.sign() * range * Math.exp(x),
                      healthiest);
              case POWER -> new SignalTransform(family, direction, x, least);
              case EXPONENTIAL_FROM_START ->
                  new SignalTransform(family, direction, range * Math.exp(x), 0);
            };
    if (family == ModelFamily.LINEAR || power != null) {
      return Optional.of(shape.apply(power == null ? 0 : power));
    }
    double best =
        new BrentOptimizer(1e-6, 0.005)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(x -> logLikelihood(tracks, shape.apply(x))),
                GoalType.MAXIMIZE,
                family == ModelFamily.POWER ? POWERS : LOG_OFFSETS)
            .getPoint();
    return Optional.of(shape.apply(best));
  }

  private static double extreme(List<SignalPath> tracks, SignalDirection direction) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (SignalPath track : tracks) {
      furthest = Math.max(furthest, direction.sign() * track.signal(track.mostWorn(direction)));
    }
    return direction.sign() * furthest;
  }

  private static double logLikelihood(List<SignalPath> tracks, SignalTransform transform) {
    List<UnitTrend> trends = tracks.stream().map(track -> UnitTrend.of(track, transform)).toList();
    WienerProcess prior = UnitTrend.prior(trends);
    return trends.stream().mapToDouble(trend -> trend.logLikelihood(prior)).sum();
  }
}
