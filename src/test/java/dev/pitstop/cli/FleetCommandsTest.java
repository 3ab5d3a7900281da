package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.TwoFaultFleet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forecasts of a fleet, units of time, and the comparison day after day. */
class FleetCommandsTest {
  private static final String MODEL = "models/simulated.json";
  private static final String VEHICLE = MODEL + " models/simulated-readings.csv";
  private static final String FLEET = MODEL + " models/simulated-fleet.csv";
  private static final String MAKE =
      "make docs/example.json --model " + MODEL + " --readings models/simulated-readings.csv";

  @TempDir Path folder;

  /** An @ stands for the folder. */
  private Cli run(String line) {
    return Cli.run(
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  private JsonValue json(String line) {
    return JsonValue.parse(run(line + " --json").succeeded(), folder, 1);
  }

  private static double median(JsonValue vehicle) {
    return vehicle.get("remainingLife").get("median").number();
  }

  @Test
  void aFleetIsListedMostUrgentFirstAndAgreesWithSingleForecasts() {
    List<JsonValue> vehicles = json("forecast " + FLEET + " --fleet").get("vehicles").list();
    assertThat(vehicles).hasSize(8).extracting(FleetCommandsTest::median).isSorted();
    for (JsonValue vehicle : vehicles.subList(0, 3)) {
      assertThat(median(vehicle))
          .isCloseTo(
              median(json("forecast " + FLEET + " --unit " + vehicle.textOf("unit"))),
              withinPercentage(1));
    }
  }

  @Test
  void oneOddVehicleDoesNotHideTheOthersAndNamesStayText() throws IOException {
    Files.writeString(
        folder.resolve("odd.csv"),
        "unit,time,signal\nstuck,0,9\nstuck,200,0.7\n<i>,0,1\n<i>,50,3\nworn,0,1\nworn,90,11\n");
    String line = "forecast " + MODEL + " @odd.csv --fleet --html @fleet.html --out @fleet.csv";
    assertThat(json(line).get("vehicles").list())
        .extracting(one -> one.textOf("unit"))
        .containsExactly("worn", "<i>", "stuck");
    Cli again = run(line);
    assertThat(again.succeeded()).contains("past the threshold", "no forecast");
    assertThat(again.err()).contains("unit stuck: the signal shows no drift");
    assertThat(folder.resolve("fleet.html"))
        .content()
        .contains("&lt;i&gt;", "90% interval")
        .doesNotContain("<i>");
    assertThat(Files.readAllLines(folder.resolve("fleet.csv"))).hasSize(4);
  }

  @Test
  void aRegressionWithASettingIsStoredWholeAndMakesAnInstance() throws IOException {
    List<Readings> units = TwoFaultFleet.of(20, 1, true);
    ReadingsFile.write(units, folder.resolve("h.csv"));
    assertThat(run("fit @h.csv --folds 3 --model regression --out @m.json").succeeded())
        .contains("regression", "3 levels", "3 groups");
    assertThat(ModelFile.read(folder.resolve("m.json"), warning -> {}))
        .isEqualTo(
            ModelFit.of(units, new FitOptions(null, Set.of(), null, true, null, null, null))
                .model());
    run("forecast @m.json @h.csv --unit u1 --until 60 --html @f.html --out @f.json").succeeded();
    assertThat(folder.resolve("f.html")).content().contains("Age at failure");
    assertThat(run("make docs/example.json --curve @f.json").succeeded()).contains("costCurve");
    Files.writeString(
        folder.resolve("m.json"),
        Files.readString(folder.resolve("m.json"))
            .replace("\"coefficients\": [", "\"coefficients\": [1, "));
    assertThat(run("forecast @m.json @h.csv --unit u1").refused()).contains("do not match");
  }

  @Test
  void unitsAndTheMeanLifeGiveTheCurveOfTheOldFlags() {
    double meanLife = JsonValue.read(Path.of(MODEL)).get("meanLife").number();
    Cli said =
        run(
            "forecast "
                + VEHICLE
                + " --json --sensor-unit hours --route-unit min --weight mean-life");
    assertThat(said.succeeded())
        .isEqualTo(
            run("forecast " + VEHICLE + " --json --time-scale 60 --weight " + meanLife)
                .succeeded());
    assertThat(said.err()).isEmpty();
    assertThat(
            json("forecast " + VEHICLE + " --sensor-unit 1.5h --route-unit minutes")
                .get("timeScale")
                .number())
        .isEqualTo(90);
    assertThat(
            run("make docs/example.json --life exponential:100 --age 20 --weight mean-life")
                .succeeded())
        .contains("mean-life");
  }

  @Test
  void aRouteUnitMustBeThatOfTheClockTimes() throws IOException {
    Files.writeString(
        folder.resolve("clock.csv"),
        "name,x,y,open,close\ndepot,0,0,08:00,18:00\na,3,4,08:30,12:00\n");
    String line =
        "make @clock.csv --nodes 1 --duration 5 --life weibull:3,9 --age 5 --sensor-unit h --route-unit ";
    run(line + "minutes").succeeded();
    assertThat(run(line + "seconds").refused()).contains("write --route-unit minutes");
  }

  @Test
  void unsaidUnitsAreWarnedOf() {
    assertThat(run("forecast " + VEHICLE).err())
        .contains("warning: no units of time", "warning: no --weight");
    assertThat(run(MAKE).err()).contains("no units of time", "no --weight");
    assertThat(run(MAKE + " --dip 0.5 --least-cost 300").err())
        .doesNotContain("no units of time", "no --weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --sensor-unit hours                   | --route-unit minutes
          --route-unit minutes                  | --sensor-unit hours
          --sensor-unit km --route-unit minutes | not a unit of time
          --sensor-unit h --time-scale 60       | keep one
          --route-unit min --time-scale 60      | keep one
          --weight heavy                        | mean-life
          --fleet --unit a                      | keep one
          --fleet --paths 1                     | number of paths
          --age-from birth                      | first-reading
          """)
  void optionsThatDoNotFitAreRefused(String options, String cause) {
    assertThat(run("forecast " + VEHICLE + " " + options).refused()).contains(cause);
  }

  @Test
  void aModelsWarningIsRepeatedWhereverItIsUsed() {
    String poor = "models/simulated-history.csv --threshold 10 --power 4 --folds 3";
    run("fit " + poor + " --out @poor.json").succeeded();
    for (String line :
        List.of(
            "forecast @poor.json models/simulated-fleet.csv --fleet",
            MAKE.replace(MODEL, "@poor.json"),
            "simulate docs/example.json --capable 0 --runs 3 --history " + poor,
            "simulate docs/example.json --daily --runs 3 --history " + poor)) {
      assertThat(run(line).err()).as(line).contains("no better than using no sensor");
    }
  }

  @Test
  void aRouteOnWhichNoPlanStopsIsWarnedOf() {
    String line = "simulate docs/example.json --capable 0 --runs 6";
    assertThat(run(line + " --sensor-unit 16h --route-unit minutes").err()).contains("use --daily");
    assertThat(run(line).err()).doesNotContain("--daily");
    assertThat(run(line + " --daily").refused()).contains("--capable has no effect");
  }

  @Test
  void theDailyCostsFollowFromTheParts() throws IOException {
    String text = run("simulate docs/example.json --daily --runs 10 --out @out").succeeded();
    assertThat(folder.resolve("out/daily.txt")).hasContent(text);
    assertThat(folder.resolve("out/daily.html")).content().contains("True life known");
    double cost = 0;
    double hours = 0;
    for (CsvTable.Row part : CsvTable.read(folder.resolve("out/daily-parts.csv")).rows()) {
      if (part.cell(1).text().equals("periodic")) {
        cost += part.cell(9).number() + part.cell(10).number();
        hours += part.cell(7).number() * part.cell(5).number() / 60;
      }
    }
    List<CsvTable.Row> rows = CsvTable.read(folder.resolve("out/daily-costs.csv")).rows();
    assertThat(rows.get(1).cell(4).number()).isCloseTo(cost / hours, withinPercentage(1e-6));
    assertThat(rows.get(1).cell(6).number())
        .isCloseTo(100 * (cost / hours / rows.get(0).cell(4).number() - 1), within(1e-6));
  }
}
