package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeRegressionTest {
  private static final FitOptions FOUND = Defaults.fitOptions(null);
  private static final List<Readings> FLEET = TwoFaultFleet.of(40, 1, false);
  private static final DegradationModel MODEL = ModelFit.of(FLEET, FOUND).model();

  private static FitOptions forced(@Nullable Double threshold) {
    return new FitOptions(threshold, Set.of(), null, true, null, null, null);
  }

  /** The mean error of the median and the coverage, over five ages of each of some fresh units. */
  private static CrossValidation.Score score(DegradationModel model, List<Readings> units) {
    double error = 0;
    double held = 0;
    for (Readings unit : units) {
      for (double age : ModelSelection.evenAges(unit.age(), 5).toArray()) {
        VehicleCondition seen = model.condition(unit.until(age));
        double left = unit.age() - seen.age();
        error += Math.abs(Math.min(1000, seen.lifeLeft(0.5)) - left);
        held += seen.lifeLeft(0.05) <= left && left <= seen.lifeLeft(0.95) ? 1 : 0;
      }
    }
    return new CrossValidation.Score(error / (5 * units.size()), held / (5 * units.size()));
  }

  @Test
  void isChosenWhereNoThresholdIsCommonAndCoversFreshUnits() {
    List<Readings> fresh = TwoFaultFleet.of(200, 2, false);
    FitOptions bayesian = new FitOptions(null, Set.of(), null, false, null, 8, null);
    assertThat(MODEL.regression()).isNotNull();
    assertThat(score(MODEL, fresh).error())
        .isLessThan(0.7 * score(ModelFit.of(FLEET, bayesian).model(), fresh).error());
    assertThat(score(MODEL, fresh).coverage()).isBetween(0.84, 0.97);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void isNotChosenWhereThePapersModelIsTrue(long seed) {
    assertThat(
            ModelFit.of(SimulatedFleet.of(40, seed), Defaults.fitOptions(10.0))
                .model()
                .regression())
        .isNull();
  }

  @Test
  void nothingOfAHeldOutUnitReachesItsRegression() {
    List<Readings> altered = new ArrayList<>(FLEET);
    altered.set(3, TwoFaultFleet.of(1, 9, false).get(0));
    ModelFit without = ModelFit.holdingOut(3, 40, FLEET, FOUND);
    assertThat(without.model().regression()).isNotNull();
    assertThat(ModelFit.holdingOut(3, 40, altered, FOUND)).isEqualTo(without);
    assertThat(ModelFit.of(altered, FOUND).model().regression()).isNotEqualTo(MODEL.regression());
  }

  @Test
  void featuresUseNoLaterReading() {
    Readings unit = FLEET.get(0);
    List<HealthSignal> components = new PrincipalComponents(FLEET).leading(3);
    TrendFeatures whole = new TrendFeatures(unit, components, 100);
    for (int row = 0; row < unit.size(); row++) {
      assertThat(new TrendFeatures(unit.until(unit.time(row)), components, 100).at(row))
          .containsExactly(whole.at(row));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void givesAWholeDistributionAndACurve(double fraction) {
    Readings seen = FLEET.get(0).until(fraction * FLEET.get(0).age());
    LifeDistribution life = MODEL.condition(seen).remainingLife();
    Forecast forecast = Defaults.forecast(MODEL, seen);
    assertThat(life.survival(0)).isOne();
    for (double chance : Forecast.CHANCES) {
      assertThat(life.survival(life.quantile(chance))).isCloseTo(1 - chance, within(1e-6));
      assertThat(life.survival(forecast.life().quantile(chance)))
          .isCloseTo(1 - chance, within(1e-3));
    }
    assertThat(forecast.condition().failed()).isFalse();
    assertThat(forecast.curve(new CostParameters(1000, 4000, 10, 100)).error())
        .isLessThanOrEqualTo(CostParameters.TOLERANCE);
  }

  @Test
  void doesNotDependOnTheUnitOfTime() {
    List<Readings> slow = FLEET.stream().map(unit -> unit.retimed(0, 1024)).toList();
    assertThat(
            ModelFit.of(slow, FOUND).model().condition(slow.get(0).until(50 * 1024)).lifeLeft(0.5))
        .isCloseTo(
            1024 * MODEL.condition(FLEET.get(0).until(50)).lifeLeft(0.5), withinPercentage(1e-4));
  }

  @Test
  void survivorsKeepTheForecastFromBeingTooShort() {
    List<Readings> full = SimulatedFleet.of(80, 2);
    List<Readings> cut = full.stream().map(unit -> unit.until(120)).toList();
    Readings fresh = full.get(0).until(0);
    assertThat(ModelFit.of(cut, forced(10.0)).model().condition(fresh).lifeLeft(0.5))
        .isCloseTo(
            ModelFit.of(full, forced(10.0)).model().condition(fresh).lifeLeft(0.5),
            withinPercentage(6));
  }

  @Test
  void aGivenThresholdStillMeansFailure() {
    List<Readings> units = SimulatedFleet.of(12, 1);
    assertThat(ModelFit.of(units, forced(10.0)).model().condition(units.get(0)).failed()).isTrue();
    assertThatThrownBy(() -> ModelFit.of(units.subList(0, 7), forced(10.0)))
        .hasMessageContaining("at least 8 failed units");
  }

  @Test
  void warnsOfAVehicleUnlikeTheHistories() {
    Readings unit = FLEET.get(0).until(60);
    assertThat(MODEL.condition(unit).warnings()).isEmpty();
    assertThat(MODEL.condition(unit.retimed(0, 60)).warnings())
        .anyMatch(text -> text.contains("older than any"));
    assertThat(MODEL.condition(unit.rows(row -> unit.time(row) > 40)).warnings())
        .anyMatch(text -> text.contains("start only at"));
    double[][] huge = new double[unit.size()][unit.sensors().size()];
    Arrays.stream(huge).forEach(row -> row[0] = 500);
    assertThat(MODEL.condition(unit.withValues(huge)).warnings())
        .anyMatch(text -> text.contains("far outside"));
  }

  @Test
  void aSettingThatHidesTheWearIsTakenOut() {
    DegradationModel model = ModelFit.of(TwoFaultFleet.of(40, 1, true), FOUND).model();
    assertThat(MODEL.signal().settings()).isEmpty();
    assertThat(model.signal().settings())
        .singleElement()
        .satisfies(effect -> assertThat(effect.levels()).hasSize(3));
    assertThat(score(model, TwoFaultFleet.of(100, 2, true)).error())
        .isLessThan(1.15 * score(MODEL, TwoFaultFleet.of(100, 2, false)).error());
  }

  @Test
  void poorCoverageInOneStageIsWarnedOfThoughTheMeanIsGood() {
    BiFunction<Integer, Double, CrossValidation.Comparison> part =
        (units, coverage) ->
            new CrossValidation.Comparison(
                units,
                new CrossValidation.Score(0.1, coverage),
                new CrossValidation.Score(0.2, 0.9));
    BiFunction<Integer, Double, List<String>> warnings =
        (units, late) ->
            new CrossValidation(
                    List.of(),
                    part.apply(units, 0.82),
                    List.of(new CrossValidation.Stage(0.8, 1, part.apply(units, late))))
                .warnings();
    assertThat(warnings.apply(100, 0.45))
        .singleElement()
        .asString()
        .contains("45% from 80 to 100% of life", "do not plan");
    assertThat(warnings.apply(100, 0.65)).singleElement().asString().doesNotContain("do not plan");
    assertThat(warnings.apply(6, 0.67)).isEmpty();
  }
}
