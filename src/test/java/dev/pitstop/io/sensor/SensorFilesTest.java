package dev.pitstop.io.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.instance.CurvePoints;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.Defaults;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.ModelFamily;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SimulatedFleet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SensorFilesTest {
  private static final List<Readings> FLEET = SimulatedFleet.of(5, 1);

  @TempDir static Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));
  }

  private List<Readings> read(Path... files) {
    return ReadingsFile.histories(List.of(files), List.of(), ReadingsLayout.FOUND, warnings::add)
        .units();
  }

  private static ModelFit fit(ModelFamily family) {
    return ModelFit.of(FLEET, new FitOptions(10.0, Set.of(), family, false, null, null, null));
  }

  @ParameterizedTest
  @EnumSource(ModelFamily.class)
  void aModelReadsBackExactlyAndRepeatsItsWarnings(ModelFamily family) throws IOException {
    ModelFit fit = fit(family);
    Path path =
        file("model.json", ModelFile.text(fit, null, List.of("h.csv"), null, List.of("poor fit")));
    assertThat(ModelFile.read(path, warnings::add)).isEqualTo(fit.model());
    assertThat(warnings).containsExactly(path + ": poor fit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pitstop-model/1     | pitstop-model/2     | is newer
          "rising"            | "up"                | write "rising" or "falling"
          "phi": 0            | "phi": 9            | "transform": phi is
          "noiseVariance":    | "noise":            | unknown key
          '"meanLife": '      | '"meanLife": -'     | mean life is -
          "exponential"       | "cubic"             | choose one of linear
          """)
  void aDamagedModelIsRefusedWithItsPlace(String good, String bad, String cause)
      throws IOException {
    Path path =
        file(
            "bad.json",
            ModelFile.text(fit(ModelFamily.EXPONENTIAL), null, List.of(), null, List.of())
                .replace(good, bad));
    assertThatThrownBy(() -> ModelFile.read(path, warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bad.json, line")
        .hasMessageContaining(cause);
  }

  @Test
  void aForecastsCurveReadsBackExactly() throws IOException {
    Forecast forecast =
        Defaults.forecast(fit(ModelFamily.EXPONENTIAL).model(), FLEET.get(0).until(0));
    CostParameters costParameters = new CostParameters(1000, 4000, 3, 125);
    CostTable curve = forecast.curve(costParameters);
    Path path =
        file("forecast.json", ForecastFile.text(forecast, costParameters, curve, curve.warnings()));
    JsonValue json = JsonValue.read(path).requireFormat(ForecastFile.FORMAT);
    List<CostTable.Point> points =
        json.get("costCurve").list().stream()
            .map(JsonValue::list)
            .map(pair -> new CostTable.Point(pair.get(0).decimal(), pair.get(1).decimal()))
            .toList();
    assertThat(
            new CostTable(
                points, json.get("tableError").number(), CurvePoints.read(path).warnings()))
        .isEqualTo(curve);
  }

  @Test
  void historiesReadBackExactly() {
    ReadingsFile.write(FLEET, folder.resolve("fleet.csv"));
    assertThat(read(folder.resolve("fleet.csv"))).usingRecursiveComparison().isEqualTo(FLEET);
  }

  @Test
  void rowsAndColumnsMayComeInAnyOrderAndGapsAreReported() throws IOException {
    List<Readings> units =
        read(
            file(
                "a.csv",
                ";Vehicle;Time (h);oil;note;heat\n0;b;5;1,5;ok;7\n1;a;0;3;;9\n2;b;0;1;;6\n3;b;9;NA;;8\n4;b;0;1;;6\n"),
            file("c.csv", "heat,oil,time\n2,4,1\n3,5,2\n"));
    assertThat(units).extracting(Readings::unit).containsExactly("b", "c.csv");
    assertThat(units.get(0))
        .usingRecursiveComparison()
        .isEqualTo(
            new Readings(
                "b",
                List.of("oil", "heat"),
                new double[] {0, 5},
                new double[][] {{1, 6}, {1.5, 7}}));
    assertThat(units.get(1).value(0, 0)).isEqualTo(4);
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("not used: note"),
            second -> assertThat(second).contains("line 5"),
            third -> assertThat(third).contains("single reading", "\"a\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit,time,signal\\n                 | no readings
          unit,time\\na,1                     | no column holds
          unit,when,signal\\na,1,1            | time
          unit,time,signal\\na,1,1\\na,1,2    | line 3: unit "a" has two different readings
          unit,time,signal\\na,-1,1           | cannot be negative
          unit,time,signal\\na,1,high         | line 2, column "signal"
          unit,time,signal\\na,1,1e200        | too large
          unit,time,signal\\na,1,1\\n,2,2     | the unit is missing
          unit,time,s,s\\na,1,1,2             | named twice
          """)
  void badReadingsAreRefusedWithTheirCause(String text, String cause) throws IOException {
    Path path = file("bad.csv", text);
    assertThatThrownBy(() -> read(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void twoFilesMustNotShareAUnit() throws IOException {
    Path first = file("first.csv", "unit,time,signal\n1,0,1\n");
    Path second = file("second.csv", "unit,time,signal\n1,5,1\n");
    assertThatThrownBy(() -> read(first, second)).hasMessageContaining("is also in " + first);
  }
}
