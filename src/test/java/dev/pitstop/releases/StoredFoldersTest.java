package dev.pitstop.releases;

import static dev.pitstop.releases.Study.assertKeepsFields;
import static dev.pitstop.releases.Study.assertKeepsValues;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pitstop.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A results folder of 1.0.0, made from a suite with presets, is reported and resumed. */
class StoredFoldersTest {
  private Study study;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    study = Study.copyTo(folder);
  }

  @Test
  void itIsReportedWithTheSameValues() throws IOException {
    List<String> values = study.text("finished/report.solu").lines().toList();
    List<String> columns = columns();
    Cli report = study.run("report @finished");
    assertThat(report.succeeded()).contains("Audit passed", "10 runs", "10 plans priced again");
    assertThat(report.err()).doesNotContain("may be false");
    assertThat(study.text("finished/report.solu").lines()).containsAll(values).isNotEmpty();
    assertThat(columns()).containsAll(columns);
  }

  private List<String> columns() throws IOException {
    return List.of(study.text("finished/runs.csv").lines().findFirst().orElseThrow().split(","));
  }

  @ParameterizedTest
  @ValueSource(strings = {"terminal", "csv", "markdown", "latex", "solu", "html"})
  void itIsReportedInEveryFormat(String format) {
    assertThat(study.run("report @finished --format " + format).succeeded()).contains("58.72");
  }

  @Test
  void resumingFindsEveryRunByItsKey() throws IOException {
    List<JsonNode> before = study.rows("finished");
    Cli resumed = study.run("bench @suite.json --out @finished");
    resumed.succeeded();
    assertThat(resumed.err()).contains("10 of 10");
    List<JsonNode> after = study.rows("finished");
    assertThat(after).hasSameSizeAs(before);
    for (int at = 0; at < before.size(); at++) {
      assertKeepsValues(before.get(at), after.get(at), "/instanceFileAbsolute", "/known/source");
    }
  }

  @Test
  void aMissingRunIsMadeWithEveryFieldThatItHad() throws IOException {
    JsonNode lost = study.rows("finished").get(0);
    Path file = study.path("finished/results.jsonl");
    Files.write(file, Files.readAllLines(file).subList(1, 10));
    study.run("bench @suite.json --out @finished").succeeded();
    List<JsonNode> rows = study.rows("finished");
    assertThat(rows).hasSize(10);
    assertKeepsFields(lost, rows.get(9));
    for (String field : List.of("key", "z", "log", "memoryLimit", "seed", "timeLimit")) {
      assertKeepsValues(lost.get(field), rows.get(9).path(field));
    }
  }
}
