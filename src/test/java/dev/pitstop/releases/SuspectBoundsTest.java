package dev.pitstop.releases;

import static dev.pitstop.releases.Study.assertKeepsValues;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pitstop.bench.Lab;
import dev.pitstop.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No bound that 1.0.0 may have proven falsely outlives a resume, or passes a report in silence. */
class SuspectBoundsTest {
  private static final String THREE =
      "@cases/example.json @cases/false-optimal.json @cases/flat-curve.json";
  private static final String EXAMPLE =
      "bench @cases/example.json --solvers exact --certificates --out @certified";
  private static final String WARNING = "may be false, because Pitstop 1.0.0 proved it: ";

  private Study study;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    study = Study.copyTo(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"certified", "uncertified", "cluster"})
  void aReportSaysSo(String folder) {
    Cli report = study.run("report @" + folder);
    assertThat(report.succeeded()).contains("Audit incomplete", "Pitstop 1.0.0");
    assertThat(report.out()).doesNotContain("certificates verified");
    assertThat(report.err()).contains(WARNING + 2);
    assertThat(study.run("report @" + folder + " --format solu").err()).contains(WARNING + 2);
  }

  @Test
  void withoutItsInstanceARowIsSuspect() throws IOException {
    Files.delete(study.path("cases/flat-curve.json"));
    assertThat(study.run("report @uncertified").err()).contains(WARNING + 3);
  }

  @Test
  void aSoundCertificateKeepsItsRowAndIsCheckedOnce() throws IOException {
    JsonNode old = study.row("certified", "example");
    Cli resumed = study.run(EXAMPLE);
    resumed.succeeded();
    assertThat(resumed.err()).contains("certificates hold: 1", WARNING + 1);
    JsonNode kept = study.row("certified", "example");
    assertKeepsValues(old, kept, "/instanceFileAbsolute", "/certificate/checkSeconds");
    assertThat(kept.at("/certificate/recheckedBy").isTextual()).isTrue();
    assertThat(study.run(EXAMPLE).err()).doesNotContain("to check again");
    assertThat(study.path("certified/set-aside")).doesNotExist();
  }

  @Test
  void aFalseCertificateIsSetAsideAndItsRunMadeAgain() throws IOException {
    JsonNode old = study.row("certified", "false-optimal");
    assertThat(old.at("/certificate/provenLowerBound").asDouble()).isEqualTo(88);
    Cli resumed = study.run("bench " + THREE + " --solvers exact --certificates --out @certified");
    assertThat(resumed.succeeded()).contains("Audit passed", "3 certificates verified");
    assertThat(resumed.err())
        .contains("exact on false-optimal must be solved again: the certificate fails")
        .doesNotContain(WARNING);
    JsonNode now = study.row("certified", "false-optimal");
    assertThat(now.get("z").asDouble()).isEqualTo(87);
    assertThat(now.at("/certificate/provenLowerBound").asDouble()).isEqualTo(87);
    assertKeepsValues(
        old,
        study.row("certified/set-aside", "false-optimal"),
        "/instanceFile",
        "/instanceFileAbsolute");
    for (String file : List.of(old.get("log").asText(), old.at("/certificate/file").asText())) {
      assertThat(study.path("certified/set-aside/" + file))
          .hasSameBinaryContentAs(Study.RECORDED.resolve("certified/" + file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"is gone", "is damaged", "proves only 58.72"})
  void aCertificateThatDoesNotProveTheRowIsNotEnough(String why) throws IOException {
    JsonNode old = study.row("certified", "example");
    Path certificate = study.path("certified/" + old.at("/certificate/file").asText());
    switch (why) {
      case "is gone" -> Files.delete(certificate);
      case "is damaged" -> Files.writeString(certificate, "x");
      default ->
          Files.writeString(
              study.path("certified/results.jsonl"),
              study
                  .text("certified/results.jsonl")
                  .replace("\"lowerBound\":58.72", "\"lowerBound\":59"));
    }
    Cli resumed = study.run(EXAMPLE);
    resumed.succeeded();
    assertThat(resumed.err()).contains("must be solved again", why);
    assertThat(release(study.row("certified", "example"))).isNotEqualTo("1.0.0");
    assertThat(study.rows("certified/set-aside")).hasSize(1);
  }

  @Test
  void underAnotherNameAndWithNoCertificateOnlyFallingCurvesAreSolvedAgain() throws IOException {
    String command = "bench " + THREE + " --solvers @solvers/renamed.json --out @uncertified";
    JsonNode flat = study.row("uncertified", "flat-curve");
    Cli resumed = study.run(command);
    assertThat(resumed.succeeded()).contains("Audit passed");
    assertThat(resumed.err()).contains("renamed on example must be solved again: it has no cert");
    assertThat(study.row("uncertified", "false-optimal").get("z").asDouble()).isEqualTo(87);
    assertKeepsValues(flat, study.row("uncertified", "flat-curve"), "/instanceFileAbsolute");
    assertThat(study.run("report @uncertified/set-aside").succeeded()).contains("2 plans priced");
    assertThat(study.run(command).err()).contains("3 of 3").doesNotContain("again");
  }

  @Test
  void aRowThatWasSetAsideIsNeverOverwritten() throws IOException {
    String command = "bench @cases/example.json --solvers @solvers/renamed.json --out @uncertified";
    Path results = study.path("uncertified/results.jsonl");
    String old = Files.readString(results);
    // The second time is as after a crash that left the row in both places.
    for (String rows : List.of(old, old, old.replace("\"seconds\":0.", "\"seconds\":7."))) {
      Files.writeString(results, rows);
      study.run(command).succeeded();
    }
    assertThat(study.row("uncertified/set-aside", "example").get("seconds").asInt()).isZero();
    assertThat(study.row("uncertified/set-aside-2", "example").get("seconds").asInt()).isEqualTo(7);
    assertThat(study.path("uncertified/set-aside-3")).doesNotExist();
  }

  @Test
  void anotherProgramsCertificateIsCheckedAgainToo() {
    assertThat(study.run("report @own").err()).contains(WARNING + 1);
    Cli resumed =
        study.run(
            "bench @cases/example.json --solvers @solvers/own.json --certificates --out @own");
    assertThat(resumed.succeeded()).contains("Audit passed", "1 certificate verified");
    assertThat(resumed.err()).contains("certificates hold: 1").doesNotContain(WARNING);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOpenSubmissionIsFollowedAndItsSuspectRunsAreSubmittedAgain() throws Exception {
    Path bin = Files.createDirectories(study.path("bin"));
    for (String name : List.of("sbatch", "scontrol", "squeue")) {
      Path script = Study.RELEASES.resolve("inputs/bin/" + name);
      assertThat(
              Files.copy(script, bin.resolve(name), REPLACE_EXISTING).toFile().setExecutable(true))
          .isTrue();
    }
    Files.move(study.path("cluster"), study.path("out"));
    String name = study.json("out/slurm/0001/open.json").get("jobName").asText();
    String command =
        THREE.replace("@", "")
            + " cases/n15h60-s2.json --solvers renamed --slurm --runs-per-task 2";
    try (Lab lab = new Lab(study.home())) {
      lab.prefix().addAll(List.of("env", "PATH=" + bin + ":" + System.getenv("PATH")));
      lab.write("queue", name + " 0\n" + name + " 1\n");
      assertThat(lab.bench(command).expect(0).err()).contains(WARNING + 2, "on the cluster: 2");
      assertThat(study.path("submitted")).doesNotExist();

      lab.write("queue", name + " 1\n");
      assertThat(lab.bench(command).expect(0).err()).contains("solve again: 2", "runs: 2,");
      assertThat(study.rows("out")).isEmpty();
      assertThat(study.rows("out/set-aside")).hasSize(2);

      ProcessBuilder task = new ProcessBuilder("sh", "out/slurm/0002/task.sh");
      task.directory(study.home().toFile()).environment().put("SLURM_ARRAY_TASK_ID", "0");
      task.redirectErrorStream(true).redirectOutput(study.path("task.out").toFile());
      assertThat(task.start().waitFor()).isZero();
      assertThat(lab.bench(command).expect(0).err()).doesNotContain(WARNING);
      assertThat(study.row("out", "false-optimal").get("z").asDouble()).isEqualTo(87);
      assertThat(study.text("submitted")).hasLineCount(1);
    }
  }

  private static String release(JsonNode row) {
    return row.at("/environment/product").asText();
  }
}
