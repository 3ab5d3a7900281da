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
final class Shapes {
  /** φ lies between e^-6 and e^4 times the signal's range from its healthy end. */
  private static final SearchInterval LOG_OFFSETS = new SearchInterval(-6, 4);

  private static final SearchInterval POWERS = new SearchInterval(-5, 5);

  private Shapes() {}

  /** The best transform of a family, or none if the signal is outside its domain. */
  static Optional<Transform> estimate(
      Family family, @Nullable Double power, Fleet fleet, List<Track> tracks) {
    double least = Math.min(fleet.threshold(), extreme(tracks, Direction.FALLING));
    double greatest = Math.max(fleet.threshold(), extreme(tracks, Direction.RISING));
    Direction direction = fleet.direction();
    double healthiest = direction == Direction.RISING ? least : greatest;
    double range = direction.gain(healthiest, fleet.threshold());
    if (family != Family.LINEAR && (range <= 0 || (family == Family.POWER && least <= 0))) {
      return Optional.empty();
    }
    DoubleFunction<Transform> shape =
        x ->
            switch (family) {
              case LINEAR -> new Transform(family, direction, 0, 0);
              case EXPONENTIAL ->
                  new Transform(
                      family,
                      direction,
                      healthiest - direction.sign() * range * Math.exp(x),
                      healthiest);
              case POWER -> new Transform(family, direction, x, least);
              case EXPONENTIAL_FROM_START ->
                  new Transform(family, direction, range * Math.exp(x), 0);
            };
    if (family == Family.LINEAR || power != null) {
      return Optional.of(shape.apply(power == null ? 0 : power));
    }
    double best =
        new BrentOptimizer(1e-6, 0.005)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(x -> logLikelihood(tracks, shape.apply(x))),
                GoalType.MAXIMIZE,
                family == Family.POWER ? POWERS : LOG_OFFSETS)
            .getPoint();
    return Optional.of(shape.apply(best));
  }

  private static double extreme(List<Track> tracks, Direction direction) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (Track track : tracks) {
      furthest = Math.max(furthest, direction.sign() * track.signal(track.mostWorn(direction)));
    }
    return direction.sign() * furthest;
  }

  private static double logLikelihood(List<Track> tracks, Transform transform) {
    List<Trend> trends = tracks.stream().map(track -> Trend.of(track, transform)).toList();
    Wear prior = Trend.prior(trends);
    return trends.stream().mapToDouble(trend -> trend.logLikelihood(prior)).sum();
  }
}
