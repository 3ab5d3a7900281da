package dev.pitstop.bench.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.bench.LabTest;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Scripts stand in for a site with two clusters, "near" and "far", which one node cannot be. */
class TrackingTest extends LabTest {
  private static final String COMMAND = "case.json --solvers moody --slurm";

  @BeforeEach
  void standInForSlurm() {
    command("scontrol", "echo 'ClusterName = near'; echo 'MaxArraySize = 10'");
    command("sbatch", "echo 'Hours left:'; echo 12; echo '77;far'");
    listOnlyFor("*--jobs=77*--clusters=far*");
    lab.prefix().addAll(List.of("env", "PATH=" + lab.path("bin") + ":" + System.getenv("PATH")));
  }

  private void command(String name, String text) {
    assertThat(lab.write("bin/" + name, "#!/bin/sh\n" + text + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private void listOnlyFor(String words) {
    command(
        "squeue",
        "case \"$*$SLURM_CLUSTERS\" in "
            + words
            + ") echo 'CLUSTER: far'; echo '77 0 task.sh';; esac");
  }

  private void assertStillQueued() throws Exception {
    assertThat(lab.bench(COMMAND).expect(0).err())
        .contains("still on the cluster: 1")
        .doesNotContain("Submitted");
  }

  @Test
  void theClusterThatSbatchNamesIsAskedWhateverTheEnvironmentSaysLater() throws Exception {
    assertThat(lab.bench(COMMAND).expect(0).err()).contains("job 77 on cluster far");
    listOnlyFor("*--jobs=77*--clusters=far");
    lab.prefix().add("SLURM_CLUSTERS=near");
    assertStillQueued();
  }

  @Test
  void aCallThatTimedOutIsSoughtOnTheClusterThatItWentTo() throws Exception {
    command("sbatch", "echo 'Socket timed out on send/recv operation'; exit 1");
    lab.prefix().add("SBATCH_CLUSTERS=far");
    lab.bench(COMMAND).expect(2);
    lab.prefix().remove("SBATCH_CLUSTERS=far");
    listOnlyFor("*--name=pitstop-*--clusters=far");
    assertStillQueued();
  }

  @Test
  void aRefusedJobLeavesNothing() throws Exception {
    command("sbatch", "echo 'Invalid account'; exit 1");
    assertThat(lab.bench(COMMAND).expect(2).err()).contains("Invalid account");
    assertThat(lab.path("out/slurm")).isEmptyDirectory();
  }

  @Test
  void aSubmissionOfTheFirstReleaseIsFoundByItsName() throws Exception {
    lab.bench(COMMAND).expect(0);
    Files.writeString(
        lab.path("out/slurm/0001/open.json"),
        """
        {
          "format": "pitstop-submission/1",
          "jobName": "pitstop-0a1b2c3d-4e5f",
          "tasks": 1
        }
        """);
    listOnlyFor("*--name=pitstop-0a1b2c3d-4e5f*--clusters=far");
    lab.prefix().add("SBATCH_CLUSTERS=far");
    assertStillQueued();
  }

  @Test
  void nothingIsSubmittedWhileTheClusterDoesNotAnswer() throws Exception {
    lab.bench(COMMAND).expect(0);
    command("squeue", "echo 'No cluster far known by database'; exit 1");
    assertThat(lab.bench(COMMAND).expect(2).err()).contains("No cluster far", "open.json");
    assertThat(lab.path("out/slurm/0002")).doesNotExist();
  }
}
