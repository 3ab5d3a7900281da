package dev.pitstop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.solver.Status;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResumeTest extends LabTest {
  private static final String FIVE_RUNS = "case.json --solvers moody --seeds 1-5 --time-limit 600";

  @Test
  void afterKillNineAndATornLineNothingIsRepeated() throws Exception {
    lab.closeGate();
    Process batch = lab.start(FIVE_RUNS);
    long worker = lab.awaitGate();
    assertThat(lab.bench(FIVE_RUNS).expect(2).err()).contains("another batch is writing here");
    batch.destroyForcibly().waitFor();
    Lab.awaitEnd(worker);
    List<String> before = lab.lines();
    assertThat(before).hasSize(2);
    Files.writeString(
        lab.path("out/results.jsonl"), before.get(0).substring(0, 99), StandardOpenOption.APPEND);
    lab.openGate();

    assertThat(lab.bench(FIVE_RUNS).expect(0).err())
        .contains("line 3 was cut short", "Runs to make: 3");
    assertComplete(before);
  }

  @Test
  void aSignalToEveryProcessLeavesNoRowForTheRunItCutShort() throws Exception {
    lab.closeGate();
    Process batch = lab.start(FIVE_RUNS);
    long worker = lab.awaitGate();
    ProcessHandle.of(worker).orElseThrow().destroy();
    batch.destroy();

    assertThat(lab.finish(batch).err()).contains("the same command resumes");
    List<String> before = lab.lines();
    assertThat(before).hasSize(2);
    lab.openGate();
    lab.bench(FIVE_RUNS).expect(0);
    assertComplete(before);
  }

  @Test
  void aFullDiskIsOneClearErrorAndLeavesWholeRows() throws Exception {
    // No file may pass 4 KB, which three rows at most fit into.
    lab.prefix().addAll(List.of("bash", "-c", "ulimit -f 4; exec \"$@\"", "bash"));
    assertThat(lab.bench(FIVE_RUNS).expect(2).err())
        .contains("results.jsonl: cannot be written", "The results so far are safe")
        .doesNotContain("Exception");
    List<String> before = lab.lines();
    assertThat(before).hasSizeBetween(1, 4).allMatch(line -> line.endsWith("}"));

    lab.prefix().clear();
    lab.bench(FIVE_RUNS).expect(0);
    assertComplete(before);
  }

  @Test
  void anErrorIsMadeAgainOnlyOnRequest() throws Exception {
    lab.script("flaky", "[ -e tried ] || { touch tried; exit 7; }; echo '{\"lowerBound\": 1}'");
    lab.bench("case.json --solvers flaky").expect(3);
    lab.bench("case.json --solvers flaky").expect(3);
    lab.bench("case.json --solvers flaky --retry-errors").expect(0);

    assertThat(lab.lines()).hasSize(1);
    assertThat(lab.result("flaky").status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void knownValuesGivenLaterAuditTheStoredRuns() throws Exception {
    lab.bench("case.json --solvers moody").expect(0);
    double seconds = lab.result("moody").seconds();
    lab.write("wrong.solu", "=opt= case 5\n");

    lab.bench("case.json --solvers moody --known wrong.solu").expect(1);
    assertThat(lab.lines()).hasSize(1);
    assertThat(lab.result("moody").seconds()).isEqualTo(seconds);
    assertThat(lab.row("moody").known().upperBound()).isEqualTo(5);
  }

  @Test
  void aNewTableReplacesTheKnownValuesOfEveryRowOnItsInstances() throws Exception {
    lab.write("wrong.solu", "=opt= case 5\n");
    lab.write("other.solu", "=opt= elsewhere 5\n");
    lab.bench("case.json --solvers moody --known wrong.solu").expect(1);
    lab.bench("case.json --solvers moody").expect(1);

    lab.bench("case.json --solvers moody --seeds 1 --known other.solu").expect(0);
    assertThat(lab.rows()).hasSize(2).allMatch(row -> row.known() == null);
  }

  private void assertComplete(List<String> before) throws Exception {
    assertThat(lab.lines()).hasSize(5).startsWith(before.toArray(String[]::new));
    assertThat(lab.rows())
        .extracting(row -> row.result().setup().seed())
        .containsExactly(1L, 2L, 3L, 4L, 5L);
    assertThat(lab.rows()).allMatch(row -> row.result().status() == Status.FEASIBLE);
  }
}
