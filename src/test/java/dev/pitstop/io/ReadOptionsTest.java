package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.Cli;
import dev.pitstop.io.text.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options for reading a network reach every place that reads it. */
class ReadOptionsTest {
  private static final List<String> FLAGS =
      List.of(
          "--columns",
          "ready=a,due=b",
          "--depot",
          "Yard",
          "--time-format",
          "clock",
          "--matrix-unit",
          "km",
          "--speed",
          "30");

  @TempDir Path folder;

  private Cli run(String command, Object... more) {
    Path sheet =
        Samples.write(folder.resolve("in/stops.csv"), "name,a,b\nMill,830,900\nYard,800,1700\n");
    Path matrix = Samples.write(folder.resolve("in/roads.csv"), "0,6\n5,0\n");
    List<Object> words = new ArrayList<>(List.of(command, sheet, "--matrix", matrix));
    words.addAll(FLAGS);
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  private String hash(String json) {
    return JsonValue.parse(json, folder, 1).get("instanceHash").text();
  }

  @Test
  void everyCommandReadsTheSameInstance() {
    String result = run("solve", "--json").succeeded();
    assertThat(JsonValue.parse(result, folder, 1).get("z").number()).isEqualTo(42);
    run("verify", Samples.write(folder.resolve("result.json"), result)).succeeded();
    run("review", Samples.write(folder.resolve("paper.csv"), "instance,cost\nstops,42\n"))
        .succeeded();
    assertThat(run("export", "--out", "-", "--format", "lp").succeeded()).contains(hash(result));
    run("make", "--out", folder.resolve("copy.json")).succeeded();
    run("make", "--link", "--out", folder.resolve("link.json")).succeeded();
    for (String made : List.of("copy.json", "link.json")) {
      assertThat(InstanceFiles.read(folder.resolve(made)).hash()).isEqualTo(hash(result));
    }
    assertThat(Cli.run("solve", folder.resolve("copy.json"), "--speed", 9).refused())
        .contains("leave out --speed");
  }

  @Test
  void workersSuitesAndLaterReportsHaveThem() throws IOException {
    String hash = hash(run("solve", "--json").succeeded());
    Path suite =
        Samples.write(
            folder.resolve("in/suite.json"),
            """
            {"format": "pitstop-suite/1", "instances": "stops.csv", "solvers": "exact",
             "readOptions": {"matrix": "roads.csv", "matrixUnit": "km", "speed": 99, "depot": "Yard",
                             "timeFormat": "clock", "columns": {"ready": "a", "due": "b"}}}
            """);
    Cli.run("bench", suite, "--speed", 30, "--out", folder.resolve("out")).succeeded();
    String row = Files.readString(folder.resolve("out/results.jsonl"));
    assertThat(hash(row)).isEqualTo(hash);
    assertThat(row).contains("\"OPTIMAL\"", "\"matrix\":\"../in/roads.csv\"");

    Path moved =
        Files.move(
            folder.resolve("out"), Files.createDirectory(folder.resolve("far")).resolve("out"));
    assertThat(Cli.run("report", moved).succeeded()).contains("1 plan priced again");
    Path elsewhere = Files.move(folder.resolve("in"), folder.resolve("elsewhere"));
    assertThat(Cli.run("report", moved, "--instances", elsewhere).succeeded())
        .contains("1 plan priced again");
  }

  @Test
  void aWrongValueIsRefusedWithTheChoices() {
    assertThat(Cli.run("solve", "absent", "--speed", "fast").refused()).contains("50km/h");
    assertThat(Cli.run("solve", "absent", "--time-unit", "d").refused()).contains("s, min or h");
  }
}
