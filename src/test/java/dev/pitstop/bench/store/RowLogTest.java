package dev.pitstop.bench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowLogTest {
  @TempDir Path home;
  private final List<String> warnings = new ArrayList<>();

  private static StoredRun withMemoryOfFive(StoredRun run) {
    return new StoredRun(run.result(), run.key(), 1, null, null, null, null, 5L);
  }

  @Test
  void replacingOneRowKeepsTheOthersToTheLetter() throws IOException {
    String later = "{\"z\": 1, \"key\": \"a\", \"fromALaterRelease\": true}";
    String foreign = "{\"z\": 2}";
    Path file = home.resolve("results.jsonl");
    Files.writeString(
        file, String.join("\n", later, foreign, foreign, "{\"z\": 3, \"key\": \"b\"}"));

    try (RowLog log = new RowLog(file, new RowJson(home), warnings::add)) {
      log.put(withMemoryOfFive(log.find("b")));
    }

    assertThat(Files.readAllLines(file))
        .hasSize(4)
        .startsWith(later, foreign, foreign)
        .last()
        .asString()
        .contains("\"memoryLimit\":5");
    assertThat(warnings).as("a row that lacks only its line end is whole").isEmpty();
  }

  @Test
  void aFolderIsHeldOnceUnderAnyOfItsNames() throws IOException {
    Path link = Files.createSymbolicLink(home.resolve("link"), home);
    try (ResultStore first = new ResultStore(home, warnings::add)) {
      assertThat(first.log().runs()).isEmpty();
      assertThatThrownBy(() -> new ResultStore(link, warnings::add))
          .hasMessageContaining("another batch");
    }
    new ResultStore(link, warnings::add).close();
  }

  @Test
  void rewritingKeepsALinkAndTheFilesPermissions() throws IOException {
    Path real = Files.writeString(home.resolve("kept.jsonl"), "{\"z\": 1, \"key\": \"a\"}\n");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(home.resolve("results.jsonl"), real);

    try (RowLog log = new RowLog(link, new RowJson(home), warnings::add)) {
      log.put(withMemoryOfFive(log.find("a")));
    }

    assertThat(link).isSymbolicLink();
    assertThat(Files.readAllLines(real)).singleElement().asString().contains("\"memoryLimit\":5");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-rw----");
  }
}
