package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.folder.FolderListing;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFilesTest {
  @TempDir Path folder;

  private Instance read(String text) {
    return InstanceFiles.read(Samples.write(folder.resolve("tiny.001.txt"), text));
  }

  private static String routingHash(Path file, DistanceRule rule, Path matrix) {
    ReadOptions options =
        ReadOptions.NONE.with(ReadOptions.DISTANCE_RULE, rule).with(ReadOptions.MATRIX, matrix);
    Network network = LoadedNetwork.read(new NetworkSource(file, options)).network();
    return Instance.makespan("", network).hash();
  }

  @Test
  void everySampleHoldsTheSameNetwork() {
    Path at = Samples.FOLDER;
    assertThat(
            List.of(
                routingHash(at.resolve("coordinates.txt"), DistanceRule.NEAREST, null),
                routingHash(at.resolve("customers.csv"), DistanceRule.NEAREST, null),
                routingHash(at.resolve("customers.csv"), null, at.resolve("travel-times.csv")),
                routingHash(at.resolve("tsplib.tsptw"), null, null),
                routingHash(at.resolve("linked.json"), null, null)))
        .containsOnly(InstanceFiles.read(at.resolve("matrix.txt")).hash());
  }

  @Test
  void aBareNetworkIsTheMakespanProblem() {
    Instance instance = read("2\n0 7\n9 0\n0 99\n3 30\n");
    assertThat(instance.name()).isEqualTo("tiny.001");
    assertThat(instance.maintenance()).isNull();
    assertThat(instance.travelCostRate()).isEqualByComparingTo("1");
    assertThat(instance.latest(0)).isEqualTo(99);
    assertThat(instance.travel(1, 0)).isEqualTo(9);
  }

  @Test
  void namesAndMarksComeFromTheTable() {
    Instance linked = InstanceFiles.read(Samples.FOLDER.resolve("linked.json"));
    assertThat(linked.network().names()).startsWith("Depot", "Bäckerei Nord", "Harbour, Gate 2");
    assertThat(linked.capableNodes()).containsExactly(2, 4);
    assertThat(linked.warnings()).isEmpty();
    assertThat(read(Samples.text("customers.csv")).warnings())
        .anyMatch(warning -> warning.contains("maintenance is left out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [4, 0, 3] | [4.000, 0.123, 3] | 0 | false
          [4, 0, 3] | [4e0, null, 0.3e1] | 0 | false
          [4, 0, 3] | [4.25, 0, 3] | 2 | false
          [15, 40] | [15.5, 40.123456789] | 1 | false
          "duration": 5 | "duration": 5.125 | 3 | false
          [2, 20] | [0.30000000000000004, 19.999999999999996] | 1 | true
          [4, 0, 3] | [4.123105625617661, 0, 3] | 6 | true
          [4, 0, 3] | [1e-999999999, 0, 3] | 0 | true
          """)
  void theTickIsTheCoarsestExactOne(String old, String changed, int decimals, boolean warns) {
    Instance instance = read(Samples.JSON.replace(old, changed));
    assertThat(instance.scale().decimals()).isEqualTo(decimals);
    assertThat(instance.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(text -> text.contains("rounded"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "Infinity",
        "1e999999999",
        "9223372036854775807",
        "1.7976931348623157e308"
      })
  void aHugeDeadlineIsNone(String deadline) {
    assertThat(read(Samples.JSON.replace("20]", deadline + "]")).latest(1))
        .isEqualTo(Network.NEVER);
  }

  @Test
  void oneStrayByteSpoilsOnlyItsOwnName() {
    String text = Samples.text("customers.csv").replace("Old Mill", "Old?Mill");
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
    assertThat(InstanceFiles.read(Samples.write(folder.resolve("t.csv"), bytes)).network().names())
        .contains("Bäckerei Nord", "Old\uFFFDMill");
  }

  @Test
  void theFirstHeadingOfACoordinateFileMayBeAnything() {
    assertThat(read(Samples.DUMAS.replace("CUST NO.", "Kunde Nr.")).hash())
        .isEqualTo(read(Samples.DUMAS).hash());
  }

  @Test
  void aBillionStaysExactOnTheFinestTick() {
    assertThat(read("2\n0 0.000001\n1 0\n0 1e9\n0 inf").latest(0))
        .isEqualTo(1_000_000_000_000_000L);
  }

  @Test
  void theRuleIsInferredAndSaidUnlessItIsNamed() {
    Instance inferred = read(Samples.DUMAS);
    assertThat(inferred.travel(0, 2)).as("5 when floored, 2 + 2 by the pass").isEqualTo(4);
    assertThat(inferred.warnings()).singleElement().asString().contains("\"dumas\" was used");
    String json =
        """
        {"format": "sdm-tsptw/1", "network": "tiny.001.txt", "distanceRule": "Floor", "travelCostRate": 1}
        """;
    Instance named = InstanceFiles.read(Samples.write(folder.resolve("named.json"), json));
    assertThat(named.travel(0, 2)).isEqualTo(5);
    assertThat(named.warnings()).isEmpty();
    read("2\n0 7\n9 0\n0 99\n3 30\n");
    assertThatThrownBy(() -> InstanceFiles.read(folder.resolve("named.json")))
        .hasMessageContaining("the distance rule \"floor\" has no use");
  }

  @Test
  void solomonsOwnLayoutAndIdsWithGapsAreRead() {
    Instance instance =
        read(
            """
            RC101

            VEHICLE
            NUMBER     CAPACITY
              25         200

            CUSTOMER
            CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME
                0      40         50          0          0        240          0
               17      43         54         20         10        175         10
            """);
    assertThat(List.of(instance.travel(0, 1), instance.travel(1, 0))).containsExactly(5L, 15L);
    assertThat(instance.network().names()).containsExactly("0", "17");
    assertThat(instance.warnings()).anyMatch(warning -> warning.contains("capacity"));
  }

  @ParameterizedTest
  @CsvSource({
    "UPPER_ROW, 4 6 3", "LOWER_ROW, 4 6 3", "UPPER_DIAG_ROW, 0 4 6 0 3 0",
    "LOWER_DIAG_ROW, 0 4 0 6 3 0", "UPPER_DIAG_COL, 0 4 0 6 3 0", "LOWER_DIAG_COL, 0 4 6 0 3 0"
  })
  void aTriangleIsMirrored(String format, String numbers) {
    String text =
        Samples.EXPLICIT.replace("FULL_MATRIX", format).replace("0 4 6\n4 0 3\n6 3 0", numbers);
    assertThat(read(text).hash()).isEqualTo(read(Samples.EXPLICIT).hash());
  }

  @Test
  void aTsplibDepotMovesToTheFrontAndHasNoCommonServiceTime() {
    Instance instance =
        read(Samples.EXPLICIT.replace("1\n-1", "3\n-1").replace("TYPE", "SERVICE_TIME: 10\nTYPE"));
    assertThat(instance.network().names()).containsExactly("3", "1", "2");
    assertThat(instance.network().opens(0)).isEqualTo(10);
    assertThat(List.of(instance.travel(0, 1), instance.travel(1, 0), instance.travel(2, 1)))
        .containsExactly(6L, 16L, 14L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2/3,0,4/5,6,0",
        "Minutes/,1,2/3,,4/5,6",
        "A,B,C/0,1,2/3,0,4/5,6,0",
        "A,B,C/C,5,6,0/A,0,1,2/B,3,0,4",
        ",C,A,B/B,4,3,0/C,0,5,6/A,2,0,1",
        "B,0,4,3/C,6,0,5/A,1,2,0",
        ",0,1,2/0,0,1,2/1,3,0,4/2,5,6,0",
        "0,1,2/0,1,2/3,0,4/5,6,0"
      })
  void aMatrixMayBeLabelledInAnyOrderOrNotAtAll(String rows) {
    Path table = Samples.write(folder.resolve("t.csv"), "name,ready,due\nA,0,99\nB,0,99\nC,0,99\n");
    Path matrix = Samples.write(folder.resolve("m.csv"), rows.replace('/', '\n'));
    assertThat(routingHash(table, null, matrix))
        .isEqualTo(read("3\n0 1 2\n3 0 4\n5 6 0\n0 99\n0 99\n0 99").hash());
  }

  @Test
  void aFolderListsItsInstancesAndSaysWhatItSkipped() {
    Samples.copyLinked(folder);
    Samples.write(folder.resolve("deep/rc201.0"), Samples.text("matrix.txt"));
    Samples.write(folder.resolve("broken.json"), "{\"format\": ");
    Samples.write(folder.resolve("README"), "Notes");
    Samples.write(folder.resolve(".git/config"), "");
    Samples.write(folder.resolve("expected.csv"), "case,status,z,start\na.json,OPTIMAL,3,4\n");
    Samples.write(folder.resolve("suite.json"), "{\"format\": \"pitstop-suite/1\"}");
    InstanceFolder listed = FolderListing.of(folder);
    assertThat(listed.files())
        .map(InstanceFiles::nameOf)
        .containsExactly("broken", "rc201.0", "linked");
    assertThat(listed.skipped()).hasSize(6);
    assertThat(listed.skippedNote()).contains("curve.csv (part of linked.json)", "and 1 more");
    assertThat(InstanceFolder.networks(folder).files())
        .map(InstanceFiles::nameOf)
        .containsExactly("broken", "customers", "rc201.0");
  }

  @Test
  void knownValuesInEitherFormAreNoNetworks() {
    Samples.write(folder.resolve("best.solu"), "=opt= a 3\n");
    Samples.write(folder.resolve("best.csv"), "instance,z\na,3\n");
    assertThat(InstanceFolder.networks(folder).files()).isEmpty();
  }
}
