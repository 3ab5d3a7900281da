package dev.pitstop.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.Cli;
import dev.pitstop.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code verify} makes of other programs' tours. */
class OtherToursTest {
  static final Path CLAIMS = Path.of("src/test/resources/faults/claims");

  /** Only the order 3 1 4 2 is feasible. It drives 19, and is back at 44. */
  static final String FOUR =
      """
      5
      0 4 6 3 5
      4 0 3 2 3
      6 3 0 7 5
      3 2 7 0 6
      5 3 5 6 0
      0 90
      10 12
      38 40
      0 5
      20 22
      """;

  @TempDir Path folder;

  private Cli verify(String name, String text, Object... flags) throws IOException {
    Path instance = Files.writeString(folder.resolve("four.txt"), FOUR);
    Path tour = Files.writeString(folder.resolve(name), text.replace("/", "\n").replace('\'', '"'));
    return Cli.run(Stream.concat(Stream.of("verify", instance, tour), Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @CsvSource({"wait.tour, 1", "wait.sol, 0", "tour-key.json, 0", "permutation-table.txt, 0"})
  void theUsualFilesAreRead(String name, int from) {
    assertThat(Cli.run("verify", CLAIMS.resolve("wait.txt"), CLAIMS.resolve(name)).succeeded())
        .contains("back at 26", "numbered from " + from);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 1 4 2                                                   | 0 |
          0 3 1 4 2 0                                               | 0 |
          4 2 0 3 1                                                 | 0 |
          4 2 0 3 1 4                                               | 0 |
          3 1 4 2 5                                                 | 0 |
          1 4 2 5 3                                                 | 1 |
          1 -> 4 -> 2 -> 5 -> 3 -> 1                                | 1 |
          4,2,5,3                                                   | 1 |
          [0, 3, 1, 4, 2]                                           | 0 |
          0/3/1/4/2                                                 | 0 |
          5/0 3 1/4 2                                               | 0 |
          44/3 1 4 2                                                | 0 | 44
          44 3 1 4 2                                                | 0 | 44
          1 4 2 5 3 44.0                                            | 1 | 44.0
          3 1 4 2/44                                                | 0 | 44
          0-3-1-4-2-0 (cost 44)                                     | 0 | 44
          3 1 4 2 # cost: 44                                        | 0 | 44
          Route #1: 3 1 4 2/Route #2:/Cost 44                       | 0 | 44
          Route 1 : 3 1/4 2/Cost: 44,0                              | 0 | 44.0
          Makespan = 44/Tour:/1 4 2 5 3 1                           | 1 | 44
          COMMENT : Cost = 0_44/TOUR_SECTION/1/4/2/5/3/-1/-1/EOF    | 1 | 44
          NAME: x/TOUR_SECTION/2 5 3 1 4 -1                         | 1 |
          {'tour': [1, 4, 2, 5, 3], 'length': 44}                   | 1 | 44
          {'solution': {'routes': [[3, 1, 4, 2]], 'Cost': 44}}      | 0 | 44
          {'tour': '3 1 4 2', 'travel_time': 19, 'makespan': 44}    | 0 | 44
          {'route': [1, 4, 2, 5, 3, 1], 'z': 44}                    | 1 | 44
          # Instance four, by hand/3 1 4 2/Cost 44                  | 0 | 44
          four.txt 44 0 3 1 4 2                                     | 0 | 44
          """)
  void eachFormGivesTheSamePlanAndItsCostIsChecked(String text, int from, String cost)
      throws IOException {
    String out = verify("tour", text).succeeded();
    assertThat(out).contains("back at 44", "numbered from " + from).doesNotContain("; not checked");
    if (cost != null) {
      assertThat(out).contains("claimed      z " + cost);
      Cli wrong = verify("tour", text.replace("44", "43"));
      assertThat(wrong.out()).contains("z: claimed 43");
      assertThat(wrong.status()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 1 4 2/Cost 19                          | 1 | 19 is the route's travel time
          3 1 4 2/Travel time: 44                  | 1 | the figure is its makespan
          3 1 4 2/Travel time: 19                  | 0 | travel time  19
          3 1 4 2/Cost 440000                      | 1 | about 10000 times that
          3 1 4 2/Lower bound: 45                  | 1 | above the plan's cost
          3 1 4 2/Status: optimal                  | 0 | optimality were not checked
          3 1 4 2/Score 7                          | 0 | not checked: "Score 7"
          3 1 4 2/Cost 44 min                      | 0 | not checked: "Cost 44 min"
          {'tour': [3, 1, 4, 2], 'score': 7}       | 0 | not checked: "score"
          2 4 1 3                                  | 1 | in the opposite direction, the route is feasible
          TOUR_SECTION/1/2/4/5/3/-1                | 1 | node 3 (4 as given): starts at 12, closes at 5
          TOUR_SECTION/1/4/2/3/-1                  | 1 | node 4 (5 as given): never visited
          3 1 4 2 2                                | 1 | visited 2 times
          3 1 4 99                                 | 1 | node 99: does not exist
          3 1 x 4 2                                | 2 | line 1: "x" is not a node's number
          Route #1: 3 1/Route #2: 4 2              | 2 | line 2: a second route starts here
          3 1 4 2/1 3 4 2                          | 2 | line 2: a second route
          TOUR_SECTION/1 4 2 5 3 -1/1 2 -1         | 2 | line 3: a second route
          {'routes': [[3, 1], [4, 2]]}             | 2 | there are 2 routes
          Cost 44                                  | 2 | a tour that lists its nodes
          /                                        | 2 | the file is empty
          {'tour': [3, 1, 4, 2], 'cost': NaN}      | 0 | not checked: "cost NaN"
          instance,cost/other,44                   | 2 | has 0 results for
          """)
  void whatIsWrongOrUncheckedIsSaid(String text, int status, String words) throws IOException {
    Cli run = verify("tour", text);
    assertThat(run.out() + run.err()).contains(words);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aTourGetsItsCheapestStopUnlessOneIsGiven() throws IOException {
    Path tour = Files.writeString(folder.resolve("t.tour"), "TOUR_SECTION\n1\n2\n3\n-1\n");
    assertThat(Cli.run("verify", "docs/example.json", tour).succeeded())
        .contains("maintenance at node 2 from 15", "no stop is stated");
    assertThat(Cli.run("verify", "docs/example.json", tour, "--stop", 3, "--start", 12).succeeded())
        .contains("maintenance at node 2 from 12");
    assertThat(Cli.run("verify", "docs/example.json", "--route", "1,2,3", "--stop", 3).succeeded())
        .contains("maintenance at node 2 from 15", "numbered from 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void aTourSavedOnWindowsReadsTheSame(String charset) throws IOException {
    String text =
        (charset.equals("UTF-16") ? "" : "\uFEFF")
            + Files.readString(CLAIMS.resolve("wait.tour")).replace("\n", "\u00A0\r\n\r\n");
    Path tour = Files.writeString(folder.resolve("wait.tour"), text, Charset.forName(charset));
    assertThat(Cli.run("verify", CLAIMS.resolve("wait.txt"), tour).succeeded())
        .contains("claimed      z 26");
  }

  @Test
  void helsgaunsToursAreToldApartByTheirObjective() {
    Path instance = SharedData.path("tsptw/Dumas/n20w20.001.txt");
    assertThat(
            Cli.run("verify", instance, SharedData.path("formats/others/n20w20.001.387.tour"))
                .succeeded())
        .contains("claimed      z 387");
    assertThat(
            Cli.run("verify", instance, SharedData.path("formats/others/n20w20.001.378.tour"))
                .out())
        .contains("378 is the route's travel time", "FAILED");
  }
}
