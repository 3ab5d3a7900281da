package dev.pitstop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Status;
import org.junit.jupiter.api.Test;

class SuspensionTest extends LabTest {
  /** Stops a batch and its worker, as preemption does, and returns the worker's number. */
  private long suspend(Process batch, double seconds) throws Exception {
    long worker = lab.awaitGate();
    lab.closeGate();
    String both = batch.pid() + " " + worker;
    String script = "kill -STOP " + both + "; sleep " + seconds + "; kill -CONT " + both;
    // The batch may end the worker before the last signal is sent, so the status says nothing.
    new ProcessBuilder("sh", "-c", script).start().waitFor();
    return worker;
  }

  @Test
  void aRunSuspendedPastItsDeadlineIsMadeAgain() throws Exception {
    lab.closeGate();
    Process batch = lab.start("case.json --solvers moody --seed 3 --time-limit 1 --grace 3");
    long first = suspend(batch, 4.5);
    lab.openGate();

    assertThat(lab.finish(batch).expect(0).err()).contains("was suspended", "starts again");
    assertThat(lab.lines()).hasSize(1);
    assertThat(lab.result("moody").status()).isEqualTo(Status.FEASIBLE);
    assertThat(lab.result("moody").details().statistics().get("pid").longValue())
        .isNotEqualTo(first);
  }

  @Test
  void aSolverThatHangsGetsItsRowThoughEveryTryIsSuspended() throws Exception {
    lab.closeGate();
    Process batch = lab.start("case.json --solvers moody --seed 3 --time-limit 1 --grace 3");
    for (int tries = 0; tries < 3; tries++) {
      suspend(batch, 1.2);
    }

    lab.finish(batch).expect(3);
    assertThat(lab.result("moody").limit()).isEqualTo(Limit.TIME);
    assertThat(lab.result("moody").error()).contains("overran");
  }

  @Test
  void aRunThatIsSuspendedInEveryTryGetsNoRow() throws Exception {
    lab.closeGate();
    Process batch = lab.start("case.json --solvers moody --seed 3");
    for (int tries = 0; tries < 3; tries++) {
      suspend(batch, 1.2);
    }
    lab.openGate();

    assertThat(lab.finish(batch).expect(3).err()).contains("suspended in every try: 1");
    assertThat(lab.lines()).isEmpty();
  }
}
