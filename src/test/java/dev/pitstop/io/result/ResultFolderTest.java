package dev.pitstop.io.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.text.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  @TempDir Path home;

  private static StoredRun row(Path project, String key) {
    return new StoredRun(
        ResultJsonTest.FULL,
        key,
        2,
        project.resolve("case.json"),
        project.resolve("out/logs/a.log"),
        new CertificateOutcome(
            project.resolve("out/a.cert"), 9, 0.25, 0.3, false, null, null, null),
        new KnownValue(false, 0.1, 0.5, 0.005, "best.csv"),
        1L << 40);
  }

  private Path store(Path project) {
    Path out = project.resolve("out");
    AtomicFile.write(project.resolve("case.json"), "");
    AtomicFile.write(out.resolve("results.jsonl"), new RowJson(out).line(row(project, "k")) + "\n");
    return out;
  }

  @Test
  void pathsFollowAFolderThatMovesWithItsInstances() throws IOException {
    store(home.toRealPath().resolve("old"));
    Path moved = Files.move(home.resolve("old"), home.toRealPath().resolve("new"));

    assertThat(ResultFolder.read(moved.resolve("out")).runs()).containsExactly(row(moved, "k"));
  }

  @Test
  void aFolderThatMovesAloneStillFindsItsInstances() throws IOException {
    Path project = home.toRealPath().resolve("project");
    Path moved = Files.move(store(project), home.resolve("elsewhere"));

    assertThat(ResultFolder.read(moved).runs().get(0).instanceFile())
        .isEqualTo(project.resolve("case.json"));
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeRows() throws IOException {
    Path file = store(home).resolve("results.jsonl");
    String first = Files.readString(file);
    byte[] both =
        (first + first.replace("\"key\":\"k\"", "\"key\":\"m\"")).getBytes(StandardCharsets.UTF_8);
    for (int length = both.length / 2 + 1; length < both.length - 1; length++) {
      Files.write(file, Arrays.copyOf(both, length));
      ResultFolder read = ResultFolder.read(file);
      assertThat(read.runs()).extracting(StoredRun::result).containsExactly(ResultJsonTest.FULL);
      assertThat(read.warnings()).singleElement().asString().contains("line 2");
    }
  }

  @Test
  void damageBeforeTheEndIsAnError() throws IOException {
    Path file = store(home).resolve("results.jsonl");
    Files.writeString(file, "{\"z\": \n" + Files.readString(file));

    assertThatThrownBy(() -> ResultFolder.read(file)).hasMessageContaining("results.jsonl, line 1");
  }

  @Test
  void aRowInBothATasksFileAndTheResultsCountsOnce() throws IOException {
    Path out = store(home);
    String line = Files.readString(out.resolve("results.jsonl"));
    AtomicFile.write(
        out.resolve("parts/0001-0.jsonl"), line + line.replace("\"key\":\"k\"", "\"key\":\"m\""));

    assertThat(ResultFolder.read(out).runs()).extracting(StoredRun::key).containsExactly("k", "m");
  }

  @Test
  void aTasksFileThatIsCollectedBetweenListingAndReadingIsNoError() throws IOException {
    Path out = store(home);
    Path part = Files.createDirectory(out.resolve("parts")).resolve("0001-0.jsonl");
    Files.createSymbolicLink(part, home.resolve("gone"));
    assertThat(ResultFolder.read(out).runs()).extracting(StoredRun::key).containsExactly("k");

    Files.writeString(home.resolve("gone"), "damaged\n");
    assertThatThrownBy(() -> ResultFolder.read(out)).hasMessageContaining("0001-0.jsonl, line 1");
  }
}
