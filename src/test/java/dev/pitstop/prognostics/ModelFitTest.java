package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelFitTest {
  private static final FitOptions AT_TEN = Defaults.fitOptions(SimulatedFleet.THRESHOLD);
  private static final List<Readings> FLEET = SimulatedFleet.of(20, 5);

  private static Readings through(
      Readings unit, List<String> sensors, DoubleFunction<double[]> reading) {
    return new Readings(
        unit.unit(),
        sensors,
        IntStream.range(0, unit.size()).mapToDouble(unit::time).toArray(),
        IntStream.range(0, unit.size())
            .mapToObj(row -> reading.apply(unit.value(row, 0)))
            .toArray(double[][]::new));
  }

  private static List<Readings> threeSensors() {
    Random noise = new Random(1);
    return FLEET.stream()
        .map(
            unit ->
                through(
                    unit,
                    List.of("up", "down", "stuck"),
                    d -> new double[] {d + 0.05 * noise.nextGaussian(), 900 - 40 * d, 0.1}))
        .toList();
  }

  @Test
  void findsTheSimulatorsOwnModel() {
    DegradationModel model = ModelFit.of(SimulatedFleet.of(300, 1), AT_TEN).model();
    assertThat(model.transform().family()).isEqualTo(ModelFamily.EXPONENTIAL);
    assertThat(model.transform().parameter()).isCloseTo(SimulatedFleet.PHI, within(0.02));
    assertThat(model.prior().driftMean()).isCloseTo(SimulatedFleet.DRIFT_MEAN, withinPercentage(5));
    assertThat(Math.sqrt(model.prior().driftVariance()))
        .isCloseTo(SimulatedFleet.DRIFT_DEVIATION, withinPercentage(15));
    assertThat(Math.sqrt(model.prior().noiseVariance()))
        .isCloseTo(SimulatedFleet.NOISE_DEVIATION, withinPercentage(3));
    assertThat(model.meanLife()).isCloseTo(SimulatedFleet.MEAN_LIFE, withinPercentage(4));
  }

  @Test
  void aMirroredSignalGivesTheSameForecast() {
    List<Readings> falling =
        FLEET.stream()
            .map(unit -> through(unit, List.of("signal"), d -> new double[] {-d}))
            .toList();
    DegradationModel down = ModelFit.of(falling, Defaults.fitOptions(-10.0)).model();
    assertThat(down.transform().direction()).isEqualTo(SignalDirection.FALLING);
    assertThat(down.condition(falling.get(0).until(60)).lifeLeft(0.5))
        .isCloseTo(
            ModelFit.of(FLEET, AT_TEN).model().condition(FLEET.get(0).until(60)).lifeLeft(0.5),
            within(1e-6));
  }

  @Test
  void unitsThatNeverFailedStillCountTowardsTheMeanLife() {
    List<Readings> full = SimulatedFleet.of(80, 2);
    ModelFit cut = ModelFit.of(full.stream().map(unit -> unit.until(110)).toList(), AT_TEN);
    assertThat(cut.failures()).isBetween(5, 40);
    assertThat(cut.model().meanLife())
        .isCloseTo(ModelFit.of(full, AT_TEN).model().meanLife(), withinPercentage(4));
  }

  @Test
  void aFleetWithNoFailureIsFittedButNotValidated() {
    List<Readings> young = FLEET.stream().map(unit -> unit.until(60)).toList();
    ModelFit fit = ModelFit.of(young, AT_TEN);
    assertThat(fit.failures()).isZero();
    assertThat(fit.model().meanLife()).isCloseTo(125, withinPercentage(20));
    assertThat(new HeldOutFits(young, AT_TEN).validation()).isEmpty();
  }

  @Test
  void aDerivedThresholdIgnoresCensoredUnits() {
    List<Readings> units = List.of(FLEET.get(0), FLEET.get(1).until(20), FLEET.get(2).until(20));
    Set<String> censored = Set.of(FLEET.get(1).unit(), FLEET.get(2).unit());
    ModelFit fit =
        ModelFit.of(units, new FitOptions(null, censored, null, false, null, null, null));
    assertThat(fit.model().threshold()).isEqualTo(units.get(0).value(units.get(0).size() - 1, 0));
    assertThat(fit.failures()).isOne();
  }

  @Test
  void severalSensorsBecomeOneRisingSignal() {
    List<HealthSignal.Term> terms =
        ModelFit.of(threeSensors(), Defaults.fitOptions(null)).model().signal().terms();
    assertThat(terms.get(0).weight())
        .isPositive()
        .isCloseTo(-40 * terms.get(1).weight(), withinPercentage(1));
    assertThat(terms.get(2).weight()).isZero();
  }

  @Test
  void nothingOfAHeldOutUnitReachesItsModel() {
    List<Readings> units = threeSensors();
    List<Readings> altered = new ArrayList<>(units);
    altered.set(
        3,
        through(units.get(3).until(50), units.get(3).sensors(), d -> new double[] {d * d, -d, d}));
    FitOptions nothingFixed = Defaults.fitOptions(null);
    assertThat(ModelFit.holdingOut(3, 20, altered, nothingFixed))
        .isEqualTo(ModelFit.holdingOut(3, 20, units, nothingFixed));
    assertThat(ModelFit.holdingOut(4, 20, altered, nothingFixed))
        .isNotEqualTo(ModelFit.holdingOut(4, 20, units, nothingFixed));
  }

  @Test
  void validationScoresEachUnitByTheFitToTheOthers() {
    List<Readings> units = FLEET.subList(0, 5);
    ModelFit fit = ModelFit.of(units, AT_TEN);
    double[] errors = new double[5];
    for (int held = 0; held < 5; held++) {
      List<Readings> others = new ArrayList<>(units);
      double life = fit.lives().get(held).orElseThrow();
      Readings seen = others.remove(held).until(0.75 * life);
      errors[held] =
          Math.abs(
                  seen.age()
                      + ModelFit.of(others, AT_TEN).model().condition(seen).lifeLeft(0.5)
                      - life)
              / life;
    }
    CrossValidation.Checkpoint checkpoint =
        new HeldOutFits(units, AT_TEN).validation().orElseThrow().checkpoints().get(1);
    assertThat(checkpoint.comparison().model().error())
        .isCloseTo(Arrays.stream(errors).sorted().toArray()[2], within(1e-12));
  }

  @Test
  void intervalsAreCalibratedWhereTheModelIsTrue() {
    List<Readings> units = SimulatedFleet.of(400, 3);
    FitOptions options =
        new FitOptions(10.0, Set.of(), ModelFamily.EXPONENTIAL, false, null, 8, 0.0);
    CrossValidation validation = new HeldOutFits(units, options).validation().orElseThrow();
    assertThat(validation.wholeLife().units()).isEqualTo(400);
    assertThat(validation.wholeLife().model().coverage()).isBetween(0.86, 0.94);
    assertThat(validation.warnings()).isEmpty();
  }

  @Test
  void exactlyStraightHistoriesGiveExactLives() {
    double[] times = {0, 1, 2, 3, 4};
    List<Readings> units =
        IntStream.rangeClosed(1, 3)
            .mapToObj(unit -> Readings.of("u" + unit, times, new double[] {0, 2, 4, 6, 8}))
            .toList();
    Forecast forecast =
        Defaults.forecast(
            ModelFit.of(units, Defaults.fitOptions(7.0)).model(), units.get(0).until(1));
    assertThat(forecast.life().quantile(0.5)).isCloseTo(2.5, within(1e-4));
    assertThat(
            forecast.curve(new CostParameters(1000, 4000, 100, 1)).cheapest().time().doubleValue())
        .isCloseTo(250, within(1.0));
  }

  @Test
  void historiesThatCannotBeFittedSayWhy() {
    List<Readings> flat =
        FLEET.stream()
            .map(unit -> through(unit, List.of("signal"), d -> new double[] {1}))
            .toList();
    assertThatThrownBy(() -> ModelFit.of(flat, AT_TEN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no drift");
    assertThatThrownBy(() -> ModelFit.of(FLEET.subList(0, 2), AT_TEN))
        .hasMessageContaining("at least 3 units");
    assertThatThrownBy(() -> ModelFit.of(FLEET, Defaults.fitOptions(0.2)))
        .hasMessageContaining("rises from about 1");
    assertThatThrownBy(
            () -> ModelFit.of(FLEET.stream().map(unit -> unit.until(2)).toList(), AT_TEN))
        .hasMessageContaining("too few readings");
    assertThatThrownBy(
            () ->
                ModelFit.of(
                    threeSensors(),
                    new FitOptions(null, Set.of(), ModelFamily.POWER, false, null, null, null)))
        .hasMessageContaining("stays above 0");
  }
}
