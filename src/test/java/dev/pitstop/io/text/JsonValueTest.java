package dev.pitstop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.problem.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JsonValueTest {
  private static JsonValue line(String text) {
    return JsonValue.parse(text, Path.of("rows.jsonl"), 41);
  }

  @Test
  void aLineOfAFileKeepsItsNumberAndItsDigits() {
    JsonValue row = line("{\"a\": {\"b\": [0.10, \"x\\u001b\"]}, \"c\": null}");
    assertThat(row.get("a").get("b").list().get(0).decimal()).hasToString("0.10");
    assertThat(row.find("c")).isNull();
    assertThatThrownBy(() -> row.get("a").get("b").list().get(1).number())
        .hasMessage(
            "rows.jsonl, line 41, \"a.b[1]\": expected a number without quotes, found \"x\\u001b\"");
  }

  @Test
  void refusesWhatFollowsTheValueAndEndlessNesting() {
    assertThatThrownBy(() -> line("{} {}")).hasMessageContaining("line 41, column 4: more follows");
    assertThatThrownBy(() -> line("[".repeat(100_000))).isInstanceOf(InputException.class);
  }
}
