package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.text.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensorCommandsTest {
  private static final Path HISTORY = Path.of("models/simulated-history.csv");
  private static final Path READINGS = Path.of("models/simulated-readings.csv");
  private static final Path MODEL = Path.of("models/simulated.json");

  @TempDir static Path folder;

  private static Path instance() throws IOException {
    return Files.writeString(
        folder.resolve("case.json"),
        """
        {"format": "sdm-tsptw/1", "name": "<b>&_",
         "travelTimes": [[0,50,60,40], [50,0,30,70], [60,30,0,55], [40,70,55,0]],
         "timeWindows": [[0,900], [0,55], [0,900], [0,900]], "travelCostRate": 7.2,
         "maintenance": {"nodes": [1], "duration": 5, "costCurve": [[0, 1]]}}
        """);
  }

  @Test
  void theExamplesAreWhatTheirCommandsMake() {
    Path history = folder.resolve("history.csv");
    Path readings = folder.resolve("readings.csv");
    Path model = folder.resolve("model.json");
    Cli.run(
            "simulate",
            "--runs",
            30,
            "--seed",
            1,
            "--write-history",
            history,
            "--write-readings",
            readings)
        .succeeded();
    assertThat(history).hasSameTextualContentAs(HISTORY);
    assertThat(readings).hasSameTextualContentAs(READINGS);
    Cli fit = Cli.run("fit", history, "--threshold", 10, "--out", model);
    assertThat(fit.succeeded()).contains("leave-one-unit-out", "No sensor", "exponential");
    assertThat(fit.err()).isEmpty();
    Comparator<Double> near = (one, other) -> Math.abs(one - other) <= 1e-4 * Math.abs(one) ? 0 : 1;
    assertThat(ModelFile.read(model, warning -> {}))
        .usingRecursiveComparison()
        .withComparatorForType(near, Double.class)
        .isEqualTo(ModelFile.read(MODEL, warning -> {}));
  }

  @Test
  void fitSaysWhenItTakesTheThresholdFromTheData() {
    Cli fit = Cli.run("fit", HISTORY, "--model", "exponential", "--json");
    assertThat(JsonValue.parse(fit.succeeded(), MODEL, 1).get("threshold").number())
        .isCloseTo(10.3, within(0.3));
    assertThat(fit.err()).contains("no --threshold", "last reading");
  }

  @Test
  void aWrongModelsWarningFollowsItIntoTheForecast() {
    Path model = folder.resolve("linear.json");
    assertThat(Cli.run("fit", HISTORY, "--threshold", 10, "--power", 4, "--out", model).err())
        .contains("warning:", "no better");
    assertThat(Cli.run("forecast", model, READINGS, "--json").succeeded()).contains("no better");
  }

  @Test
  void theTimeScaleAndWeightChangeTheCurveButNotTheLife() {
    JsonValue plain =
        JsonValue.parse(Cli.run("forecast", MODEL, READINGS, "--json").succeeded(), MODEL, 1);
    Path out = folder.resolve("forecast.json");
    Path page = folder.resolve("forecast.html");
    assertThat(
            Cli.run(
                    "forecast",
                    MODEL,
                    READINGS,
                    "--time-scale",
                    10,
                    "--weight",
                    100,
                    "--out",
                    out,
                    "--html",
                    page)
                .succeeded())
        .contains("Remaining life, median", "T_min");
    JsonValue scaled = JsonValue.read(out);
    assertThat(scaled.get("remainingLife").get("median").number())
        .isEqualTo(plain.get("remainingLife").get("median").number());
    assertThat(scaled.get("tMin").number()).isCloseTo(10 * plain.get("tMin").number(), within(5.0));
    assertThat(scaled.get("lambda").number())
        .isCloseTo(100 * plain.get("lambda").number(), within(1.0));
    assertThat(page).content().contains("<svg", "Threshold", "Least cost");
  }

  @Test
  void oneUnitOfAHistoryCanBeForecastFromAnEarlierAge() {
    assertThat(Cli.run("forecast", MODEL, HISTORY).refused()).contains("30 units", "--unit");
    assertThat(Cli.run("forecast", MODEL, HISTORY, "--unit", "simulated-002").err())
        .contains("already reached");
    assertThat(
            Cli.run("forecast", MODEL, HISTORY, "--unit", "simulated-002", "--until", 41, "--json")
                .succeeded())
        .contains("\"age\": 40.0", "\"failed\": false");
  }

  @Test
  void anInputIsNeverWrittenOver() throws IOException {
    Path copy = Files.copy(HISTORY, folder.resolve("copy.csv"));
    assertThat(Cli.run("fit", copy, "--out", copy).refused()).contains("is an input");
    assertThat(copy).hasSameTextualContentAs(HISTORY);
  }

  @Test
  void simulateWritesEveryFormatAndShowsRunsWithNoPlan() throws IOException {
    Path out = folder.resolve("policies");
    String text = Cli.run("simulate", instance(), "--runs", 8, "--out", out).succeeded();
    assertThat(out.resolve("policies.txt")).hasContent(text);
    assertThat(out.resolve("policies.tex"))
        .content()
        .contains("\\begin{tabular}")
        .doesNotContain("<b>&_");
    assertThat(out.resolve("policies.html"))
        .content()
        .contains("True failure", "Failures in 100 runs")
        .doesNotContain("<b>&_");
    assertThat(Files.readAllLines(out.resolve("flexibility.csv"))).hasSize(1 + 3);
    // Node 1 closes at 55, and the window opens at 70.
    List<String> costs = Files.readAllLines(out.resolve("costs.csv"));
    List<String> header = List.of(costs.get(0).split(",", -1));
    String[] row = costs.get(1).split(",", -1);
    assertThat(row[header.indexOf("Periodic No plan")])
        .isEqualTo(row[header.indexOf("Runs")])
        .isEqualTo("8");
    double mean =
        Files.readAllLines(out.resolve("runs.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(run -> run[0].equals("costs") && run[3].equals("periodic"))
            .mapToDouble(run -> Double.parseDouble(run[11]) + Double.parseDouble(run[12]))
            .average()
            .orElseThrow();
    assertThat(Double.parseDouble(row[header.indexOf("Periodic Total")]))
        .isCloseTo(mean, within(1e-6));
  }

  @Test
  void badOptionsAreRefusedInOneLine() throws IOException {
    assertThat(Cli.run("simulate").refused()).contains("name an instance");
    assertThat(Cli.run("simulate", instance(), "--window", "80,90").refused())
        .contains("such as 0.9");
    assertThat(Cli.run("simulate", instance(), "--window", "0.9").refused())
        .contains("two fractions");
    assertThat(Cli.run("simulate", instance(), "--capable", 9).refused()).contains("9");
    assertThat(Cli.run("forecast", MODEL, READINGS, "--failure-cost", 5).refused())
        .contains("at least the planned cost");
    assertThat(Cli.run("forecast", MODEL, READINGS, "--paths", 0).refused())
        .contains("number of paths");
    assertThat(Cli.run("fit", HISTORY, "--censored", "nobody").refused()).contains("nobody");
  }
}
