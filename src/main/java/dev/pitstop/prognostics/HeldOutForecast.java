package dev.pitstop.prognostics;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The forecasts of one held-out unit's age at failure, with its sensors and without, at one age.
 */
record HeldOutForecast(double life, LifeInterval model, LifeInterval baseline) {
  /** A median and a central 90% interval. */
  record LifeInterval(double low, double median, double high) {
    static LifeInterval of(DoubleUnaryOperator quantile) {
      return new LifeInterval(
          quantile.applyAsDouble(0.05), quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.95));
    }

    boolean holds(double life) {
      return low <= life && life <= high;
    }
  }

  /** Both forecasts come from a fit to other units, and from the readings seen so far. */
  static HeldOutForecast of(ModelFit others, Readings seen, double life) {
    VehicleCondition condition = others.model().condition(seen);
    double longest = VehicleCondition.HORIZON_IN_LIVES * others.model().meanLife();
    LifeInterval model =
        LifeInterval.of(chance -> seen.age() + Math.min(longest, condition.lifeLeft(chance)));
    double[] outlived =
        others.lives().stream()
            .flatMapToDouble(OptionalDouble::stream)
            .filter(other -> other > seen.age())
            .toArray();
    Percentile lives = new Percentile();
    lives.setData(outlived.length == 0 ? new double[] {seen.age()} : outlived);
    return new HeldOutForecast(
        life, model, LifeInterval.of(chance -> lives.evaluate(100 * chance)));
  }
}
