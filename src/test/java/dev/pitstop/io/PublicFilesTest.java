package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pitstop.io.folder.FolderListing;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.testing.SharedData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicFilesTest {
  private static Instance sample(String name) {
    return InstanceFiles.read(SharedData.path("formats/" + name));
  }

  @Test
  void everyPublicMatrixIsReadDigitForDigit() throws IOException {
    InstanceFolder folder = FolderListing.of(SharedData.path("tsptw"));
    assertThat(folder.files()).hasSize(467);
    assertThat(folder.skippedNote()).isEqualTo("skipped makespan.csv (a table of something else)");
    for (Path file : folder.files()) {
      Instance instance = InstanceFiles.read(file);
      Network network = instance.network();
      String[] words = Files.readString(file).replaceAll("#.*", "").strip().split("\\s+");
      int size = network.size();
      assertThat(words).hasSize(1 + size * (size + 2));
      assertThat(instance.warnings()).as("%s", file).isEmpty();
      for (int at = 0; at < size * (size + 2); at++) {
        int end = at - size * size;
        long read =
            end < 0
                ? network.travel(at / size, at % size)
                : end % 2 == 0 ? network.opens(end / 2) : network.closes(end / 2);
        boolean diagonal = end < 0 && at / size == at % size;
        if (!diagonal
            && network.scale().toUnits(read).compareTo(new BigDecimal(words[at + 1])) != 0) {
          throw new AssertionError(file + ": " + words[at + 1] + " was read as " + read);
        }
      }
    }
  }

  @Test
  void everyCaseIsRead() {
    InstanceFolder folder = FolderListing.of(SharedData.path("cases"));
    assertThat(folder.files()).hasSize(748);
    assertThat(folder.files())
        .allSatisfy(file -> assertThat(InstanceFiles.read(file).maintenance()).isNotNull());
  }

  @ParameterizedTest
  @CsvSource({"N20ft301.dat, Langevin", "rbg010a.tw, AFG"})
  void anOriginalLayoutEqualsItsTwin(String name, String set) {
    Instance twin = InstanceFiles.read(SharedData.path("tsptw/" + set + "/" + name));
    assertThat(sample("others/" + name).hash()).isEqualTo(twin.hash());
  }

  @Test
  void aFileOfDumassArchiveHoldsSeveralInstances() {
    assertThatThrownBy(() -> sample("others/prob20.dat"))
        .hasMessageContaining("line 33: this file holds several instances");
  }

  @ParameterizedTest
  @CsvSource({
    "dumas/n20w20.001.txt, n20w20.001.txt",
    "dumas/n20w120.001.txt, n20w120.001.txt",
    "lkh/n20w20.001.tsptw, n20w20.001.txt",
    "lkh/rbg010a.tsptw, rbg010a.tw"
  })
  void aSampleEqualsItsTwin(String name, String twin) {
    assertThat(sample(name).hash()).isEqualTo(sample("matrix/" + twin).hash());
  }

  @ParameterizedTest
  @CsvSource({
    "solomon/rc_201.1.txt, rc_201.1.txt, 1",
    "solomon/rc_206.1.txt, rc_206.1.txt, 1",
    "lkh/rc_206.1.tsptw, rc_206.1.txt, 10000"
  })
  void aSolomonSampleIsCloseToItsTwin(String name, String twinName, double factor) {
    Instance read = sample(name);
    Instance twin = sample("matrix/" + twinName);
    double unit = factor * read.scale().ticksPerUnit();
    double twinUnit = twin.scale().ticksPerUnit();
    assertThat(read.size()).isEqualTo(twin.size());
    for (int from = 0; from < twin.size(); from++) {
      assertThat(read.earliest(from) / unit).isEqualTo(twin.earliest(from) / twinUnit);
      assertThat(read.latest(from) / unit).isEqualTo(twin.latest(from) / twinUnit);
      for (int to = 0; to < twin.size(); to++) {
        assertThat(read.travel(from, to) / unit)
            .isCloseTo(twin.travel(from, to) / twinUnit, within(1e-4));
      }
    }
  }

  @Test
  void daSilvaFilesTakeTheDumasRuleAndSaySo() {
    Instance instance = sample("dasilva/n200w100.001.txt");
    assertThat(instance.size()).isEqualTo(201);
    assertThat(instance.latest(0)).isEqualTo(10401);
    assertThat(instance.warnings()).singleElement().asString().contains("\"dumas\" was used");
  }
}
