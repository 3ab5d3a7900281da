package dev.pitstop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class IsolationTest extends LabTest {
  @Test
  void aCrashCostsOneRowWhichKeepsItsBoundsAndCause() throws Exception {
    String solvers = lab.moods("segv", "exit", "throw", "flood", "calm");
    Lab.Ended ended = lab.bench("case.json --solvers " + solvers).expect(3);

    assertLost("segv", null, "SIGSEGV");
    assertLost("exit", null, "exit status 0");
    assertLost("throw", null, "ArithmeticException: on purpose");
    assertThat(lab.row("throw").log()).content().contains("in the mood throw", "MoodySolver.java");
    assertThat(lab.result("flood").bounds().lowerBound()).isEqualTo(15);
    assertThat(lab.result("flood").details().trace()).hasSize(5002);
    assertThat(lab.result("calm").status()).isEqualTo(Status.FEASIBLE);
    assertThat(ended.err()).contains("Runs that ended in ERROR: 4").doesNotContain("\tat ");
  }

  @Test
  void aRunThatHangsIsKilled() throws Exception {
    lab.bench("case.json --time-limit 0.1 --grace 3 --solvers " + lab.moods("hang", "calm"))
        .expect(3);

    assertLost("hang", Limit.TIME, "overran its time limit");
    assertThat(lab.result("calm").status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void theMemoryLimitCoversTheHeapAndNativeMemory() throws Exception {
    lab.bench("case.json --memory 256m --solvers " + lab.moods("heap", "native", "calm")).expect(3);

    assertLost("heap", Limit.MEMORY, "256m");
    assertLost("native", Limit.MEMORY, "256m");
    assertThat(lab.row("calm").memoryLimit()).isEqualTo(256L << 20);
    assertThat(lab.result("calm").status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void oneWorkerServesAllRunsWhateverTheyPrint() throws Exception {
    Lab.Ended ended =
        lab.bench("case.json --seeds 1-2 --repeats 2 --solvers " + lab.moods("noisy", "calm"))
            .expect(0);

    assertThat(lab.rows()).hasSize(8).allMatch(row -> row.result().bounds().z() == Lab.OPTIMUM);
    assertThat(
            lab.rows().stream()
                .map(row -> row.result().details().statistics().get("pid"))
                .distinct())
        .hasSize(1);
    assertThat(lab.row("noisy").log()).content().contains("RESULT {\"z\": 1}", "no line end");
    assertThat(lab.row("calm").log())
        .content()
        .contains("in the mood calm")
        .doesNotContain("no line end");
    assertThat(ended.out()).contains("58.72").doesNotContain("no line end", "[1/8]");
    assertThat(ended.err()).contains("[8/8] case calm: FEASIBLE").doesNotContain("\033");
    assertThat(lab.path("out/report.html")).isNotEmptyFile();
  }

  @Test
  void aFalseBoundHeadsTheOutputAndGivesStatusOne() throws Exception {
    Lab.Ended ended =
        lab.bench("case.json --jobs 2 --threads 1024 --solvers " + lab.moods("lie", "calm"))
            .expect(1);

    assertThat(ended.out().lines().findFirst().orElseThrow()).containsIgnoringCase("contradiction");
    assertThat(ended.err()).contains("jobs x threads is 2 x 1024");
  }

  @Test
  void anInstanceThatChangesMidwayGetsNoRow() throws Exception {
    lab.write("later.json", Lab.INSTANCE);
    lab.closeGate();
    Process batch = lab.start("case.json later.json --solvers moody --seed 3");
    lab.awaitGate();
    lab.write("later.json", Lab.INSTANCE.replace("0.72", "0.5"));
    lab.openGate();

    assertThat(lab.finish(batch).expect(2).err())
        .contains("later.json: changed while the batch ran");
    assertThat(lab.rows()).hasSize(1);
  }

  @Test
  void aMissingSolverStopsTheBatchBeforeAnyRun() throws Exception {
    lab.preset("gone", "\"command\": [\"./no-such-program\", \"{instance}\"]");

    assertThat(lab.bench("case.json --solvers moody,gone").expect(3).err())
        .contains("solver gone cannot run here", "no-such-program")
        .hasLineCount(1);
    assertThat(Files.size(lab.path("out/results.jsonl"))).isZero();
  }

  private void assertLost(String solver, Limit limit, String cause) {
    Result result = lab.result(solver);
    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.error()).contains(cause);
    assertThat(result.limit()).isEqualTo(limit);
    assertThat(result.bounds().z()).isEqualTo(Lab.OPTIMUM);
    assertThat(result.bounds().lowerBound()).isEqualTo(10);
    assertThat(result.plan().route()).containsExactly(0, 1, 2, 0);
  }
}
