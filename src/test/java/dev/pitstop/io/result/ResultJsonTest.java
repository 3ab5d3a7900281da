package dev.pitstop.io.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultJsonTest {
  static final Result FULL =
      new Result(
          new Result.Subject("Zürich \"1\"\n", "abc", 2, 1),
          new Result.Setup(
              "mip",
              "cpsat",
              "9",
              Map.of("form", "tight"),
              0.5,
              2,
              Long.MIN_VALUE,
              Environment.current()),
          Status.FEASIBLE,
          Limit.TIME,
          null,
          new Result.Bounds(0.1 + 0.2, 0.4, 1e-9, 0.35, 0.99),
          0.51,
          new StatedPlan(
              List.of(0, 1, 2, 0),
              new StatedPlan.Stop(2, new BigDecimal("0.000001")),
              BigDecimal.TEN),
          new Result.Details(
              List.of("careful"),
              List.of(new Result.TracePoint(0.1, null, 1e-9)),
              List.of(new Result.Iteration(0.2, 0.4, null, 3)),
              List.of(new Result.Tangent(0, Double.POSITIVE_INFINITY, 5, -1)),
              Map.of("nodes", Long.MAX_VALUE)));

  private static Result read(String text) {
    return ResultJson.read(JsonValue.parse(text, Path.of("r.json"), 1));
  }

  @Test
  void everyFieldComesBackFromBothLayouts() {
    assertThat(ResultJson.line(FULL)).hasLineCount(1);
    assertThat(read(ResultJson.line(FULL))).isEqualTo(FULL);
    assertThat(read(ResultJson.pretty(FULL))).isEqualTo(FULL);
    assertThat(ResultJson.pretty(FULL))
        .contains(
            "\n  \"plan\": {\"route\": [0, 1, 2, 0], \"maintenance\": {\"node\": 2, \"start\": 0.000001}, \"duration\": 10},\n");
  }

  @Test
  void whatIsAbsentIsWrittenAsNull() {
    assertThat(ResultJson.line(read("{\"status\": \"UNKNOWN\"}")))
        .contains(
            "\"z\":null", "\"lowerBound\":null", "\"gap\":null", "\"plan\":null", "\"limit\":null");
  }

  @Test
  void aMinimalResultAndALaterReleasesFieldsAreRead() {
    Result result =
        read(
            "{\"plan\": {\"route\": [0, 1, 0], \"new\": 1}, \"limit\": \"ENERGY\", \"new\": [{}], \"lowerBound\": -Infinity, \"upperBound\": 1e100, \"gap\": NaN}");

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.plan()).isEqualTo(new StatedPlan(List.of(0, 1, 0), null, null));
    assertThat(result.bounds()).isEqualTo(Result.Bounds.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"format": "pitstop-result/2"}  | newer than this Pitstop
          {"format": "sdm-tsptw/1"}       | another kind of file
          {"name": "x"}                   | this is no result
          {"status": "SOLVED"}            | is no status
          {"z": "5"}                      | a number without quotes
          {"plan": {"route": [0, 1.5]}}   | plan.route[1]
          """)
  void aFaultIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("r.json", message);
  }
}
