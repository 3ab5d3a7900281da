package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.io.sensor.ReadingsLayout;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.testing.SharedData;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy that the defaults must reach on held-out units, given at most the threshold. */
class PublicHistoriesTest {
  private static List<Readings> read(String... files) {
    return ReadingsFile.histories(
            Arrays.stream(files).map(file -> SharedData.path("sensors/" + file)).toList(),
            List.of(),
            ReadingsLayout.FOUND,
            warning -> {})
        .units();
  }

  private static CrossValidation validate(@Nullable Double threshold, String... files) {
    return new HeldOutFits(read(files), Defaults.fitOptions(threshold)).validation().orElseThrow();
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

  @ParameterizedTest
  @CsvSource({
    "hust_battery_capacity.csv, 6.5",
    "cmapss_fd003_train.csv, 13",
    "cmapss_fd001_units_001_050.csv cmapss_fd001_units_051_100.csv, 10"
  })
  void largeSetsGetTheRegressionAndCoverEveryStage(String files, double error) {
    HeldOutFits fits = new HeldOutFits(read(files.split(" ")), Defaults.fitOptions(null), 5);
    CrossValidation validation = fits.validation().orElseThrow();
    assertThat(fits.whole().model().regression()).isNotNull();
    assertThat(100 * validation.wholeLife().model().error()).isLessThan(error);
    assertThat(validation.stages())
        .hasSize(3)
        .allSatisfy(
            stage -> assertThat(stage.comparison().model().coverage()).isBetween(0.84, 0.97));
    assertThat(fits.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "fd003, cmapss_fd003_train.csv, 13.5",
    "fd001, cmapss_fd001_units_001_050.csv cmapss_fd001_units_051_100.csv, 13"
  })
  void theOfficialTestEnginesAreForecastWell(String set, String files, double most) {
    DegradationModel model = ModelFit.of(read(files.split(" ")), Defaults.fitOptions(null)).model();
    List<ReadingsFile.VehicleLog> engines =
        ReadingsFile.fleet(
            SharedData.path("sensors/cmapss_" + set + "_test.csv"),
            model,
            ReadingsLayout.FOUND,
            null,
            warning -> {});
    List<CsvTable.Row> truths =
        CsvTable.read(SharedData.path("sensors/cmapss_" + set + "_test_rul.csv")).rows();
    assertThat(engines).hasSameSizeAs(truths).allMatch(engine -> engine.warnings().isEmpty());
    double squares = 0;
    for (int at = 0; at < engines.size(); at++) {
      double forecast = model.condition(engines.get(at).readings()).lifeLeft(0.5);
      squares +=
          Math.pow(Math.min(125, forecast) - Math.min(125, truths.get(at).cell(1).number()), 2);
    }
    assertThat(Math.sqrt(squares / engines.size())).isLessThan(most);
  }

  @Test
  void aBayesianModelOfTwoFaultModesIsUnsafeNearTheEnd() {
    FitOptions options = new FitOptions(null, Set.of(), null, false, null, 8, null);
    assertThat(new HeldOutFits(read("cmapss_fd003_train.csv"), options, 5).warnings())
        .anySatisfy(warning -> assertThat(warning).contains("at 90% of life", "do not plan"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"femto_bearing_rms.csv", "femto_bearing_channels.csv"})
  void bearingsSetOffTheWarningAndTheirBurstsAreNoRenewals(String file) {
    assertThat(read(file)).hasSize(17);
    assertThat(validate(null, file).warnings())
        .first()
        .asString()
        .contains("better than using no sensor");
  }
}
