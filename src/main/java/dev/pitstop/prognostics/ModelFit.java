package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A model learnt from histories. It depends on those histories and the options, and on nothing
 * else.
 *
 * @param steps the most steps per unit from which the noise was estimated; empty for every reading
 * @param lives each unit's age at failure, in the order of the histories; empty if it never failed
 * @param completedLives the same, with a forecast for each unit that never failed
 */
public record ModelFit(
    DegradationModel model,
    OptionalInt steps,
    List<OptionalDouble> lives,
    List<Double> completedLives) {
  static final int FEWEST_UNITS = 3;
  private static final double LONGEST_ESTIMATE = 1.5;

  public ModelFit {
    lives = List.copyOf(lives);
    completedLives = List.copyOf(completedLives);
  }

  /** Learns the health signal, the threshold, the transform, the prior and any regression. */
  public static ModelFit of(List<Readings> histories, FitOptions options) {
    if (histories.size() < FEWEST_UNITS) {
      throw new InputException(
          "a fit needs the histories of at least %s units, not %s; name each in a column \"unit\", or give --unit-column or --wide"
              .formatted(FEWEST_UNITS, histories.size()));
    }
    for (String name : options.censored().stream().sorted().toList()) {
      if (histories.stream().noneMatch(unit -> unit.unit().equals(name))) {
        throw new InputException("the censored unit \"" + name + "\" is not in the histories");
      }
    }
    return learn(histories, options);
  }

  /** The whole fit again, without the units that one of the {@link HoldOutFolds} holds out. */
  static ModelFit holdingOut(int fold, int folds, List<Readings> histories, FitOptions options) {
    try {
      return learn(HoldOutFolds.training(histories, fold, folds), options);
    } catch (InputException e) {
      throw new InputException(
          "with unit " + histories.get(fold).unit() + " held out, " + e.getMessage(), e);
    }
  }

  private static ModelFit learn(List<Readings> histories, FitOptions options) {
    FleetSignals fleet = FleetSignals.of(histories, options);
    ModelSelection.Candidate chosen = ModelSelection.choose(fleet, options);
    double[] completed =
        fleet.units().stream()
            .mapToDouble(
                unit -> unit.life().orElseGet(() -> forecastLife(unit.track(), fleet, chosen)))
            .toArray();
    double meanLife = Arrays.stream(completed).average().orElseThrow();
    LifeRegression regression =
        options.allowsRegression() ? regression(fleet, options, chosen, completed, meanLife) : null;
    if (regression == null && !chosen.drifts()) {
      throw ModelSelection.noDrift(fleet, options);
    }
    return new ModelFit(
        new DegradationModel(
            fleet.signal(),
            fleet.threshold(),
            chosen.transform(),
            chosen.smoothing(),
            chosen.prior(),
            meanLife,
            regression,
            null),
        chosen.steps() == ModelSelection.EVERY_READING
            ? OptionalInt.empty()
            : OptionalInt.of(chosen.steps()),
        fleet.units().stream().map(FleetSignals.Unit::life).toList(),
        Arrays.stream(completed).boxed().toList());
  }

  /**
   * The regression, if it is asked for or forecasts better than the Bayesian model. Faults that
   * move the signal in opposite ways may leave that with no drift at all.
   */
  private static @Nullable LifeRegression regression(
      FleetSignals fleet,
      FitOptions options,
      ModelSelection.Candidate bayesian,
      double[] lives,
      double meanLife) {
    // A survivor's forecast may be ten lives long, and would then outweigh all that was measured.
    double longest =
        LONGEST_ESTIMATE
            * fleet.units().stream()
                .mapToDouble(unit -> unit.life().orElse(unit.track().age()))
                .max()
                .orElseThrow();
    double[] capped = Arrays.stream(lives).map(life -> Math.min(life, longest)).toArray();
    Optional<RegressionFit.Fitted> fitted =
        new RegressionFit(fleet, capped, meanLife).fit(options.threshold() != null);
    if (fitted.isEmpty() && options.regression()) {
      throw new InputException(
          "a regression needs the readings of at least %s failed units; choose another model"
              .formatted(RegressionFit.FEWEST_FAILURES));
    }
    return fitted
        .filter(
            found ->
                options.regression()
                    || !bayesian.drifts()
                    || ModelSelection.prefers(found, bayesian, fleet))
        .map(RegressionFit.Fitted::regression)
        .orElse(null);
  }

  /** Leaving out the units that never failed would leave out the longest lives. */
  private static double forecastLife(
      SignalPath track, FleetSignals fleet, ModelSelection.Candidate chosen) {
    SignalSummary seen = SignalSummary.of(track, chosen.smoothing());
    WienerProcess posterior = seen.update(chosen.prior(), chosen.transform());
    double left = seen.lifeLeft(0.5, fleet.threshold(), chosen.transform(), posterior);
    return seen.age()
        + (Double.isFinite(left) ? left : VehicleCondition.HORIZON_IN_LIVES * fleet.meanAge());
  }

  /** How many units failed. */
  public int failures() {
    return (int) lives.stream().filter(OptionalDouble::isPresent).count();
  }
}
