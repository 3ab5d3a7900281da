package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pitstop.cli.Cli;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.MatrixFormat;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables "~" ends a line. Options are "key=value", and "role:heading" for a column. */
class CustomerSheetsTest {
  @TempDir Path folder;

  private Instance read(String lines, String options) {
    ReadOptions given = ReadOptions.NONE;
    for (String word : options == null ? new String[0] : options.split(" ", -1)) {
      String[] parts = word.split("[=:]", 2);
      if (parts[0].equals("matrix")) {
        given =
            given.with(
                "matrix", Samples.write(folder.resolve("m.csv"), parts[1].replace('~', '\n')));
      } else if (word.contains("=")) {
        given = given.with(parts[0], parts[1]);
      } else {
        given = given.overriddenBy(new ReadOptions(Map.of(), Map.of(parts[0], parts[1])));
      }
    }
    return LoadedNetwork.instance(
        Samples.write(folder.resolve("t.csv"), lines.replace('~', '\n')), given);
  }

  /** Each node's window, and then the time from node 1 to the depot. */
  static String times(Instance instance) {
    Network network = instance.network();
    return IntStream.range(0, network.size())
            .mapToObj(
                node ->
                    network.scale().format(network.opens(node))
                        + "-"
                        + (network.closes(node) == Network.NEVER
                            ? "inf"
                            : network.scale().format(network.closes(node))))
            .collect(Collectors.joining(" "))
        + " "
        + network.scale().format(network.travel(1, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ready,due,service_time_sec | 0,100,0 | 0,60,120 | | 0-100 0-60 7 | assumed for the windows
          ready (min),due (min),service (s) | 0,100,0 | 0,60,120 | | 0-100 0-60 7 | in minutes
          ready_min,due_min,serviceTimeSec | 0,100,0 | 0,60,90 | | 0-100 0-60 6.5 |
          ready [h],due [h],service in minutes | 8,17,0 | 8.5,9,10 | | 480-1020 510-540 15 |
          ready [h],due [h],service [h] | 8,17,0 | 8.5,9,0.25 | | 8-17 8.5-9 5.25 |
          ready (s),due (s),service (min) | 0,900,0 | 0,600,2 | | 0-900 0-600 125 | in seconds
          ready (h),due,service (min) | 0,2,0 | 1,2,0 | | 0-120 60-120 5 |
          ready,due,service (h) | 0,200,0 | 0,60,0.5 | | 0-200 0-60 35 |
          ready,due,service (min) | 0,9,0 | 0,9,30 | timeUnit=h | 0-9 0-9 5.5 |
          ready (s),due (s),service (s) | 0,900,0 | 40,80,40 | timeUnit=min | 0-15 0.666666-1.333334 5.666666 | deadlines were rounded up
          ready,due,service | 0,200,0 | 0,60,1h 30min | | 0-200 0-60 95 |
          ready,due,service | 0,200,0 | 0,60,0:10 | | 0-200 0-60 15 |
          ready,due,service (mm:ss) | 0,200,0 | 0,60,10:30 | | 0-200 0-60 15.5 |
          ready,due,service (shifts) | 0,200,0 | 0,60,1 | | 0-200 0-60 6 | no known unit
          tw_early,tw_late,service_duration | 0,900,0 | 0,600,10 | | 0-900 0-600 15 |
          time_window_start,time_window_end,dwell time | 0,90,0 | 5,60,1 | | 0-90 5-60 6 |
          start_time,end_time,duration | 0,90,0 | 5,60,1 | | 0-90 5-60 6 |
          tw_min,tw_max,service (min) | 0,90,0 | 5,60,1 | | 0-90 5-60 6 |
          ready,due,start_time | 0,90,7 | 5,60,7 | | 0-90 5-60 5 | not used: "start_time"
          a,b,c (s) | 0,90,0 | 5,60,60 | ready:a due:5 service:c | 0-90 5-60 6 |
          ready,due,service | 0,90,0 | 5,60,9 | service: | 0-90 5-60 5 |
          time window,service | 08:00-18:00,0 | 9:00 AM – 1:30 PM,5 | | 480-1080 540-810 10 |
          window | "[0, 90]" | "[5, 60]" | | 0-90 5-60 5 |
          ready,due | 08:00,18:00 | 8:30 AM,12:15 p.m. | | 480-1080 510-735 5 |
          ready,due | 12:00 AM,inf | 8h30,10:30:30 | | 0-inf 510-630.5 5 |
          ready (h),due (h) | 08:00,18:00 | 08:30,10:45 | | 8-18 8.5-10.75 5 |
          ready,due | 08:00,18:00 | 08:30,10:30 | timeUnit=s | 28800-64800 30600-37800 5 |
          ready,due | 0800,1700 | 0830,0900 | | 480-1020 510-540 5 | "0830" was read as a clock time
          ready,due | 0800,1700 | 0830,0900 | timeFormat=number | 800-1700 830-900 5 |
          ready,due | 08.00,17.00 | 08.30,09.00 | | 480-1020 510-540 5 | --time-format number
          ready,due | 800,1700 | 830,900 | | 800-1700 830-900 5 | could be a clock time
          ready,due | 800,1700 | 830,900 | timeFormat=clock | 480-1020 510-540 5 |
          ready,due | 8,17 | 8.3,9.45 | | 8-17 8.3-9.45 5 | could be a clock time
          ready,due | 8,17 | 8.3,9.45 | timeFormat=clock | 480-1020 510-585 5 |
          ready (hhmm),due (hhmm) | 800,1700 | 830,900 | | 480-1020 510-540 5 |
          ready,due | 0000,0480 | 0120,0275 | | 0-480 120-275 5 | was read as a plain number
          ready,due,service | 0.333333333,0.75,0 | 0.354166667,0.5,0.006944444 | | 480-1080 510-720 15 | fraction of a day
          ready,due | 0.25,0.75 | 0.375,0.5 | | 0.25-0.75 0.375-0.5 5 | --time-format days
          ready,due | 22:00,06:00 | 23:30,00:30 | | 1320-1800 1410-1470 5 | passes midnight
          ready,due | 22:00,06:00 | 01:00,02:00 | | 1320-1800 1500-1560 5 | for nodes [1]
          ready,due | 22:00,30:00 | 25:00,02:00+1 | | 1320-1800 1500-1560 5 |
          ready,due | 08:00,18:00 | 06:00,07:00 | | 480-1080 360-420 5 |
          ready,due | 08:00,24:00 | 17:00,00:00 | | 480-1440 1020-1440 5 |
          ready,due | 2024-05-31 22:00,2024-06-01 06:00 | 2024-06-01T01:00:00,2024-06-01 02:00 | | 1320-1800 1500-1560 5 |
          ready,due | 31 May 2024 22:00,1-Jun-2024 6:00 | "June 1, 2024 1:00 AM",1 Jun 2024 2:00 | | 1320-1800 1500-1560 5 |
          ready,due | 5/31/2024 22:00,6/1/2024 6:00 | 6/1/2024 1:00,6/1/2024 2:00 | | 1320-1800 1500-1560 5 |
          ready,due | 2024-05-03T08:00+02:00,2024-05-03T16:00Z | 2024-05-03T07:00Z,2024-05-03T10:00+02:00 | | 480-1080 540-600 5 |
          ready,due | 08:00,18:00 | 0,600 | timeFormat=number | 480-1080 0-600 5 |
          ready,due | 0,90 | 5,60 | speed=30 | 0-90 5-60 10 | taken to be in kilometres
          ready,due | 0,90 | 5,60 | matrix=Seconds~0,60~120,0 | 0-90 5-60 120 |
          ready,due | 8:00,9:00 | 8:00,9:00 | matrix=(s),D,M~D,0,60~M,120,0 | 480-540 480-540 2 |
          ready,due | 8:00,9:00 | 8:00,9:00 | matrix=0,60~120,0 | 480-540 480-540 120 | assumed for the matrix
          ready,due | 0,90 | 5,60 | matrix=0,0:01:00~0:02:30,0 | 0-90 5-60 2.5 |
          ready,due | 0,90 | 5,60 | matrix=0,500~1500,0 matrixUnit=m speed=30km/h | 0-90 5-60 3 |
          """)
  void timesAreReadInTheirUnits(
      String headings,
      String depot,
      String customer,
      String options,
      String times,
      String warning) {
    Instance instance =
        read("name,x,y," + headings + "~D,0,0," + depot + "~M,3,4," + customer, options);
    assertThat(times(instance)).isEqualTo(times);
    if (warning != null) {
      assertThat(instance.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0,900~30,40,0,600", "480,1020~3,4,510,690", "0,1.73~0.3,0.4,0.21873,0.6"})
  void plainNumbersRaiseNoDoubt(String rows) {
    Instance instance = read("x,y,ready,due~0,0," + rows, "distanceRule=euclidean");
    assertThat(instance.warnings()).isEmpty();
    assertThat(instance.network().clockUnit()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id | 7 | 0 | 9 | 1 | not the first row
          name | Mill | Quay | Main Depot | 2 | not the first row
          name | Mill | DEPOT_1 | Quay | 1 |
          name | Mill | Depot Munich | Quay | 1 |
          name | Depot | Home Depot | Quay | 0 |
          name | Mill | Home Depot | Quay | 0 |
          name | Depot Munich | Depot 2 | Quay | 0 | as a customer
          name | Mill | Warehouse | Quay | 0 | "Warehouse" (line 3) as a customer
          name,type | A,customer | B,customer | C,Depot | 2 |
          name,type | A,bakery | B,warehouse | C,shop | 0 | not used: "type"
          name,is_depot | A,FALSE | B,TRUE | C, | 1 |
          name,depot | A,North | B,North | C,North | 0 | not used: "depot"
          id,name,kind | 1,A,stop | 0,Depot,depot | 2,C,stop | 1 |
          """)
  void theDepotIsFoundByItsMarks(
      String headings, String a, String b, String c, int row, String warning) {
    Instance instance =
        read(
            "x,y,ready,due,%s~0,0,0,99,%s~1,0,0,99,%s~2,0,0,99,%s".formatted(headings, a, b, c),
            null);
    assertThat(instance.network().coordinates().x(0)).isEqualTo(row);
    if (warning != null) {
      assertThat(instance.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @Test
  void aRowOfUnitsCountsAsPartOfTheHeader() {
    assertThat(
            times(
                read(
                    "name,x,y,ready,due,service~,km,km,h,h,[min]~D,0,0,8,17,0~M,3,4,9,10,10",
                    "speed=30")))
        .isEqualTo("480-1020 540-600 20");
  }

  @Test
  void aWarehouseWithTheTimesOfADepotIsOne() {
    String sheet = "name,x,y,ready,due,service~Mill,1,1,0,60,5~Warehouse,0,0,0,99,0";
    assertThat(read(sheet, null).network().names()).containsExactly("Warehouse", "Mill");
    assertThat(read(sheet, "depot=mill").network().names()).containsExactly("Mill", "Warehouse");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,3,4~5,0,6~1,2,0",
        ",0,1,2~0,0,1,2~1,4,0,3~2,6,5,0",
        "Depot,0,1,2~A,4,0,3~B,6,5,0"
      })
  void theMatrixAndTheMarksMoveWithTheDepot(String matrix) {
    String sheet = "id,name,ready,due,workshop~1,A,0,91,yes~2,B,0,92,no~0,Depot,0,90,no";
    Network network = read(sheet, "matrix=" + matrix).network();
    assertThat(IntStream.range(0, 3).mapToObj(from -> MatrixFormat.rowText(network, from, " ")))
        .containsExactly("0 1 2", "4 0 3", "6 5 0");
    String made =
        Cli.run(
                "make",
                folder.resolve("t.csv"),
                "--matrix",
                folder.resolve("m.csv"),
                "--duration",
                1,
                "--curve",
                Samples.FOLDER.resolve("curve.csv"))
            .succeeded();
    assertThat(made).contains("\"nodes\": [1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lat,lon | 0,10 | 0,11 | speed=60 | 111.194927
          Latitude,Longitude | 60,179.5 | 60,-179.5 | speed=60 | 55.596934
          lng,lat | 5,48°30'N | 5,47.5° n | speed=60mph | 69.093324
          x (lat),y (lon) | 60,10 | 60,11 | speed=1km/min | 55.596934
          x,y | 10,60 | 11,60 | speed=60 longitude:x latitude:y | 55.596934
          x (m),y (km) | 0,0 | 3000,4 | speed=30 | 10
          """)
  void aSpeedTurnsDistanceIntoTime(
      String headings, String from, String to, String options, double minutes) {
    Instance instance =
        read("ready,due,%s~0,999,%s~0,999,%s".formatted(headings, from, to), options);
    assertThat(instance.scale().toUnits(instance.travel(0, 1)).doubleValue())
        .isCloseTo(minutes, within(1e-6));
    assertThat(instance.network().coordinates().isGeographic()).isEqualTo(minutes != 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,ready,due~11.500123,48.100456,0,600~11.980789,48.450012,0,20 | look like degrees
          x,y,ready,due~34.0522,-118.2437,0,600~36.1699,-115.1398,0,20 | latitude=x,longitude=y
          x (km),y (km),ready,due~0,0,0,600~3,4,0,20 | one kilometre takes one unit of time
          x,y,ready,due,truck~0,0,0,600,~3,4,0,20,A~4,3,0,20,B | for several vehicles
          x,y,ready,due,demand~0,0,0,200,0~30,0,30,35,9~0,30,30,35,9 | for several vehicles
          x,y,ready,due,date~0,0,0,600,Mon~3,4,0,20,Tue | "date" has 2 values
          """)
  void aLikelyMisreadingIsNamed(String sheet, String warning) {
    assertThat(read(sheet, null).warnings()).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,name,x,y,ready,due~0,Mill,0,0,0,9~1,Depot,1,1,0,9 | | the id 0 points at "Mill" (line 2), but the name at "Depot" (line 3)
          type,is depot,x,y,ready,due~depot,no,0,0,0,9~stop,yes,1,1,0,9 | | the marks of the depot disagree
          type,x,y,ready,due~depot,0,0,0,9~depot,1,1,0,9 | | marks several depots
          name,x,y,ready,due~Depot,0,0,0,9~A,1,1,0,9~Depot,0,0,0,9 | | the last row repeats the depot
          name,x,y,ready,due~Depot,0,0,0,9~A,1,1,0,9~Depot,0,0,0,9~B,1,1,0,9 | | holds several instances
          instance,x,y,ready,due~a,0,0,0,9~b,1,1,0,9 | | holds several instances
          name,x,y,ready,due~Yard,0,0,0,9~Mill,1,1,0,9 | depot=Yart | did you mean "Yard"?
          name,lat,lon,ready,due~A,1,1,0,9~B,2,2,0,9 | | add --speed
          id,lat,lon,demand,open,close,service~0,48,11,0,0,9,0~1,49,11,0,0,9,0 | | add --speed
          lat,lon,ready,due~151,-33,0,9~2,2,0,9 | speed=50 | "151" is no latitude
          lat,lon,ready,due~48,11,0,9~0,0,0,9 | speed=50 | an address was not found
          k,p,q,r,s,t,u~0,0,0,0,0,9,0~1,1,1,0,0,9,0 | | found "k", "p", "q", "r", "s", "t", "u"; say which is which with --columns ready=HEADING,due=HEADING
          Ort;Ost;Nord;Früh;Spät~A;0;0;0;9~B;1;1;0;9 | | found "Ort", "Ost"
          id x y q a b s~0 0 0 0 0 9 0~1 1 1 0 0 9 0 | | has no column "ready" or "due"
          x,y,ready,due~0,0,0,9~1,1,0,9 | service:stay | there is no column "stay"
          x,y,ready,due~0,0,0,9~1,1,0,9 | redy:x | did you mean "ready"?
          x,y,tw_early,start_time,due~0,0,0,0,9~1,1,0,0,9 | | both mean ready
          x,y,ready,due~0,0,8:00,18:00~1,1,14:00,9:00 | | closes at "9:00", before it opens at "14:00"
          x,y,ready,due~0,0,8:00,18:00~1,1,8:75,9:00 | | "8:75" is not a clock time
          x,y,ready,due~0,0,8:00,18:00~1,1,9,10:00 | | "9" is a bare number among clock times
          x,y,ready,due~0,0,2200,600~1,1,2300,100 | | --time-format clock
          x,y,ready,due~0,0,3/5/2024 22:00,4/5/2024 6:00~1,1,3/5/2024 23:00,4/5/2024 1:00 | | the day or the month first
          x,y,ready,due~0,0,2024-05-03 8:00,18:00~1,1,9:00,10:00 | | has no date
          x,y,ready,due,service~0,0,0,99,0~1,1,0,99,10:00 | | or minutes and seconds
          x,y,time window~0,0,8:00-18:00~1,1,8:00-12:00 14:00-18:00 | | is not one whole window
          x,y,time window~0,0,8:00-18:00~1,1,1:00-5:00 PM | | is not one whole window
          ready,due~0,9~0,9 | matrix=0,1~1,0 speed=50 | a matrix of times needs no --speed
          2~0 1~1 0~0 9~0 9 | speed=50 | --speed goes with a customer table only
          """)
  void whatCannotBeSettledIsRefused(String sheet, String options, String message) {
    assertThatThrownBy(() -> read(sheet, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theScheduleShowsClockTimesAlsoAfterMake() {
    read("name,x,y,ready,due~Yard,0,0,22:00,06:00~Mill,3,4,00:30,01:00", null);
    Cli.run("make", folder.resolve("t.csv"), "--out", folder.resolve("t.json")).succeeded();
    assertThat(Cli.run("solve", folder.resolve("t.json")).succeeded())
        .containsPattern("Mill +22:05 +145 +00:30\\+1 +\\[00:30\\+1, 01:00\\+1]")
        .contains("durations are in minutes");
  }
}
