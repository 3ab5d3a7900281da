package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.problem.InputException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RemainingLifeTest {
  private static DegradationModel linear(WienerProcess prior) {
    return new DegradationModel(
        new HealthSignal(List.of(new HealthSignal.Term("signal", 0, 1))),
        10,
        new SignalTransform(ModelFamily.LINEAR, SignalDirection.RISING, 0, 0),
        0,
        prior,
        100,
        null,
        null);
  }

  private static Readings readings(double... signal) {
    double[] times = new double[signal.length];
    Arrays.setAll(times, row -> 10.0 * row);
    return Readings.of("van", times, signal);
  }

  private static double integral(UnivariateFunction function, double from, double to) {
    return new IterativeLegendreGaussIntegrator(32, 1e-10, 1e-14)
        .integrate(10_000_000, function, from, to);
  }

  @Test
  void theTabulatedTailIsTheNormalTail() {
    for (double z = -8; z < 35; z += 0.0137) {
      assertThat(NormalTail.above(z))
          .isCloseTo(Erf.erfc(z / Math.sqrt(2)) / 2, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0,0.02",
    "0.1,0.0009,0.02",
    "0.1,0.0004,0.000001",
    "0.01,0.01,1",
    "-0.05,0.0001,0.5"
  })
  void theClosedFormIntegratesTheDensityOfTheFirstPassage(
      double mean, double variance, double noise) {
    FirstPassage passage = new FirstPassage(5, new WienerProcess(mean, variance, noise), 0);
    UnivariateFunction density =
        t ->
            5
                / t
                * new NormalDistribution(null, mean * t, Math.sqrt(variance * t * t + noise * t))
                    .density(5);
    for (double time : new double[] {20, 50, 80, 300}) {
      assertThat(1 - passage.survival(time)).isCloseTo(integral(density, 0, time), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5,0.1,0,0.02",
    "5,0.1,0.0009,0.02",
    "5,0.1,0,0.000001",
    "0.01,0.1,0.0009,0.5",
    "5,0.02,0.001,0.3"
  })
  void monteCarloAgreesWithTheClosedForm(
      double distance, double mean, double variance, double noise) {
    FirstPassage passage =
        new FirstPassage(distance, new WienerProcess(mean, variance, noise), 5000);
    SampledLife sampled = SampledLife.of(passage, 40_000, 1);
    for (double chance : new double[] {0.01, 0.05, 0.25, 0.5, 0.75}) {
      double slack = 4 * Math.sqrt(chance * (1 - chance) / 40_000);
      assertThat(1 - passage.survival(passage.quantile(chance))).isCloseTo(chance, within(1e-6));
      assertThat(1 - passage.survival(sampled.quantile(chance))).isCloseTo(chance, within(slack));
      assertThat(1 - sampled.survival(passage.quantile(chance))).isCloseTo(chance, within(slack));
    }
  }

  @Test
  void aKnownDriftGivesTheInverseGaussianMean() {
    SampledLife life =
        Defaults.forecast(linear(new WienerProcess(0.1, 0, 0.02)), readings(0, 2)).life();
    assertThat(life.mean()).isCloseTo(80, withinPercentage(0.5));
    assertThat(life.beyondHorizon()).isZero();
  }

  @Test
  void theSeedDecidesTheSample() {
    VehicleCondition condition =
        linear(new WienerProcess(0.1, 0.001, 0.02)).condition(readings(0, 2));
    assertThat(condition.sampleLife(500, 3).mean())
        .isEqualTo(condition.sampleLife(500, 3).mean())
        .isNotEqualTo(condition.sampleLife(500, 4).mean());
  }

  @Test
  void theUpdateIsBayesRuleOverEveryStep() {
    double[] signal = {1, 2.9, 3.5, 5.6};
    UnivariateFunction joint =
        drift -> {
          double density = new NormalDistribution(null, 0.1, 0.03).density(drift);
          for (int row = 1; row < signal.length; row++) {
            density *=
                new NormalDistribution(null, 10 * drift, Math.sqrt(0.2))
                    .density(signal[row] - signal[row - 1]);
          }
          return density;
        };
    double mass = integral(joint, -0.2, 0.4);
    double mean = integral(x -> x * joint.value(x), -0.2, 0.4) / mass;
    WienerProcess posterior =
        linear(new WienerProcess(0.1, 0.0009, 0.02)).condition(readings(signal)).posterior();
    assertThat(posterior.driftMean()).isCloseTo(mean, within(1e-9));
    assertThat(posterior.driftVariance())
        .isCloseTo(
            integral(x -> (x - mean) * (x - mean) * joint.value(x), -0.2, 0.4) / mass,
            within(1e-10));
  }

  @ParameterizedTest
  @EnumSource(ModelFamily.class)
  void aTransformRisesWithWearAndCanBeUndone(ModelFamily family) {
    for (SignalDirection direction : SignalDirection.values()) {
      double parameter =
          switch (family) {
            case EXPONENTIAL -> 3 - 2.0 * direction.sign();
            case POWER -> -0.9;
            default -> 0.5;
          };
      SignalTransform transform = new SignalTransform(family, direction, parameter, 3);
      for (double signal = -2.05; signal < 9; signal += 0.3) {
        double slope =
            (transform.level(signal + 1e-6, 4) - transform.level(signal - 1e-6, 4)) / 2e-6;
        assertThat(transform.signal(transform.level(signal, 4), 4)).isCloseTo(signal, within(1e-9));
        assertThat(direction.sign() * slope)
            .isCloseTo(Math.exp(transform.logSlope(signal, 4)), within(1e-6));
      }
    }
  }

  @Test
  void aVehiclePastTheThresholdHasNoLifeLeft() {
    Forecast forecast =
        Defaults.forecast(linear(new WienerProcess(0.1, 0.001, 0.02)), readings(0, 6, 11));
    CostTable curve = forecast.curve(new CostParameters(1000, 4000, 1, 1));
    assertThat(forecast.life().quantile(0.99)).isZero();
    assertThat(forecast.life().mean()).isZero();
    assertThat(curve.points())
        .singleElement()
        .satisfies(point -> assertThat(point.cost()).isEqualByComparingTo("200"));
    assertThat(curve.warnings()).anyMatch(warning -> warning.contains("already reached"));
  }

  @Test
  void aNewVehicleGetsTheFleetsForecast() {
    WienerProcess prior = new WienerProcess(0.1, 0.0001, 0.02);
    Forecast forecast = Defaults.forecast(linear(prior), readings(0));
    assertThat(forecast.condition().posterior().driftMean()).isEqualTo(0.1);
    assertThat(forecast.life().quantile(0.5)).isCloseTo(99, within(1.0));
    assertThat(forecast.curve(new CostParameters(1000, 4000, 1, 1)).warnings())
        .anyMatch(warning -> warning.contains("one reading"))
        .anyMatch(warning -> warning.contains("held flat"));
  }

  @Test
  void aDoubtfulDriftIsFlaggedAndARecedingSignalRefused() {
    DegradationModel model = linear(new WienerProcess(0.1, 0.01, 0.02));
    Forecast flat = Defaults.forecast(model, readings(1, 1, 1, 1));
    assertThat(flat.condition().warnings()).anyMatch(warning -> warning.contains("no drift"));
    assertThat(flat.life().quantile(0.95)).isInfinite();
    assertThatThrownBy(() -> Defaults.forecast(model, readings(5, 4, 3, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no drift towards the threshold of 10");
  }
}
