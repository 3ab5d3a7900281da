package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.TimeScale;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tiny, noisy, stuck and oddly scaled fleets get a sound answer or a message, never a crash. */
class AwkwardFleetsTest {
  private static List<Readings> fleet(Random random) {
    double timeUnit = Math.pow(10, random.nextInt(9) - 3);
    double signalUnit = Math.pow(10, random.nextInt(13) - 6) * (random.nextBoolean() ? 1 : -1);
    double noise = new double[] {0, 1e-6, 0.3, 3}[random.nextInt(4)];
    double start = new double[] {0, 1, -50, 1e6}[random.nextInt(4)];
    return IntStream.range(0, 3 + random.nextInt(4))
        .mapToObj(
            unit -> {
              double[] times = new double[2 + random.nextInt(12)];
              double[] signal = new double[times.length];
              int drift = random.nextInt(4);
              for (int row = 0; row < times.length; row++) {
                times[row] = row == 0 ? 0 : times[row - 1] + timeUnit * (1 + random.nextInt(3));
                signal[row] =
                    signalUnit
                        * (start + drift * times[row] / timeUnit + noise * random.nextGaussian());
              }
              return Readings.of("u" + unit, times, signal);
            })
        .toList();
  }

  @Test
  void everyFleetGetsACurveOrAMessage() {
    int answered = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      List<Readings> units = fleet(random);
      Readings first = units.get(0);
      FitOptions options =
          Defaults.fitOptions(random.nextBoolean() ? null : first.value(first.size() - 1, 0));
      try {
        ModelFit fit = ModelFit.of(units, options);
        new HeldOutFits(units, options)
            .validation()
            .ifPresent(found -> assertThat(found.wholeLife().model().error()).isFinite());
        Forecast forecast =
            Forecast.of(fit.model(), first.until(random.nextDouble() * first.age()), 200, 0);
        CostTable table = forecast.curve(new CostParameters(1000, 4000, 1, 1));
        assertThat(forecast.life().mean()).as("seed %d", seed).isFinite().isNotNegative();
        assertThat(
                table.error() <= CostParameters.TOLERANCE
                    || table.warnings().toString().contains("too coarse"))
            .as("seed %d", seed)
            .isTrue();
        assertThat(table.toCurve(new TimeScale(table.decimals())).minimum()).isPositive();
        answered++;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .containsPattern("drift|too few readings|failed at age 0|too far");
      }
    }
    assertThat(answered).isGreaterThan(100);
  }
}
