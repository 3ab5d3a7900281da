package dev.pitstop.bench.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.bench.Lab;
import dev.pitstop.bench.LabTest;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.solver.Status;
import dev.pitstop.testing.SharedData;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs on the scratch cluster of .ci/slurm, and on no other. */
class SlurmTest extends LabTest {
  @BeforeEach
  void requireScratchCluster() {
    String conf = System.getenv("SLURM_CONF");
    SharedData.require(
        conf != null && Files.exists(Path.of(conf).resolveSibling("pitstop-scratch-cluster")),
        "the scratch cluster of .ci/slurm");
  }

  @Test
  void aSecondCallSubmitsOnlyWhatACancelledTaskLeft() throws Exception {
    String command =
        "case.json --solvers moody --seeds 2-7 --time-limit 600 --memory 512m --slurm --runs-per-task 3 --sbatch=--comment=hello";
    lab.closeGate();
    assertThat(lab.bench(command).expect(0).err()).contains("runs: 6, tasks: 2");
    long worker = lab.awaitGate();
    String name = new Submission(new RowJson(lab.path("out")), "0001").jobName();
    Lab.await(() -> Slurm.activeTasks(List.of(name)).equals(Map.of(name, Set.of(0))));
    assertThat(call("squeue", "--noheader", "--name=" + name, "--format=%k %m %l %c").strip())
        .isEqualTo("hello 896M 35:00 1");
    assertThat(lab.rows()).as("rows that are not collected yet").hasSize(4);

    assertThat(lab.bench(command).expect(0).err())
        .contains("still on the cluster: 2")
        .doesNotContain("Submitted");
    List<String> before = lab.lines();
    assertThat(before).hasSize(4);

    call("scancel", "--name=" + name);
    Lab.awaitEnd(worker);
    Lab.await(() -> Slurm.activeTasks(List.of(name)).isEmpty());
    lab.openGate();
    Lab.Ended last = lab.bench(command + " --wait").expect(0);

    assertThat(last.err()).contains("left undone: 2", "runs: 2, tasks: 1");
    assertThat(last.out()).contains("58.72");
    assertThat(lab.lines()).hasSize(6).startsWith(before.toArray(String[]::new));
    assertThat(lab.rows()).allMatch(row -> row.result().status() == Status.FEASIBLE);
    assertThat(lab.path("out/parts")).isEmptyDirectory();
    assertThat(lab.path("out/slurm/0002/task-0.out")).content().contains("[2/2]");
  }

  @Test
  void theClustersArrayLimitHoldsAndARefusalLosesNothing() throws Exception {
    String command = "case.json --solvers moody --seeds 11-19 --slurm --runs-per-task 1";
    assertThat(lab.bench(command + " --sbatch=--partition=nowhere").expect(2).err())
        .contains("sbatch failed", "nowhere")
        .hasLineCount(1);

    assertThat(lab.bench(command + " --wait").expect(0).err()).contains("runs: 9, tasks: 4");
    assertThat(lab.lines()).hasSize(9);
  }

  @Test
  void aSolverThatANodeLacksIsStatusThree() throws Exception {
    lab.preset("gone", "\"command\": [\"./no-such-program\", \"{instance}\"]");

    assertThat(lab.bench("case.json --solvers gone --slurm --wait").expect(3).err())
        .contains("still missing: 1");
    assertThat(lab.path("out/slurm/0001/task-0.out")).content().contains("no-such-program");
  }

  private static String call(String... words) throws Exception {
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }
}
