package dev.pitstop.prognostics;

import dev.pitstop.text.NumberText;

/**
 * Maps a signal to a level that rises along a straight line as a unit wears. A logarithm or power
 * goes on as its tangent beyond an edge, so that a healthier reading than any before has a level.
 *
 * @param parameter φ, the power, or the offset of φ from a unit's start; unused if linear
 * @param edge where the tangent takes over; used by the exponential and power families
 */
public record SignalTransform(
    ModelFamily family, SignalDirection direction, double parameter, double edge) {
  public SignalTransform {
    switch (family) {
      case EXPONENTIAL ->
          RangeChecks.require(
              direction.gain(parameter, edge) > 0,
              "phi",
              parameter,
              "on the healthy side of the edge, " + NumberText.estimate(edge));
      case POWER -> RangeChecks.requirePositive("the edge of a power model", edge);
      case EXPONENTIAL_FROM_START -> RangeChecks.requirePositive("the offset", parameter);
      case LINEAR -> {}
    }
  }

  /** The level at a value of the signal, for a unit whose signal began at {@code start}. */
  double level(double signal, double start) {
    if (family == ModelFamily.LINEAR) {
      return direction.sign() * signal;
    }
    double ratio = ratio(signal, start);
    double power = power();
    double curved = ratio - 1;
    if (ratio > 1) {
      curved = power == 0 ? Math.log(ratio) : Math.expm1(power * Math.log(ratio)) / power;
    }
    return family == ModelFamily.POWER ? direction.sign() * curved : curved;
  }

  /** The signal at a level; infinite where a negative power cannot reach that level. */
  double signal(double level, double start) {
    if (family == ModelFamily.LINEAR) {
      return direction.sign() * level;
    }
    double curved = family == ModelFamily.POWER ? direction.sign() * level : level;
    double power = power();
    double ratio = 1 + curved;
    if (curved > 0) {
      ratio = Math.exp(power == 0 ? curved : Math.log1p(Math.max(-1, power * curved)) / power);
    }
    return origin(start) + ratio * unit();
  }

  /** The logarithm of the level's slope, which makes likelihoods of two transforms comparable. */
  double logSlope(double signal, double start) {
    if (family == ModelFamily.LINEAR) {
      return 0;
    }
    return (power() - 1) * Math.log(Math.max(1, ratio(signal, start))) - Math.log(Math.abs(unit()));
  }

  private double power() {
    return family == ModelFamily.POWER ? parameter : 0;
  }

  /** 0 at the origin and 1 at the edge. */
  private double ratio(double signal, double start) {
    return (signal - origin(start)) / unit();
  }

  private double origin(double start) {
    return switch (family) {
      case EXPONENTIAL -> parameter;
      case EXPONENTIAL_FROM_START -> start - unit();
      case LINEAR, POWER -> 0;
    };
  }

  private double unit() {
    return switch (family) {
      case EXPONENTIAL -> edge - parameter;
      case EXPONENTIAL_FROM_START -> direction.sign() * parameter;
      case LINEAR, POWER -> edge;
    };
  }
}
