package dev.pitstop.releases;

import static dev.pitstop.releases.Study.assertKeepsFields;
import static dev.pitstop.releases.Study.assertKeepsValues;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pitstop.cli.Cli;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A script written for 1.0.0 finds its commands, flags, solvers and JSON fields. */
class CommandLineKeptTest {
  private static final Pattern OPTION =
      Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+(?:, --[\\w-]+)*)(=?)");

  /** Nothing here writes, so the recorded files are read in place. */
  private final Study study = new Study(Study.RECORDED);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "solvers",
        "bench",
        "report",
        "verify",
        "export",
        "make",
        "generate",
        "fit",
        "forecast",
        "simulate",
        "completion"
      })
  void aCommandKeepsItsFlags(String command) throws IOException {
    Set<String> old = flags(study.text("help/" + command + ".txt"));
    assertThat(old).contains("--help", "-h");
    assertThat(flags(study.run(command + " --help").succeeded())).containsAll(old);
  }

  /** Each name of each option, with "=" after it if it needs a value. */
  private static Set<String> flags(String help) {
    Set<String> flags = new TreeSet<>();
    for (Matcher option = OPTION.matcher(help); option.find(); ) {
      if (option.group(1) != null) {
        flags.add(option.group(1) + option.group(3));
      }
      for (String name : option.group(2).split(", ")) {
        flags.add(name + option.group(3));
      }
    }
    return flags;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | proofs/example.result.json    | solve @cases/example.json --json
          0 | proofs/infeasible.result.json | solve @cases/infeasible.json --json
          0 | printed/iam.json    | solve @cases/example.json --solver iam --json
          0 | printed/mip.json    | solve @cases/example.json --solver mip --json
          0 | printed/solvers.json | solvers --json
          0 | model.json          | fit @history.csv --threshold 10 --json
          1 | printed/failed.json | verify @cases/example.json --route 2,1 --stop 2 --start 15 --json
          """)
  void everyFieldIsStillPrinted(int status, String file, String command) throws IOException {
    Cli now = study.run(command);
    assertThat(now.status()).as(now.err()).isEqualTo(status);
    JsonNode old = study.json(file);
    assertKeepsFields(old, Study.parse(now.out()));
    assertKeepsValues(old.get("format"), Study.parse(now.out()).path("format"));
  }

  @Test
  void everySolverKeepsItsNameAndItsParameters() throws IOException {
    Map<String, JsonNode> now = new HashMap<>();
    study.printed("solvers --json").get("solvers").forEach(s -> now.put(s.get("name").asText(), s));
    JsonNode old = study.json("printed/solvers.json").get("solvers");
    assertThat(now.keySet()).containsAll(old.findValuesAsText("name")).contains("exact");
    for (JsonNode solver : old) {
      assertKeepsFields(
          solver.get("defaults"), now.get(solver.get("name").asText()).get("defaults"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mip-warm", "mip-paper", "iam-quick", "iam-patient"})
  void everyPresetStillRuns(String preset) throws IOException {
    JsonNode result = study.printed("solve @cases/example.json --json --solver " + preset);
    assertThat(result.get("z").asDouble()).isEqualTo(58.72);
  }
}
