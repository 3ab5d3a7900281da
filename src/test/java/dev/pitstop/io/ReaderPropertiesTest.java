package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.MatrixFormat;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.testing.Mutants;
import dev.pitstop.testing.RandomInstances;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded round trips, and fuzzing. Raise -Dpitstop.fuzz for a longer hunt. */
class ReaderPropertiesTest {
  private static final int MUTANTS = Integer.getInteger("pitstop.fuzz", 400);

  @TempDir Path folder;

  @Test
  void whatIsWrittenIsReadBack() {
    Path file = folder.resolve("instance.json");
    for (int seed = 0; seed < 300; seed++) {
      Instance made = RandomInstances.of(seed, 9);
      InstanceFiles.write(made, file);
      Instance read = InstanceFiles.read(file);
      assertThat(read.name()).isEqualTo(made.name());
      assertThat(read.scale().decimals()).isLessThanOrEqualTo(made.scale().decimals());
      if (read.scale().equals(made.scale())) {
        assertThat(read.hash()).as("seed %d", seed).isEqualTo(made.hash());
      }
      AtomicFile.write(file, out -> MatrixFormat.write(made.network(), List.of("a\nb"), out));
      assertThat(times(InstanceFiles.read(file).network()))
          .isEqualTo(times(made.network()))
          .isEqualTo(times(read.network()));
    }
  }

  private static List<String> times(Network network) {
    return IntStream.range(0, network.size())
        .mapToObj(
            node ->
                MatrixFormat.rowText(network, node, " ")
                    + List.of(network.opens(node), network.closes(node)).stream()
                        .map(network.scale()::format)
                        .toList())
        .toList();
  }

  @Test
  void namesWarningsAndOpenWindowsSurviveWriting() {
    String table = "name,x,y,ready,due\n\"<b>\"\"\\\",0,0,0,inf\n\"two\nlines\",1,1,0.12345678,9\n";
    Instance first = InstanceFiles.read(Samples.write(folder.resolve("t.csv"), table));
    InstanceFiles.write(first, folder.resolve("t.json"));
    Instance second = InstanceFiles.read(folder.resolve("t.json"));
    assertThat(second.hash()).isEqualTo(first.hash());
    assertThat(second.network().names()).containsExactly("<b>\"\\", "two\nlines");
    assertThat(second.warnings()).hasSize(2).isEqualTo(first.warnings());
  }

  @Test
  void theGroupedTrianglePassEqualsThePlainOne() {
    Random random = new Random(2);
    for (int trial = 0; trial < 25; trial++) {
      int size = 2 + random.nextInt(200);
      // The side decides how many distances share a word.
      int side = 1 << (trial % 5 == 0 ? trial + 9 : trial % 9);
      double[] x = random.ints(size, 0, side).asDoubleStream().toArray();
      double[] y = random.ints(size, 0, side).asDoubleStream().toArray();
      long[][] plain = DistanceRule.FLOOR.millionths(x, y);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          for (int k = 0; k < size; k++) {
            plain[i][j] = Math.min(plain[i][j], plain[i][k] + plain[k][j]);
          }
        }
      }
      assertThat(Arrays.deepEquals(DistanceRule.DUMAS.millionths(x, y), plain)).isTrue();
    }
  }

  @Test
  void eachRuleRoundsAsItSays() {
    double[] x = {1.1, 4.1, 3.1};
    double[] y = {0, 0, 2};
    assertThat(List.of(DistanceRule.values()))
        .map(rule -> rule + " " + Arrays.toString(rule.millionths(x, y)[0]))
        .containsExactly(
            "dumas [0, 3000000, 2000000]",
            "euclidean [0, 3000000, 2828427]",
            "nearest [0, 3000000, 3000000]",
            "floor [0, 3000000, 2000000]",
            "ceiling [0, 3000000, 3000000]",
            "tenths [0, 3000000, 2800000]",
            "manhattan [0, 3000000, 4000000]");
  }

  @ParameterizedTest
  @MethodSource({"dev.pitstop.io.Samples#names", "dev.pitstop.io.Samples#layouts"})
  @ValueSource(strings = {"degrees", "workbook"})
  void aMutantGivesAnInstanceOrOurOwnError(String name) {
    Samples.copyLinked(folder);
    boolean part = name.equals("travel-times.csv") || name.equals("curve.csv");
    Random random = new Random(name.hashCode());
    ReadOptions options = ReadOptions.NONE.with("speed", name.equals("degrees") ? 50 : null);
    int refused = 0;
    for (int trial = 0; trial < MUTANTS; trial++) {
      byte[] mutant =
          name.equals("workbook") ? mutantWorkbook(random) : Mutants.of(Samples.text(name), random);
      Path file = Samples.write(folder.resolve(name), mutant);
      try {
        LoadedNetwork.instance(part ? folder.resolve("linked.json") : file, options).hash();
      } catch (InputException e) {
        assertThat(e.getMessage())
            .startsWith(folder.toString())
            .doesNotContainPattern("\\p{Cntrl}");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(e + " on " + new String(mutant, StandardCharsets.UTF_8), e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, MUTANTS);
  }

  /** Damages the cells, one part's XML, or the archive itself. */
  private static byte[] mutantWorkbook(Random random) {
    int level = random.nextInt(3);
    String cells = WorkbookTest.CUSTOMERS;
    Map<String, String> parts =
        Workbooks.parts(
            "S",
            level == 0 ? new String(Mutants.of(cells, random), StandardCharsets.UTF_8) : cells);
    if (level == 1) {
      parts.compute(
          List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
          (part, xml) -> new String(Mutants.of(xml, random), StandardCharsets.UTF_8));
    }
    byte[] bytes = Workbooks.zip(parts);
    if (level == 2) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
