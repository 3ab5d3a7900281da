package dev.pitstop.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.Cli;
import dev.pitstop.io.Workbooks;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewCommandTest {
  /** The order 1 2 drives 13 and is back at 26; 2 1 drives 13 too, and is back at 27. */
  private static final String OPEN = "3\n0 4 6\n4 0 3\n6 3 0\n0 60\n0 50\n20 40\n";

  /** No route waits, so each costs 13 under either objective. */
  private static final String PROMPT = OPEN.replace("20 40", "0 40");

  @TempDir Path folder;
  private Path instances;

  @BeforeEach
  void writeInstances() throws IOException {
    instances = Files.createDirectory(folder.resolve("instances"));
    Files.writeString(instances.resolve("open.txt"), OPEN);
    Files.writeString(instances.resolve("prompt.txt"), PROMPT);
    Files.writeString(instances.resolve("four.txt"), OtherToursTest.FOUR);
    Files.writeString(instances.resolve("none.txt"), OPEN.replace("0 50", "0 3"));
    Files.copy(Path.of("docs/example.json"), instances.resolve("example.json"));
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace(" / ", "\n") + "\n");
  }

  private Cli review(Object... words) {
    return Cli.run(Stream.concat(Stream.of("review", "-q", instances), Stream.of(words)).toArray());
  }

  private static List<JsonValue> rows(Cli run) {
    assertThat(run.out()).as(run.err()).isNotEmpty();
    return JsonValue.parse(run.out(), Path.of("output"), 1).get("rows").list();
  }

  private static String verdicts(Cli run) {
    return rows(run).stream()
        .map(row -> row.get("verdict").text())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          open,26,,,1 2            | OPTIMAL      | 0 | holds and is optimal
          open,26,26,optimal,1 2 3 | OPTIMAL      | 0 | numbered from 1
          open,27,20,,2 1          | HOLDS        | 0 | holds with a gap of 3.71%
          open,27,,optimal,2 1     | NOT_OPTIMAL  | 1 | the optimum is 26
          open,27,26.5,,2 1        | FALSE_BOUND  | 1 | its lower bound is 26.5, but the plan of exact costs 26
          open,27,27,,2 1          | FALSE_BOUND  | 1 | its lower bound is 27
          open,25,,,1 2            | MISPRICED    | 1 | z is 26 and its travel time 13
          open,13,,optimal,1 2     | TRAVEL_TIME  | 0 | that no route has less travel time
          open,13,14,,1 2          | FALSE_BOUND  | 1 | a route has the travel time 13
          four,44,,,1 3 4 2        | INFEASIBLE   | 1 | node 3: starts at 12, closes at 5
          four,44,,,3 1 4          | INFEASIBLE   | 1 | node 2: never visited
          open,26,,optimal,        | OPTIMAL      | 0 | A cost with no route
          prompt,13,,,1 2          | OPTIMAL      | 0 | it is optimal as z
          open,30,,,               | HOLDS        | 0 | 13.34%
          open,25,,,               | BELOW_BOUND  | 1 | a certificate shows that no plan costs less than 26
          open,13,,,               | UNCONFIRMED  | 0 | looks like travel times
          open,,26,,               | HOLDS        | 0 | Review passed
          open,,,infeasible,       | FALSE_BOUND  | 1 | it says that no plan exists
          none,,,infeasible,       | NO_PLAN      | 0 | holds: no plan exists
          none,26,,,               | BELOW_BOUND  | 1 | shows that no plan exists
          example,58.7,58.7,,1 2   | OPTIMAL      | 0 | 58.72
          example,58.70,,,1 2      | MISPRICED    | 1 | claimed 58.70
          example,59,59,optimal,   | OPTIMAL      | 0 | 58.72
          """)
  void eachKindOfRowGetsItsVerdict(String row, String verdict, int status, String words)
      throws IOException {
    Path table = file("table.csv", "instance,cost,lb,status,route / " + row);
    assertThat(verdicts(review(table, "--json"))).isEqualTo(verdict);
    Cli run = review(table);
    assertThat(run.out().replaceAll("\\s+", " ")).contains(words);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          instance,cost,route / prompt,13,1 2                              | OPTIMAL
          instance,cost,route / open,13,1 2 / prompt,13,1 2                | TRAVEL_TIME TRAVEL_TIME
          instance,cost / open,13 / prompt,13                              | UNCONFIRMED UNCONFIRMED
          instance,cost / open,26 / four,44 / open,13                      | OPTIMAL OPTIMAL BELOW_BOUND
          instance,cost,route / open,26,1 2 / open,27,2 1 / open,13,1 2    | OPTIMAL HOLDS MISPRICED
          instance,cost,route / open,13,1 2 / open,13,2 1 / open,26,1 2    | TRAVEL_TIME TRAVEL_TIME OPTIMAL
          instance,makespan,route / open,13,1 2                            | MISPRICED
          instance,travel time,route / prompt,13,1 2 / open,26,1 2         | TRAVEL_TIME MISPRICED
          instance,travel time / open,13 / open,5                          | UNCONFIRMED BELOW_BOUND
          """)
  void aTravelTimeIsNamedAndIsNeverCalledOptimal(String table, String expected) throws IOException {
    Cli run = review(file("table.csv", table), "--json");
    assertThat(verdicts(run)).isEqualTo(expected);
    for (JsonValue row : rows(run)) {
      String verdict = row.get("verdict").text();
      if (verdict.equals("MISPRICED")) {
        assertThat(row.get("findings").list().get(0).text()).contains("travel time", "waiting");
      }
      if (verdict.equals("TRAVEL_TIME")) {
        assertThat(row.find("gap")).isNull();
        assertThat(row.find("lowerBound")).isNull();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          Instance;Cost;LB;Gap (%) / open;27,0;26;3,70 / open;27,0;26;0                        ! HOLDS INCONSISTENT
          instance,z,lb,gap / open,27,26,0.037 / open,27,26,3.85 / open,27,26,9                ! HOLDS HOLDS INCONSISTENT
          instance,cost,optimum / open,27,26 / open,27,27                                      ! HOLDS OPTIMAL HOLDS NOT_OPTIMAL
          instance,optimum,status / open,27,best known                                         ! HOLDS
          instance,cost,best,route / open,26,26,2 1                                            ! MISPRICED OPTIMAL
          instance,cost,optimal / open,27,no / open,27,yes                                     ! HOLDS NOT_OPTIMAL
          instance,solver,z / open,a,26 / ,b,27 / Average,,26.5                                ! OPTIMAL HOLDS
          instance,z,stop,start,route / example,58.72,2,15,1 2 / example,58.72,2,12,1 2        ! OPTIMAL MISPRICED
          # Instance Cost CV Permutation / open.txt 26 0 1 2 / dir/four.tsptw 44 1 1 3 4 2     ! OPTIMAL INFEASIBLE
          | Instance | Cost | / |---|--:| / | open | **26** | / | four | 45 |                  ! OPTIMAL HOLDS
          =opt= open 26 / =best= four 45 / =bestdual= four 45 / =inf= none                     ! OPTIMAL HOLDS FALSE_BOUND NO_PLAN
          instance,cost / open,26 / absent,1 / open,many                                       ! OPTIMAL NOT_CHECKED NOT_CHECKED
          """)
  void tablesAreReadAsPapersHaveThem(String table, String expected) throws IOException {
    assertThat(verdicts(review(file("table.txt", table), "--json"))).isEqualTo(expected);
  }

  @Test
  void aLatexTableGivesAResultForEachMethod() throws IOException {
    Path table =
        file(
            "table.tex",
            """
        \\begin{tabular}{lrrrr} \\toprule
        Instance & \\multicolumn{2}{c}{Ours} & \\multicolumn{2}{c}{Theirs} \\\\ \\cmidrule(lr){2-3}
         & $z$ & t (s) & $z$ & t (s) \\\\ \\midrule
        \\texttt{open} & \\textbf{26}$^{1}$ & 0.1 & 27 & 3 \\\\ % a & b
        four & 43 & 0.2 & -- & 60 \\\\
        \\bottomrule \\end{tabular}""");
    assertThat(verdicts(review(table, "--json"))).isEqualTo("OPTIMAL HOLDS BELOW_BOUND");
    assertThat(review(table).out()).contains("z (column 4)", "not checked: \"t (s)\"", "26\u2020");
  }

  @Test
  void otherHeadingsAreListedAndCanBeNamed() throws IOException {
    Path table = file("table.csv", "instance,GVNS,ACO / open,26,26.004");
    assertThat(review(table).refused()).contains("\"GVNS\", \"ACO\"", "--cost-column");
    assertThat(verdicts(review(table, "--cost-column", "gvns", "--cost-column", "ACO", "--json")))
        .isEqualTo("OPTIMAL HOLDS");
    assertThat(verdicts(review(table, "--cost-column", "ACO", "--tolerance", "0.005", "--json")))
        .isEqualTo("OPTIMAL");
    assertThat(review(table, "--cost-column", "GVN").refused()).contains("did you mean \"GVNS\"");
  }

  @Test
  void eachTourOfAFolderFindsItsInstance() throws IOException {
    file("tours/a.json", "{\"instance\": \"open\", \"tour\": [2, 1], \"status\": \"optimal\"}");
    file("tours/b.tour", "NAME : four.44.tour / TOUR_SECTION / 1 4 2 5 3 -1");
    file("tours/example.sol", "x_0_1 1 / x_1_2 1 / x_2_0 1 / m_2 1 / pi 15");
    file("tours/open.13.tour", "COMMENT : Length = 13 / TOUR_SECTION / 1 2 3 -1");
    file("tours/open_run2.sol", "Route #1: 1 2 / Cost 26");
    file("tours/prompt.txt", "no result");
    file("tours/README.md", "Tours.");
    Cli run = review(folder.resolve("tours"), "--json");
    assertThat(verdicts(run))
        .isEqualTo("NOT_OPTIMAL OPTIMAL OPTIMAL TRAVEL_TIME OPTIMAL NOT_CHECKED");
    assertThat(run.out()).contains("README.md");
  }

  @Test
  void toursMayLieBesideTheirInstances() throws IOException {
    file("instances/open.json", "{\"tour\": [1, 2]}");
    assertThat(verdicts(review(instances, "--json"))).isEqualTo("OPTIMAL");
  }

  @Test
  void aNameThatFitsTwoInstancesIsUsedForNeither() throws IOException {
    file("instances/more/open.txt", PROMPT);
    Cli run = review(file("table.csv", "instance,z / open,26 / more/open,13"), "--json");
    assertThat(verdicts(run)).isEqualTo("NOT_CHECKED OPTIMAL");
    assertThat(run.status()).isEqualTo(2);
    assertThat(review(file("other.csv", "instance,z / absent,1")).refused())
        .contains("is called \"absent\"");
  }

  @Test
  void thePapersDistanceRuleCanBeNamed() throws IOException {
    file("instances/plane.csv", "x,y,ready,due / 0,0,0,99 / 3,3,0,99");
    Path table = file("table.csv", "instance,makespan,route / plane,10,1");
    assertThat(verdicts(review(table, "--json"))).isEqualTo("MISPRICED");
    assertThat(verdicts(review(table, "--distance-rule", "ceiling", "--json")))
        .isEqualTo("OPTIMAL");
  }

  @Test
  void eachSheetOfAWorkbookIsATable() throws IOException {
    Path table =
        Files.write(
            folder.resolve("table.xlsx"),
            Workbooks.of(
                "Times",
                "Instance|Cost|Route\nopen|13|1 2",
                "About",
                "Made in May",
                "Spans",
                "Instance|Cost\nprompt|13"));
    Cli run = review(table, "--json");
    assertThat(verdicts(run)).isEqualTo("TRAVEL_TIME OPTIMAL");
    assertThat(run.out()).contains("About");
  }

  @Test
  void withoutAProofNothingIsCalledOptimal() throws IOException {
    Path table =
        file("table.csv", "instance,z,lb,status,route / open,26,26,optimal,1 2 / four,44,,,");
    Cli run = review(table, "--no-solve", "--json");
    assertThat(verdicts(run)).isEqualTo("HOLDS UNCONFIRMED");
    assertThat(rows(run).get(0).get("notChecked").list())
        .extracting(JsonValue::text)
        .contains("that it is optimal");
    assertThat(run.err()).contains("Review inconclusive");
  }

  @Test
  void knownValuesStandInForTheSolverUnlessTheyAreRefuted() throws IOException {
    Path table = file("table.csv", "instance,z,route / open,26,1 2 / open,27,2 1");
    Cli trusted =
        review(table, "--known", file("optima.solu", "=opt= open 26"), "--no-solve", "--json");
    assertThat(verdicts(trusted)).isEqualTo("OPTIMAL HOLDS");
    assertThat(rows(trusted).get(0).get("boundSource").text()).isEqualTo("optima.solu");
    for (String wrong : List.of("27", "25", "13")) {
      Cli run = review(table, "--known", file("wrong.solu", "=opt= open " + wrong), "--json");
      assertThat(verdicts(run)).isEqualTo("OPTIMAL HOLDS");
      assertThat(run.out()).contains("not used").doesNotContain("\"boundSource\": \"wrong");
    }
  }

  @Test
  void theFolderHoldsEveryFormAndCertificatesThatVerify() throws IOException {
    Path out = folder.resolve("out");
    Path table = file("table.csv", "instance,solver,z,route / open,<i>a_b&,25,1 2");
    Cli run = review(table, "--out", out, "--json");
    assertThat(out.resolve("review.json")).hasContent(run.out());
    assertThat(out.resolve("review.html"))
        .content()
        .contains("&lt;i&gt;a_b&amp;", "REVIEW FAILED", "no coordinates")
        .doesNotContain("<i>");
    assertThat(out.resolve("review.tex")).content().contains("a\\_b\\&", "\\textbf{mispriced}");
    assertThat(out.resolve("review.csv")).content().contains("MISPRICED");
    assertThat(
            Cli.run(
                    "verify",
                    instances.resolve("open.txt"),
                    "--certificate",
                    rows(run).get(0).get("certificate").text())
                .succeeded())
        .contains("26, proven");
    assertThat(review(out.resolve("review.csv"), "--out", out).refused())
        .contains("this is an input");
    assertThat(review(table, "--out", out).status()).isEqualTo(1);
    assertThat(review(table, "--out", file("mine/review.tex", "My report").getParent()).refused())
        .contains("not from an earlier review");
  }

  @Test
  void aTableOfKnownValuesHasItsRoutesPriced() throws IOException {
    Path out = folder.resolve("out");
    Path known =
        file(
            "known.txt",
            "# Instance Cost CV Permutation / open.txt 13 0 2 1 / four.txt 44 0 1 3 4 2 / prompt.txt 12 0 1 2");
    Cli bench = Cli.run("bench", instances, "--solvers", "exact", "--known", known, "--out", out);
    assertThat(bench.succeeded()).contains("beats the 27 of a route of known.txt");
    for (Cli run : List.of(bench, Cli.run("report", out, "--known", known))) {
      assertThat(run.err())
          .contains(
              "the route's travel time",
              "open.txt (13, while z is 27)",
              "node 3: starts at 12",
              "neither the route's z");
    }
    Path right = file("right.txt", "# Instance Cost CV Permutation / open.txt 26 0 1 2");
    assertThat(Cli.run("report", out, "--known", right).succeeded())
        .contains("1 run held against known values");
  }

  @Test
  void everyPublishedTravelTimeIsRecognised() {
    Cli run =
        Cli.run(
            "review",
            SharedData.path("tsptw/Dumas"),
            SharedData.path("formats/others/best-known-Dumas.txt"),
            "--json");
    assertThat(rows(run))
        .hasSize(135)
        .allMatch(row -> row.get("verdict").text().equals("TRAVEL_TIME"));
    assertThat(
            Cli.run(
                    "review",
                    SharedData.path("tsptw"),
                    SharedData.path("travel-time/best-known.csv"))
                .succeeded()
                .replaceAll("\\s+", " "))
        .contains("holds as a travel time: 467");
  }
}
