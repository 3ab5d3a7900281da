package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.folder.FolderListing;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickstartInstancesTest {
  private static final Path SHIPPED = Path.of("instances", "quickstart");

  @TempDir Path folder;

  @Test
  void theReadmesCommandsMakeThemAgain() throws IOException {
    for (String line : Files.readAllLines(SHIPPED.resolve("README.md"))) {
      if (line.startsWith("./pitstop ")) {
        Cli.run(
                Arrays.stream(line.split(" +"))
                    .skip(1)
                    .map(word -> word.matches(".*\\.(txt|json)") ? folder.resolve(word) : word)
                    .toArray())
            .succeeded();
      }
    }
    List<Path> shipped = FolderListing.of(SHIPPED).files();
    assertThat(shipped).hasSize(6);
    for (Path file : shipped) {
      assertThat(folder.resolve(SHIPPED).resolve(file.getFileName())).hasSameTextualContentAs(file);
    }
  }

  @Test
  void maintenanceMattersInEach() {
    for (Path file : FolderListing.of(SHIPPED).files()) {
      Path plain = folder.resolve("plain.json");
      InstanceFiles.write(Instance.makespan("", InstanceFiles.read(file).network()), plain);
      JsonValue plan = optimalPlan(file);
      assertThat(plan.find("maintenance")).as("%s", file).isNotNull();
      assertThat(plan.get("duration").number())
          .as("%s", file)
          .isGreaterThan(optimalPlan(plain).get("duration").number());
    }
  }

  private static JsonValue optimalPlan(Path file) {
    JsonValue result =
        JsonValue.parse(Cli.run("solve", file, "--solver", "exact", "--json").succeeded(), file, 1);
    assertThat(result.get("status").text()).isEqualTo("OPTIMAL");
    return result.get("plan");
  }
}
