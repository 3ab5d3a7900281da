package dev.pitstop.cli.instance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.Cli;
import dev.pitstop.generate.PMedian;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.suite.SuiteFile;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakeCommandTest {
  private static final String CURVE = " --duration 15 --curve F/curve.csv";

  @TempDir Path folder;

  /** Runs a command in which F/ stands for the samples and T/ for the scratch folder. */
  private Cli run(String command) {
    return Cli.run(
        Arrays.stream(command.split(" "))
            .map(
                word ->
                    word.startsWith("T/")
                        ? folder.resolve(word.substring(2))
                        : word.replaceFirst("^F/", "instances/formats/"))
            .toArray());
  }

  private Instance make(String options) {
    run("make " + options + " --force --out T/made.json").succeeded();
    return InstanceFiles.read(folder.resolve("made.json"));
  }

  @Test
  void aTableWithItsMatrixAndCurveGivesTheLinkedSample() {
    String hash = InstanceFiles.read(Path.of("instances/formats/linked.json")).hash();
    Instance copied = make("F/customers.csv --matrix F/travel-times.csv" + CURVE);
    assertThat(copied.hash()).isEqualTo(hash);
    assertThat(copied.name()).isEqualTo("made");
    assertThat(run("solve T/made.json --solver iam").succeeded()).contains("Bäckerei Nord");
    assertThat(make("F/customers.csv --matrix F/travel-times.csv --link" + CURVE).hash())
        .isEqualTo(hash);
    assertThat(folder.resolve("made.json")).content().doesNotContain("travelTimes");
    assertThat(make("F/coordinates.txt --distance-rule nearest --nodes 4,2" + CURVE).hash())
        .isEqualTo(hash);
    assertThat(make("F/linked.json").hash()).isEqualTo(hash);
  }

  @Test
  void theDistanceRuleIsRecorded() {
    assertThat(make("F/coordinates.txt").warnings())
        .singleElement()
        .asString()
        .contains("euclidean");
    assertThat(make("F/coordinates.txt --distance-rule floor").warnings()).isEmpty();
    assertThat(JsonValue.read(folder.resolve("made.json")).get("source").get("distanceRule").text())
        .isEqualTo("floor");
    make("F/coordinates.txt --link");
    assertThat(JsonValue.read(folder.resolve("made.json")).get("distanceRule").text())
        .isEqualTo("euclidean");
  }

  @Test
  void anInstanceSuppliesWhatIsNotChanged() {
    Instance changed = make("F/linked.json --medians 3 --duration 2.5 --ignore-depot-window");
    assertThat(changed.capableNodes()).isEqualTo(PMedian.solve(changed.network(), 3).nodes());
    assertThat(changed.stopDuration()).isEqualTo(25);
    assertThat(changed.travel(0, 1)).isEqualTo(240);
    assertThat(changed.noStopLimit()).isEqualTo(900);
    assertThat(changed.enforceDepotWindow()).isFalse();
  }

  @Test
  void aCurveIsFittedToTheNetwork() {
    Instance made = make("F/matrix.txt --nodes 1 --dip 0.6 --least-cost 100" + CURVE);
    assertThat(made.noStopLimit()).isEqualTo(180);
    assertThat(made.curve().at(80)).isEqualTo(130.25);
    assertThat(made.curve().minimum()).isEqualByComparingTo("100");
  }

  @Test
  void aModelWithReadingsGivesTheCurveOfItsForecast() {
    String costParameters =
        " --time-scale 5 --weight 125 --failure-cost 3000 --paths 2000 --seed 4";
    String vehicle = "models/simulated.json models/simulated-readings.csv";
    String table = "F/customers.csv --duration 15 ";
    String direct =
        make(table + "--model " + vehicle.replace(" ", " --readings ") + costParameters).hash();
    for (String file : new String[] {"T/forecast.json", "T/forecast.csv"}) {
      run("forecast " + vehicle + costParameters + " --out " + file).succeeded();
      assertThat(make(table + "--curve " + file).hash()).isEqualTo(direct);
    }
  }

  @Test
  void aNamedLifeGivesThePapersCostRate() {
    Instance made = make("F/matrix.txt --nodes 1 --duration 1 --life exponential:100 --age 50");
    double survival = Math.exp(-1);
    double rate = (1000 * survival + 4000 * (1 - survival)) / (50 + 100 * (1 - survival));
    assertThat(made.curve().at(100 * made.scale().ticksPerUnit()) / rate).isBetween(0.998, 1.002);
  }

  @Test
  void aFolderGivesASuiteOrNothing() throws IOException {
    run("generate -n 5,6 --count 2 --slack 15 --out T/in/deep").succeeded();
    Files.writeString(folder.resolve("in/README.md"), "Notes");
    Path broken = Files.writeString(folder.resolve("in/zebra.txt"), "3\n0 1");
    String command = "make T/in --medians 2 --out T/suite" + CURVE;
    assertThat(run(command).refused()).contains("zebra.txt, line 2");
    assertThat(folder.resolve("suite/deep")).isEmptyDirectory();
    Files.delete(broken);
    assertThat(run(command).err()).contains("skipped README.md", "wrote 4 instances");
    assertThat(SuiteFile.read(folder.resolve("suite/suite.json")).instances())
        .hasSize(4)
        .startsWith("deep/n5w100p15-s1.json")
        .allMatch(
            file -> InstanceFiles.read(folder.resolve("suite/" + file)).capableNodes().size() == 2);
  }

  @ParameterizedTest
  @CsvSource({"generate -n 5, generate -n 6", "make F/matrix.txt, make F/matrix.txt --rate 2"})
  void aFileThatDiffersIsReplacedOnlyByForce(String first, String second) throws IOException {
    run(first + " --out T/file").succeeded();
    String before = Files.readString(folder.resolve("file"));
    run(first + " --out T/file").succeeded();
    assertThat(run(second + " --out T/file").refused()).contains("add --force");
    assertThat(folder.resolve("file")).hasContent(before);
    run(second + " --out T/file --force").succeeded();
    assertThat(folder.resolve("file")).content().isNotEqualTo(before);
  }

  @Test
  void aPositionThatIsAlsoAnotherNodesNameIsPointedOut() throws IOException {
    Files.writeString(
        folder.resolve("ids.csv"), "id,x,y,ready,due\n9,0,0,0,99\n2,1,1,0,99\n5,2,2,0,99\n");
    assertThat(run("make T/ids.csv --nodes 2" + CURVE).err())
        .contains("the node of that name is at 1");
  }

  @Test
  void aFinalSlashAsksForAFolder() {
    Cli.run("generate", "-n", 5, "--out", folder.resolve("new") + "/").succeeded();
    assertThat(folder.resolve("new/n5w100-s1.txt")).isRegularFile();
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    run("generate -n 5 --out T/net.txt").succeeded();
    Files.copy(Path.of("instances/formats/curve.csv"), folder.resolve("c.csv"));
    for (String input : new String[] {"T/net.txt", "T/c.csv"}) {
      assertThat(
              run("make T/net.txt --nodes 1 --duration 1 --curve T/c.csv --force --out " + input)
                  .refused())
          .contains("is an input");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          make F/matrix.txt --nodes 1 --duration 5 | add --curve, --life or --model
          make F/matrix.txt --nodes 1 --curve F/curve.csv | add --duration
          make F/matrix.txt --duration 5 --curve F/curve.csv | add --nodes LIST or --medians P
          make F/linked.json --nodes 6 | linked.json: capable node 6 does not exist; use 0 (the depot) to 5
          make F/linked.json --nodes OldMill | did you mean "Old Mill"?
          make F/linked.json --medians 6 | cannot choose 6 of 5 customers
          make F/linked.json --medians 1 --nodes 1 | keep one
          make F/linked.json --duration -1 | the maintenance duration is "-1"
          make F/linked.json --weight 5 | --weight has no effect without --life or --model
          make F/linked.json --life weibull:3,100 | add --age
          make F/linked.json --dip 0 | not after the departure
          make F/linked.json --link | leave out --link
          make F/matrix.txt --distance-rule floor | has no use
          make F/ | a folder needs --out
          generate -n 5001 | the number of customers is 5001; use 1 to 5000
          generate -n 5 --count 2 | add --out FOLDER
          generate -n 5 --style hard --width 101 | the width is 101; use 0 to 100
          """)
  void refusesWithTheFix(String command, String message) {
    assertThat(run(command).refused()).contains(message);
  }
}
