package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A model learnt from histories. It depends on those histories and the options, and on nothing
 * else.
 *
 * @param steps the most steps per unit from which the noise was estimated; empty for every reading
 * @param lives each unit's age at failure, in the order of the histories; empty if it never failed
 */
public record ModelFit(DegradationModel model, OptionalInt steps, List<OptionalDouble> lives) {
  private static final int FEWEST_UNITS = 3;

  public ModelFit {
    lives = List.copyOf(lives);
  }

  /** Learns the health signal, the threshold, the transform and the prior. */
  public static ModelFit of(List<Readings> histories, FitOptions options) {
    if (histories.size() < FEWEST_UNITS) {
      throw new InputException(
          "a fit needs the histories of at least %s units, not %s; name each in a column \"unit\""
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
  public static ModelFit holdingOut(int fold, List<Readings> histories, FitOptions options) {
    try {
      return learn(HoldOutFolds.training(histories, fold), options);
    } catch (InputException e) {
      throw new InputException(
          "with unit " + histories.get(fold).unit() + " held out, " + e.getMessage(), e);
    }
  }

  private static ModelFit learn(List<Readings> histories, FitOptions options) {
    FleetSignals fleet = FleetSignals.of(histories, options);
    ModelSelection.Candidate chosen = ModelSelection.choose(fleet, options);
    double meanLife =
        fleet.units().stream()
            .mapToDouble(
                unit -> unit.life().orElseGet(() -> forecastLife(unit.track(), fleet, chosen)))
            .average()
            .orElseThrow();
    return new ModelFit(
        new DegradationModel(
            fleet.signal(),
            fleet.threshold(),
            chosen.transform(),
            chosen.smoothing(),
            chosen.prior(),
            meanLife),
        chosen.steps() == ModelSelection.EVERY_READING
            ? OptionalInt.empty()
            : OptionalInt.of(chosen.steps()),
        fleet.units().stream().map(FleetSignals.Unit::life).toList());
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
