package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.cli.Cli;
import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.Instance;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  @TempDir Path folder;

  private Instance withKeys(String keys) {
    String json = Samples.JSON.replace("\"travelCostRate\"", keys + "\"travelCostRate\"");
    return InstanceFiles.read(Samples.write(folder.resolve("keys.json"), json));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coordinates.txt", "tsplib.tsptw", "customers.csv", "linked.json"})
  void everyReaderKeepsThemAndSoDoesMake(String name) {
    Path made = folder.resolve("made.json");
    Path sample = Samples.FOLDER.resolve(name);
    Path curve = Samples.FOLDER.resolve("curve.csv");
    Cli.run("make", sample, "--nodes", 2, "--duration", 0.5, "--curve", curve, "--out", made)
        .succeeded();
    for (Path file : List.of(sample, made)) {
      Coordinates points = InstanceFiles.read(file).network().coordinates();
      assertThat(List.of(points.x(2), points.y(2))).containsExactly(47.0, 38.0);
      assertThat(points.isGeographic()).isFalse();
    }
  }

  @Test
  void aGeneratedNetworkHoldsThePointsOfItsDistances() {
    String text =
        Cli.run("generate", "--style", "hard", "--customers", 9, "--width", 50).succeeded();
    Instance made = InstanceFiles.read(Samples.write(folder.resolve("g.txt"), text.strip()));
    Coordinates points = made.network().coordinates();
    for (int node = 1; node < made.size(); node++) {
      double distance = Math.hypot(points.x(node) - points.x(0), points.y(node) - points.y(0));
      assertThat(made.travel(0, node)).isEqualTo(Math.round(distance));
    }
  }

  @Test
  void degreesAndTheClockSurviveWritingOutsideTheHash() {
    Instance given =
        withKeys(
            "\"latitudeLongitude\": [[48.1, 11.5], [-33, 151], [0, 0]], \"clockUnit\": \"hours\",");
    InstanceFiles.write(given, folder.resolve("again.json"));
    Instance again = InstanceFiles.read(folder.resolve("again.json"));
    Coordinates points = again.network().coordinates();
    assertThat(points.isGeographic()).isTrue();
    assertThat(List.of(points.x(1), points.y(1))).containsExactly(151.0, -33.0);
    assertThat(again.network().clockUnit()).hasToString("Hours");
    assertThat(again.hash()).isEqualTo(withKeys("").hash());
  }

  @Test
  void wrongPointsAreRefused() {
    assertThatThrownBy(() -> withKeys("\"coordinates\": [[0, 0]],"))
        .hasMessageContaining("there are 1 points for 3 nodes");
    assertThatThrownBy(() -> withKeys("\"latitudeLongitude\": [[0, 0], [151, -33], [0, 0]],"))
        .hasMessageContaining("node 1 has the latitude 151");
  }
}
