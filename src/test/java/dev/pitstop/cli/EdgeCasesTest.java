package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reviewer's path through each of the public edge cases. */
class EdgeCasesTest {
  @TempDir Path folder;

  @Test
  void whatSolvePrintsIsProvenByItsCertificate() throws IOException {
    List<Path> cases =
        SharedData.files("cases/edge").stream()
            .filter(file -> file.toString().endsWith(".json"))
            .toList();
    assertThat(cases).isNotEmpty();
    Path proof = folder.resolve("proof.gz");
    for (Path file : cases) {
      String json = Cli.run("solve", file, "--json", "--certificate", proof).succeeded();
      Path result = Files.writeString(folder.resolve("result.json"), json);
      assertThat(Cli.run("verify", file, result, "--certificate", proof).succeeded())
          .as(file.toString())
          .containsPattern("proven (optimal|infeasible)");
      String text = Cli.run("solve", file).succeeded();
      if (text.contains("OPTIMAL")) {
        // The figures as printed, rounded to ten digits, must pass too.
        Cli.run(
                "verify",
                file,
                result,
                "--certificate",
                proof,
                "--claim",
                figure(text, "z"),
                "--lower-bound",
                figure(text, "lower bound"))
            .succeeded();
      }
    }
  }

  private static String figure(String text, String label) {
    return text.replaceAll("(?s).*\n" + label + " +(\\S+)\n.*", "$1");
  }
}
