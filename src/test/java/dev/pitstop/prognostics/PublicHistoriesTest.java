package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.testing.SharedData;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that the defaults must reach, leave-one-unit-out, given at most the threshold. */
class PublicHistoriesTest {
  private static CrossValidation validate(@Nullable Double threshold, String... files) {
    List<Readings> units =
        ReadingsFile.histories(
            Arrays.stream(files).map(file -> SharedData.path("sensors/" + file)).toList(),
            List.of(),
            warning -> {});
    FitOptions options = Defaults.fitOptions(threshold);
    return CrossValidation.of(units, options, ModelFit.of(units, options)).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "alloy_a_crack.csv, 1.6, 12, 3, 3, 3",
    "gaas_laser.csv, 6, 15, 7, 5.5, 3.5",
    "virkler_crack.csv, 49.8, 68, 3.5, 2.5, 1.5"
  })
  void measuredSetsMeetTheirTargets(
      String file, double threshold, int failed, double half, double late, double last) {
    CrossValidation validation = validate(threshold, file);
    double[] targets = {half, late, last};
    for (int i = 0; i < targets.length; i++) {
      CrossValidation.Comparison found = validation.checkpoints().get(i).comparison();
      assertThat(found.units()).isEqualTo(failed);
      assertThat(100 * found.model().error()).isLessThanOrEqualTo(targets[i]);
      assertThat(found.model().coverage()).isGreaterThanOrEqualTo(0.8);
    }
    assertThat(validation.warnings()).isEmpty();
  }

  @Test
  void enginesThroughPcaBeatNoSensorLateInLife() {
    CrossValidation validation =
        validate(null, "cmapss_fd001_units_001_050.csv", "cmapss_fd001_units_051_100.csv");
    assertThat(validation.checkpoints().subList(1, 3))
        .allMatch(point -> point.comparison().units() == 100 && point.comparison().modelWins());
    assertThat(validation.wholeLife().modelWins()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"femto_bearing_rms.csv", "femto_bearing_channels.csv"})
  void bearingsSetOffTheWarning(String file) {
    assertThat(validate(null, file).warnings())
        .first()
        .asString()
        .startsWith("the model does no better than using no sensor");
  }
}
