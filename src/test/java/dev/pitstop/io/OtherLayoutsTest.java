package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs' layouts. In these tables "~" ends a line. */
class OtherLayoutsTest {
  private static final String TWIN = "3~0 4 6~5 0 3~7 2 0~0 60~2 20~10 40";

  @TempDir Path folder;

  private Instance read(String lines) {
    return InstanceFiles.read(Samples.write(folder.resolve("input"), lines.replace('~', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3~2 20~10 40~0 60~0 3 5~2 0 7~4 6 0",
        "3~0 60~2 20~10 40~0 4 6~5 0 3~7 2 0",
        "TYPE: AHPP-TW~DIMENSION: 4~TIME_WINDOW_SECTION~0 : 0 [0,0]~2 : 1 [ 2, 20]~3: 2 [10,40]~4 : 0 [30, 60]~EDGE_WEIGHT_SECTION~-1 4 6 99999~-1 0 2 4~-1 0 0 5~-1 -1 -1 0~EOF~Notes",
        "{\"time_matrix\": [[0,4,6],[5,0,3],[7,2,0]], \"time_windows\": [[0,60],[2,20],[10,40]]}",
        "{\"distance_matrix\": [[0,1,1],[1,0,1],[1,1,0]], \"time_matrix\": [[0,4,2],[4,0,6],[0,5,0]], \"service_times\": [1,0,2], \"time_windows\": [[2,20],[0,60],[10,40]], \"depot\": 1, \"x\": 1}",
        "{\"numLocations\": 3, \"early\": [0,2,10], \"late\": [60,20,40], \"duration\": [[0,4,6],[5,0,3],[7,2,0]]}",
        "% tiny~n = 3; early = [0, 2, 10];~late = [60, 20, 40,]; /* rows~are origins */ duration = [| 0, 4, 6 | 5, 0, 3~| 7, 2, 0 |]",
        "duration = array2d(1..3, 1..3, [0,3,5,2,0,7,4,6,0]);~depot = 3;~early = array1d(1..3, [2,10,0]);~late = [20,40,60];",
        "TYPE: CVRPTW~VEHICLES: 1~DIMENSION: 3~SCALE: 10~EDGE_WEIGHT_SECTION~0 4.01 6 5 0 3 7 2 0~TIME_WINDOW_SECTION~1 0 60~2 2 20~3 10 40"
      })
  void eachEqualsItsMatrixTwin(String text) {
    assertThat(read(text).hash()).isEqualTo(read(TWIN).hash());
  }

  @Test
  void scaleSetsHowFinelyDistancesAreRounded() {
    Instance instance =
        read(
            "DIMENSION: 2~SCALE: 10~EDGE_WEIGHT_TYPE: FLOOR_2D~SERVICE_TIME: 2~NODE_COORD_SECTION~1 0 0~2 1 1~TIME_WINDOW_SECTION~1 0 99~2 5 9");
    assertThat(CustomerSheetsTest.times(instance)).isEqualTo("0-99 5-9 3.4");
    assertThat(instance.network().coordinates().x(1)).isEqualTo(1);
    assertThat(instance.warnings()).anyMatch(text -> text.contains("LKH reports 10 times as much"));
  }

  @Test
  void aDepotWindowThatAllowsNoReturnLimitsTheDeparture() {
    Instance instance = read("{\"time_matrix\": [[0,6],[6,0]], \"time_windows\": [[0,5],[7,12]]}");
    assertThat(CustomerSheetsTest.times(instance)).isEqualTo("0-inf 7-12 6");
    assertThat(instance.warnings()).singleElement().asString().contains("the departure only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 30 0 0 0 35 0~0 0 0 0 0 200 0 | the row with the id 0 is the depot
          CUST NO.,XCOORD.,YCOORD.,DEMAND,READY TIME,DUE DATE,SERVICE TIME~1,0,0,0,0,200,0~2,30,0,10,30,35,10~3,0,30,10,30,35,10 | this is a file for several vehicles
          C1~VEHICLE~NUMBER CAPACITY~25 200~0 0 0 0 0 99 0~1 3 4 5 0 99 0 | for several vehicles (it gives 25)
          {"time_matrix": [[0,1],[1,0]], "time_windows": [[0,99],[0,9]], "demands": [0,1]} | not used: "demands"
          early = [0,0]; late = [9,9]; duration = [0,1,2,0]; | its rows were taken as the origins
          """)
  void whatWasAssumedIsSaid(String text, String warning) {
    assertThat(read(text).warnings()).filteredOn(each -> each.contains(warning)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TYPE: VRPTW~DIMENSION: 2~VEHICLES: 25~CAPACITY: 9~BACKHAUL_SECTION | for several vehicles (VEHICLES is "25")
          TYPE: CVRP~DIMENSION: 2~NODE_COORD_SECTION~1 0 | for several vehicles (TYPE is "CVRP")
          {"time_matrix": [[0,1],[1,0]], "time_windows": [[0,9],[0,9]], "num_vehicles": 4} | for several vehicles ("num_vehicles" is 4)
          25 200 1~0 40 50 0 0 1236 0 0 0~1 45 68 -10 912 967 90 11 0 | for several vehicles
          4 3 48 1~500 200~0 1 2 0 0 0 0 0 1000 | for several vehicles
          !! a~1 0 0 0 0 99 0~2 3 4 0 0 50 0~999 0 0 0 0 0 0~!! b~1 0 0 0 0 99 0~2 6 8 0 0 50 0~999 0 0 0 0 0 0 | line 5: this file holds several instances
          2~0 0 0 0 0 99 0~2 3 4 0 0 50 0~2~0 0 0 0 0 99 0~7 6 8 0 0 50 0 | holds several instances
          2~0 1~1 0~0 9~0 9~2~0 1~1 0~0 9~0 9 | line 6: this file holds several instances
          DIMENSION: 2~EDGE_WEIGHT_SECTION~0 1 1 0~TIME_WINDOW_SECTION~1 0 9~2 0 9~EOF~NAME: b~DIMENSION: 2 | holds several instances
          NAME: a~DIMENSION: 2~EDGE_WEIGHT_SECTION~0 1 1 0~TIME_WINDOW_SECTION~1 0 9~2 0 9~NAME: b | holds several instances
          [{"time_matrix": [[0,1],[1,0]]}, {"time_matrix": [[0,1],[1,0]]}] | holds several instances
          {"format": "sdm-tsptw/1"}~{"format": "sdm-tsptw/1"} | holds several instances
          early = [0,0];~early = [0,0]; | line 2: this file holds several instances
          n = 3; early = [0,0]; late = [9,9]; duration = [0,1,1,0]; | given as 3, but the matrix has 2 rows
          early = [0,0]; duration = [0,1,1,0]; | there are no time windows
          early = [0,0]; late = [9,9]; duration = [0,1,1 | never closes
          {"time_matrix": [[0,1],[1,0]], "time_windows": [[0,9],[0,9]], "starts": [0], "ends": [1]} | starts and ends at different nodes
          """)
  void anotherProblemIsNamedAsSuch(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLongTrianglePassShowsItsProgress() {
    // Points that all coincide leave the pass nothing to do.
    List<String> lines = new ArrayList<>();
    DistanceRule.DUMAS.millionths(new double[200], new double[200], lines::add);
    assertThat(lines).isEmpty();
    DistanceRule.DUMAS.millionths(new double[2501], new double[2501], lines::add);
    assertThat(lines).hasSize(10).last().asString().endsWith("2501 nodes: 100%");
  }

  @Test
  void jsonThatIsTooDeepGetsAWholeSentence() {
    assertThatThrownBy(() -> read("{\"source\":" + "[".repeat(120) + "]".repeat(120) + "}"))
        .hasMessageEndingWith("more than 100 deep, which is too deep to read");
  }

  @Test
  void aFolderOfThemIsOneOfNetworks() {
    for (String name : List.of("ortools.json", "minizinc.dzn")) {
      Samples.write(folder.resolve(name), Samples.text(name));
    }
    assertThat(InstanceFolder.networks(folder).files())
        .map(InstanceFiles::nameOf)
        .containsExactly("minizinc", "ortools");
  }
}
