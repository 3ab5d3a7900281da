package dev.pitstop.cli.solve;

import static dev.pitstop.cli.solve.SolveCommandTest.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.Cli;
import dev.pitstop.io.text.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  private static final String PLAN = "'route': [1, 2], 'maintenance': {'node': 2, 'start': 15}";

  @TempDir Path folder;

  private static Cli verify(Object... words) {
    return Cli.run(Stream.concat(Stream.of("verify", EXAMPLE), Stream.of(words)).toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("PLAN", PLAN).replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "iam", "iam-exact"})
  void acceptsWhatSolvePrints(String solver) throws IOException {
    String json = Cli.run("solve", EXAMPLE, "--json", "--solver", solver).succeeded();
    assertThat(verify(Files.writeString(folder.resolve("result"), json)).succeeded())
        .contains("58.72 = travel 18.72 + maintenance 40", "lower bound  not checked")
        .doesNotContain("; not checked: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {PLAN}                                                   | 0 | OK: the plan holds
          {'plan': {PLAN}, 'z': 58.7, 'theirs': [1]}               | 0 | rounded
          {'plan': {PLAN}, 'z': 58.70}                             | 1 | but the plan costs 58.72
          {'plan': {PLAN}, 'lowerBound': -1e100, 'gap': Infinity}  | 0 | OK: the plan holds
          {'plan': {PLAN}, 'lowerBound': Infinity}                 | 1 | above the plan's cost
          {'plan': {PLAN}, 'instanceHash': 'abc'}                  | 1 | the claim is about hash abc
          {'status': 'INFEASIBLE', 'plan': null}                   | 0 | NOT CHECKED
          {'plan': {PLAN}, 'lower_bound': 99}                      | 2 | write this key as "lowerBound"
          {'plan': {PLAN}, 'z': '58.72'}                           | 2 | line 1
          {'plan': {PLAN}, 'format': 'pitstop-result/2'}           | 2 | newer
          {'plan': {PLAN}, 'z': NaN}                               | 2 | not a finite number
          {'plan': {PLAN}, 'status': 'Optimal solution'}           | 2 | is no status
          {'plan': {PLAN, 'z': 1}}                                 | 1 | z: claimed 1, but the plan costs 58.72
          {'plan': {PLAN, 'z': 1}, 'z': 58.72}                     | 1 | (from "plan.z")
          {'plan': {PLAN}, 'objective': 12, 'cost': 12}            | 1 | z: claimed 12, but the plan costs 58.72
          {'plan': {PLAN}, 'objective': 58.72, 'total_cost': 12}   | 1 | (from "total_cost")
          {PLAN, 'ObjVal': 58.72}                                  | 0 | "ObjVal" is read as z
          {PLAN, 'best_bound': 60}                                 | 1 | above the plan's cost
          {PLAN, 'makespan': 20}                                   | 1 | the earliest return is at 26
          {PLAN, 'lb': 50, 'mip_gap': 0}                           | 1 | gap: claimed 0
          {PLAN, 'status': 'FEASIBLE', 'optimal': true}            | 0 | optimality were not checked
          {'plan': {PLAN, 'status': 'infeasible'}}                 | 1 | yet a plan is given
          {'plan': {PLAN, 'status': 'solved'}}                     | 0 | holds; not checked: "plan.status"
          {PLAN, 'cost': '12'}                                     | 0 | holds; not checked: "cost"
          {PLAN, 'mine': {'deep': [{'z': 1}]}}                     | 0 | holds; not checked: "mine"
          {PLAN, 'statistics': {'runs': [{'best_cost': 1}]}}       | 0 | holds; not checked: "statistics.runs[].best_cost"
          {PLAN, 'plan': {'route': [2, 1]}}                        | 0 | holds; not checked: "plan"
          {'plan': {PLAN}, 'duration': 3}                          | 0 | holds; not checked: "duration"
          {PLAN, 'z': 58.72, 'trace': [{'upper': 1}]}              | 0 | holds; not checked: "trace"
          {'route': [1, 2], 'maintenance': {'node': 2, 'start': 15, 'cost': 1}} | 0 | holds; not checked: "maintenance.cost"
          {'status': 'OPTIMAL', 'order': [0, 1, 2, 0]}             | 1 | not checked  "order"
          {'name': 'something else'}                               | 2 | nothing to check
          """)
  void readsAnyonesResult(String json, int status, String text) throws IOException {
    Cli run = verify(file("result.json", json));
    assertThat(run.out() + run.err()).contains(text);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1,2,0", "1 2", "[0, 1, 2, 0]", "0-1-2-0", "0 -> 1 \u2192 2", "1;2\n"})
  void takesARouteAsPeoplePasteIt(String route) {
    assertThat(verify("--route", route, "--stop", 2, "--claim", "58.72").succeeded())
        .contains("maintenance at node 2 from 15, back at 26");
  }

  @Test
  void readsASolutionOfTheExportedModel() throws IOException {
    Path solution = file("model.sol", "# Objective\nx_0_1 1\nx_1_2 1\nx_2_0 1\nm_2 1\npi 15\n");
    assertThat(verify(solution, "--claim", "58.72").succeeded()).contains("feasible");
    assertThat(verify(solution, "--claim", "58").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Objective value = 12",
        "objective value: 12",
        "Optimal - objective value 12.00",
        "Objective: cost = 12 (MINimum)",
        "# lower bound: 12"
      })
  void namesWhatASolutionFileSaysBesideItsPlan(String line) throws IOException {
    Path solution = file("model.sol", line + "\nx_0_1 1\nx_1_2 1\nx_2_0 1\nm_2 1\npi 15\n");
    assertThat(verify(solution).succeeded()).contains("holds; not checked: \"" + line + "\"");
  }

  @Test
  void theJsonVerdictListsAllThatWasNotChecked() throws IOException {
    Path result = file("r.json", "{PLAN, 'z': 1, 'lb': 50, 'status': 'FEASIBLE', 'score': 3}");
    String text = verify(result, "--claim", "58.72", "--json").succeeded();
    assertThat(JsonValue.parse(text, Path.of("output"), 1).get("notChecked").list())
        .extracting(JsonValue::text)
        .containsExactly("lowerBound", "\"score\"", "the file's z (replaced by --claim)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          58.70  | 1 | z: claimed 58.70, but
          58.7   | 0 | OK: the plan holds; z is right to 1 decimal
          59     | 0 | OK: the plan holds; z is right to a whole number
          58.720 | 0 | claimed      z 58.720
          13     | 1 | 13 is the route's travel time
          """)
  void quotesTheDigitsGivenAndSaysHowFarTheyAreRight(String z, int status, String text) {
    Cli run = verify("--route", "1,2", "--stop", 2, "--claim", z);
    assertThat(run.out()).contains(text);
    assertThat(run.status()).isEqualTo(status);
  }

  /** The stop is forced to 20, where the curve's value is 57.777…, so z has no last digit. */
  @Test
  void solveAndVerifyPrintABoundThatEqualsZAsZ() throws IOException {
    Path late = file("late.json", Files.readString(EXAMPLE).replace("[10, 40]", "[20, 40]"));
    Path proof = folder.resolve("proof.gz");
    String z = "80.09777777";
    assertThat(Cli.run("solve", late, "--certificate", proof).succeeded())
        .contains("z            " + z, "upper bound  " + z, "lower bound  " + z);
    Object[] check = {
      "verify",
      late,
      "--route",
      "1,2",
      "--stop",
      2,
      "--claim",
      z,
      "--lower-bound",
      z,
      "--certificate",
      proof
    };
    assertThat(Cli.run(check).succeeded()).contains("lower bound  " + z);
    assertThat(Cli.run("verify", late, "--certificate", proof).succeeded())
        .contains("lower bound  80.09777777,");
  }

  @Test
  void aCertificateProvesTheOptimumAndNoMore() throws IOException {
    Path proof = folder.resolve("proof.gz");
    String json = Cli.run("solve", EXAMPLE, "--json", "--certificate", proof).succeeded();
    assertThat(verify(file("result.json", json), "--certificate", proof).succeeded())
        .contains("58.72, proven by the certificate; gap 0%", "the plan is proven optimal");
    assertThat(verify("--certificate", proof, "--json").succeeded())
        .contains("\"provenLowerBoundExact\": \"1468/25\"", "\"lowerBoundChecked\": true");
    assertFails(verify("--certificate", proof, "--lower-bound", "58.7200000001"), "proves only");
    assertFails(
        verify("--certificate", proof, "--route", "2,1", "--stop", 2, "--optimal"), "a gap of");
    assertFails(
        verify(file("no.json", "{'status': 'INFEASIBLE'}"), "--certificate", proof), "INFEASIBLE");
    Files.write(proof, Arrays.copyOf(Files.readAllBytes(proof), (int) Files.size(proof) - 1));
    assertFails(verify(file("result.json", json), "--certificate", proof), "was rejected");
  }

  @Test
  void aProofOfInfeasibilityHoldsForItsInstanceOnly() throws IOException {
    Path tight = file("tight.json", Files.readString(EXAMPLE).replace("[2, 20]", "[2, 3]"));
    Path proof = folder.resolve("proof.gz");
    String json = Cli.run("solve", tight, "--json", "--certificate", proof).succeeded();
    assertThat(Cli.run("verify", tight, file("r.json", json), "--certificate", proof).succeeded())
        .contains("the instance is proven infeasible");
    assertFails(verify("--certificate", proof), "another instance");
  }

  private static void assertFails(Cli run, String text) {
    assertThat(run.out()).contains(text, "FAILED");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theJsonVerdictNamesEachViolation() {
    Cli run = verify("--route", "2,1", "--stop", 2, "--start", 41, "--json");
    assertThat(run.status()).isEqualTo(1);
    JsonValue json = JsonValue.parse(run.out(), Path.of("output"), 1);
    assertThat(json.get("valid").bool()).isFalse();
    assertThat(json.get("lowerBoundChecked").bool()).isFalse();
    assertThat(json.get("violations").list())
        .extracting(violation -> violation.get("message").text())
        .containsExactly(
            "node 2: starts at 41, closes at 40", "node 1: starts at 49, closes at 20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --claim 5                  | no plan to check
          --stop 2                   | --stop needs --route
          --route 1,2 --start 3      | --start needs --stop
          --route 1,x                | is not a node's number
          --route ,                  | is empty
          result.json --route 1,2    | not both
          absent.json                | absent.json
          """)
  void badUsageIsOneLine(String flags, String cause) {
    assertThat(verify((Object[]) flags.split(" ")).refused()).contains(cause);
  }
}
