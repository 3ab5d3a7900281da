package dev.pitstop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pitstop.problem.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonBindingTest {
  record Tour(
      String name,
      @Nullable Integer vehicles,
      List<Visit> visits,
      @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> tags,
      @JsonDeserialize(contentUsing = JsonBinding.AnyScalar.class) Map<String, String> notes,
      @Nullable Path file) {
    Tour {
      JsonBinding.require(vehicles == null || vehicles > 0, "vehicles", "must be 1 or more");
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  record Visit(double time) {
    Visit {
      if (time < 0) {
        throw new InputException("a time cannot be negative");
      }
    }
  }

  private static Tour read(String text) {
    return JsonBinding.read(JsonValue.parse(text, Path.of("t.json"), 1), Tour.class);
  }

  @Test
  void aRecordReadsBackAsItWasWritten() {
    Tour tour =
        new Tour("a", 2, List.of(new Visit(0.1)), List.of("x"), Map.of("k", "v"), Path.of("b"));

    assertThat(read(JsonBinding.line(tour))).isEqualTo(tour);
    assertThat(read(JsonBinding.pretty(tour))).isEqualTo(tour);
  }

  @Test
  void whatMayBeLeftOutIsNullOrEmpty() {
    Tour bare = new Tour("a", null, List.of(), List.of(), Map.of(), null);
    assertThat(read("{\"name\": \"a\", \"$schema\": {\"x\": 1}}")).isEqualTo(bare);
    assertThat(
            read(
                "{\"name\": \"a\", \"vehicles\": null, \"visits\": null, \"notes\": {\"k\": null}}"))
        .isEqualTo(bare);
  }

  @Test
  void annotationsAllowTheLooserForms() {
    assertThat(
            read(
                """
                {"name": "a", "vehicles": 3.0, "visits": [{"time": 1, "other": [2]}], "tags": "x",
                 "notes": {"k": 1.50}}
                """))
        .isEqualTo(
            new Tour("a", 3, List.of(new Visit(1)), List.of("x"), Map.of("k", "1.50"), null));
  }

  @Test
  void numbersKeepTheirDigitsAndInfinityIsNull() {
    record Figures(double far, BigDecimal exact, Map<String, Integer> own) {}
    Figures figures =
        new Figures(Double.POSITIVE_INFINITY, new BigDecimal("1.0E-7"), Map.of("n", 1));
    assertThat(JsonBinding.pretty(figures))
        .isEqualTo("{\n  \"far\": null,\n  \"exact\": 0.00000010,\n  \"own\": {\"n\": 1}\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "nme": "a"                            | line 2, "nme": unknown key; did you mean "name"?
          "vehicles": 1                         | line 1: the key "name" is missing; add it
          "name": null                          | line 2, "name": expected text in double quotes, found null
          "name": 3                             | line 2, "name": expected text in double quotes, found 3
          "name": "a", "vehicles": "3"          | line 2, "vehicles": expected a number without quotes, found "3"
          "name": "a", "vehicles": 2.5          | line 2, "vehicles": "2.5" is not a whole number
          "name": "a", "vehicles": 0            | line 2, "vehicles": must be 1 or more
          "name": "a", "visits": {"time": 1}    | line 2, "visits": expected a list in [ ], found an object
          "name": "a", "visits": [null]         | line 2, "visits[0]": expected an object in { }, found null
          "name": "a", "visits": [{"time": -1}] | line 2, "visits[0]": a time cannot be negative
          "name": "a", "visits": [{"time": NaN}] | line 2, "visits[0].time": "NaN" is not a finite number
          "name": "a", "tags": [1]              | line 2, "tags[0]": expected text
          "name": "a", "notes": {"k": []}       | line 2, "notes.k": expected a single value, found a list
          "name": "a", "notes": 1               | line 2, "notes": expected an object
          """)
  void anErrorNamesTheFileThePlaceAndTheValue(String members, String message) {
    assertThatThrownBy(() -> read("{\n" + members + "}"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.json, " + message);
  }
}
