package dev.pitstop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = folder.resolve("kept.txt");
    AtomicFile.write(file, "old");
    AtomicFile.Content failing =
        out -> {
          out.write("half");
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": cannot be written: disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
  }

  @Test
  void aLinkIsFollowedRatherThanReplaced() throws IOException {
    Path real = folder.resolve("new/folder/real.txt");
    AtomicFile.write(real, "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }

  @Test
  void newFilesAppearTogetherOrNotAtAll() throws IOException {
    AtomicFile.write(folder.resolve("mine"), "mine");
    try (NewFiles files = new NewFiles(false)) {
      files.add(folder.resolve("first"), out -> out.write("1"));
      assertThatThrownBy(() -> files.add(folder.resolve("mine"), out -> out.write("2")))
          .hasMessageContaining("add --force");
    }
    assertThat(folder.toFile().list()).containsExactly("mine");
    assertThat(folder.resolve("mine")).hasContent("mine");
  }
}
