package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.io.text.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histories and readings as loggers and spreadsheets write them. */
class LoggedReadingsTest {
  private static final Path FILES = Path.of("src/test/resources/sensors");

  @TempDir static Path folder;
  private static Path model;

  @BeforeAll
  static void fitTheCleanFile() {
    model = folder.resolve("clean.json");
    Cli fit = Cli.run("fit", FILES.resolve("clean.csv"), "--threshold", 10, "--out", model);
    assertThat(fit.err()).isEmpty();
  }

  private static JsonValue json(Cli run) {
    return JsonValue.parse(run.succeeded(), FILES, 1);
  }

  private static Cli fit(Path file, String options) {
    return Cli.run(
        Stream.concat(Stream.of("fit", file, "--json"), Stream.of(options.split(" "))).toArray());
  }

  private static Path file(String text) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "readings", ".csv"), text.replace("\\n", "\n"));
  }

  private static String clean() throws IOException {
    return Files.readString(FILES.resolve("clean.csv"));
  }

  private static double median(Cli forecast) {
    return json(forecast).get("remainingLife").get("median").number();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load-column.csv   | --threshold 10        | 515  | as settings do: load
          dropout.csv       | --threshold 80        | 515  | signal = 0 for unit D at time 100
          day-serials.csv   | --threshold 10        | 51.5 | B at 45040
          iso-dates.csv     | --threshold 10        | 51.5 | A at 2024-01-01
          padded.csv        | --threshold 10        | 515  | not used: Discharge Time (s)
          device-column.csv | --threshold 10        | 515  | ''
          wide.csv          | --threshold 10        | 515  | each is taken as one unit
          wide.csv          | --threshold 10 --wide | 515  | ''
          rul-column.csv    | --model linear        | 583  | the answer: RUL
          rul-column.csv    | --sensors wear,RUL    | 583  | RUL looks like the remaining life
          dropout.csv       | --threshold 80 --as-read | 315 | ''
          day-serials.csv   | --threshold 10 --age-from zero | 45151 | ''
          """)
  void aHistoryGivesItsMeanLifeAndSaysWhatWasDone(
      String name, String options, double life, String said) {
    Cli fit = fit(FILES.resolve(name), options);
    assertThat(json(fit).get("meanLife").number()).isCloseTo(life, withinPercentage(0.2));
    assertThat(json(fit).get("fit").get("failed").intValue()).isEqualTo(6);
    assertThat(fit.err()).contains(said);
  }

  @Test
  void aThresholdOnMixedSensorsIsWarnedOf() {
    assertThat(fit(FILES.resolve("load-column.csv"), "--threshold 10 --sensors wear,load").err())
        .contains("applied to the principal component");
  }

  @Test
  void textWithNoHeaderNeedsOnlyOptions() throws IOException {
    Path text =
        file(
            clean()
                .lines()
                .skip(1)
                .map(
                    line ->
                        (line.charAt(0) - 'A' + 1)
                            + line.substring(1).replace(',', ' ')
                            + " 100.0  \n")
                .collect(Collectors.joining()));
    assertThat(fit(text, "--threshold 10").refused()).contains("--unit-column 1 --time-column 2");
    for (String sensors : List.of("", " --sensors 3")) {
      JsonValue fitted =
          json(fit(text, "--threshold 10 --unit-column 1 --time-column 2" + sensors));
      assertThat(fitted.get("meanLife").number()).isCloseTo(515, within(0.2));
      assertThat(fitted.get("sensors").list())
          .singleElement()
          .satisfies(sensor -> assertThat(sensor.textOf("name")).isEqualTo("column 3"));
    }
  }

  @Test
  void unknownHeadingsAreNamedByOptions() throws IOException {
    Path odd = file(clean().replace("unit,time", "Wagen,Stunden"));
    assertThat(fit(odd, "--threshold 10").refused()).contains("--time-column", "Stunden");
    assertThat(fit(odd, "--threshold 10 --time-column Stunden").refused())
        .contains("--unit-column \"Wagen\"");
    assertThat(
            json(fit(odd, "--threshold 10 --time-column Stunden --unit-column Wagen"))
                .get("meanLife")
                .number())
        .isCloseTo(515, within(0.2));
  }

  @Test
  void unitsWithNoNamesArePartedWhereTheTimeStartsAgain() throws IOException {
    Cli fit = fit(file(clean().replaceAll("(?m)^\\w+,", "")), "--threshold 10");
    assertThat(json(fit).get("meanLife").number()).isCloseTo(515, within(0.2));
    assertThat(fit.err()).contains("starts again");
  }

  @Test
  void twoVehiclesAreNeverMerged() throws IOException {
    Path trucks = FILES.resolve("two-trucks.csv");
    assertThat(Cli.run("forecast", model, trucks).refused()).contains("2 units", "--fleet");
    assertThat(median(Cli.run("forecast", model, trucks, "--unit", "T1", "--json")))
        .isCloseTo(27, within(1.0));
    Cli early = Cli.run("forecast", model, trucks, "--fleet", "--until", 5, "--json");
    assertThat(json(early).get("vehicles").list()).hasSize(1);
    assertThat(early.err()).contains("unit T2 is left out");
    String text = Files.readString(trucks);
    assertThat(Cli.run("forecast", model, file(text.replace("T", ""))).refused())
        .contains("2 units");
    assertThat(Cli.run("forecast", model, file(text.replace("truck", "Wagen"))).refused())
        .contains("--unit-column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,signal\\n0,0\\n100,2\\n200,4\\n300,6\\n0,0.1\\n200,4.1\\n390,8.1      | starts again
          date,signal\\n2024-01-01,0.1\\n2025-01-25T02:00:00+02:00,8.1               | 2024-01-01
          date,signal\\n01.01.2024,0.1\\n25.01.2025,8.1                              | 2024-01-01
          date,signal\\n1/1/2024,0.1\\n1/25/2025 12:00 AM,8.1                        | 2024-01-01
          date,signal\\n1 Jan 2024,0.1\\n25-January-2025 00:00,8.1                   | 2024-01-01
          time,signal\\n45000,0.1\\n45390,8.1                                        | at 45000
          time,signal\\n0,0.1\\n100,2\\n200,4.2\\n390,8.1\\n400,-999                 | dropouts
          """)
  void aVehicleIsForecastFromItsPresentPart(String text, String said) throws IOException {
    Cli forecast = Cli.run("forecast", model, file(text), "--json", "--paths", 2000);
    assertThat(json(forecast).get("age").number()).isCloseTo(390, within(1e-6));
    assertThat(median(forecast)).isCloseTo(92, within(2.0));
    assertThat(forecast.err()).contains(said);
  }

  @Test
  void aRenewalIsNamed() {
    Path renewed = FILES.resolve("renewed-vehicle.csv");
    Cli forecast = Cli.run("forecast", model, renewed, "--json");
    assertThat(median(forecast)).isCloseTo(92, within(2.0));
    assertThat(forecast.out()).contains("at time 410", "renewal");
    assertThat(median(Cli.run("forecast", model, renewed, "--json", "--as-read")))
        .isCloseTo(180, within(3.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,signal\\n01/02/2024,1\\n03/04/2024,2 | the day or the month
          date,signal\\n2024-02-30,1                | no date "2024-02-30"
          date,signal\\n2024-02-03,1\\n17,2         | not a date
          time,signal\\nh,mm\\n0,1                   | units of measure
          unit,0,100\\nA,0,2\\nB,0,3                 | transpose
          time,age,signal\\n1,1,1                   | choose one with --time-column
          time,A,B\\n0,0,0\\n100,1,2                | --wide
          """)
  void whatIsAmbiguousIsRefusedWithItsCause(String text, String cause) throws IOException {
    assertThat(Cli.run("forecast", model, file(text)).refused()).contains(cause);
  }

  @Test
  void readingsInAnotherUnitAreConverted() throws IOException {
    Path hours = folder.resolve("hours.json");
    Cli.run(
            "fit",
            FILES.resolve("clean.csv"),
            "--threshold",
            10,
            "--sensor-unit",
            "h",
            "--out",
            hours)
        .succeeded();
    Cli forecast =
        Cli.run(
            "forecast",
            hours,
            file("Time (min),signal\n0,0.1\n23400,8.1"),
            "--route-unit",
            "minutes",
            "--json");
    assertThat(median(forecast)).isCloseTo(92, within(2.0));
    assertThat(json(forecast).get("timeScale").number()).isEqualTo(60);
    assertThat(forecast.err()).contains("from minutes to hours");
  }
}
