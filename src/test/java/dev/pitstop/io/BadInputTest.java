package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.problem.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets the file, the place, the value and the fix. */
class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json | [4, 0, 3] | [4, 0] | line 4, "travelTimes[1]": the row has 2 travel times, but there are 3 rows; give
          json | [4, 0, 3] | [-4, 0, 3] | line 4, "travelTimes[1][0]": the travel time from node 1 to node 0 is "-4"; a time cannot be negative
          json | [4, 0, 3] | [NaN, 0, 3] | is "NaN"; write a number
          json | [4, 0, 3] | [1e999999999, 0, 3] | is "1e999999999"; write at most 4e12
          json | [4, 0, 3] | ["4", 0, 3] | expected a number without quotes, found "4"
          json | [2, 20] | [20, 2] | line 6, "timeWindows[1][1]": the window of node 1 closes at 2, before it opens at 20; give
          json | `, [10, 40]]` | ] | there are 2 windows for 3 nodes; give one per node
          json | [2], | [3], | line 8, "maintenance.nodes[0]": capable node 3 does not exist; use 0 (the depot) to 2
          json | [2], | [2, 2], | "maintenance.nodes[1]": capable node 2 is listed twice
          json | [2], | [1.5], | "1.5" is not a whole number
          json | [15, 40] | [65, 40] | line 9, "maintenance.costCurve[2][0]": the curve's time 60 follows 65; sort
          json | [0, 90] | [1, 90] | the curve starts at time 1; add its cost at time 0
          json | [15, 40] | [15, -40] | "maintenance.costCurve[1][1]": the cost is "-40"; write a number from 0
          json | 0.72 | 1e999999999 | line 7, "travelCostRate": "1e999999999" is not a finite number
          json | travelCostRate | travelCostRte | line 7, "travelCostRte": unknown key; did you mean "travelCostRate"?
          json | "duration" | "Duration" | "maintenance.Duration": unknown key; did you mean "duration"?
          json | "duration": 5 | "duration": 5, "duration": 6 | line 8, "maintenance.duration": this key is repeated; keep one
          json | "travelCostRate": 0.72, | `` | the key "travelCostRate" is missing; add it
          json | tsptw/1" | tsptw/2", "fleet": 2 | "sdm-tsptw/2" is newer than this Pitstop reads
          json | tsptw/1" | tsptw/1", "network": "x" | "network" already gives this; keep one
          json | [60, 200]] | [60, 200],] | remove any comma before the bracket
          json | ]]} | ]] | the JSON ends too early
          matrix.txt | 29 0 30 44 47 32 | 29 0 30 44 47 | line 3: the matrix row of node 1 has 5 travel times; give 6 rows of 6
          matrix.txt | 29 0 30 44 47 32 | 29 0 30 44 47 32 8 | line 3: the matrix row of node 1 has more than 6
          matrix.txt | 29 0 30 | 29 0 nan | line 3: the travel time from node 1 to node 2 is "nan"
          matrix.txt | 29 0 30 | 29 0 1,300 | line 3: "1,300" may have a decimal mark or a thousands separator
          matrix.txt | 0 260 | `` | the file ends after 46 numbers, but 6 nodes need 36 travel times and 6 windows
          matrix.txt | 0 260 | 0 260 7 | line 13: "7" follows the last of 6 windows
          matrix.txt | 20 70 | 20 | line 9: the window of node 1 has one number
          coordinates.txt | `  3   47   38` | `  3   47` | line 4: "3 47 0 50 130 10" has 6 values; a row has 7
          coordinates.txt | `  3   47` | `  2   47` | line 4: "2" names two nodes
          coordinates.txt | `  3   47` | `  3   1e99` | the coordinate "1e99" is beyond 1e9
          dumas | 408.00 | 4O8.00 | line 5: the closing time of node 0 is "4O8.00"
          dumas | `    1       0.00` | `    1       x.00` | line 5: "x.00" is not a finite number
          explicit | TSPTW | CVRPTW | line 2: this is a file for several vehicles (TYPE is "CVRPTW")
          explicit | DIMENSION : 3 | DIMENSION : 2000000000 | line 3: the number of nodes is "2000000000"; a network has 2 to 5001
          explicit | 6 3 0 | 6 3 | line 9: EDGE_WEIGHT_SECTION ends in row 3 of 3
          explicit | 6 3 0 | 6 3 0 1 | line 8: the number "1" is beyond the end of its section
          explicit | 3 10 40 | 4 10 40 | line 12: there is no node 4; number them from 1 to 3
          explicit | 3 10 40 | `` | TIME_WINDOW_SECTION has no line for node 3
          explicit | TIME_WINDOW_SECTION | TIME_WINDOWS_SECTION | did you mean "TIME_WINDOW_SECTION"?
          tsplib.tsptw | EUC_2D | GEO | line 4: EDGE_WEIGHT_TYPE is "GEO", whose distances Pitstop does not compute
          customers.csv | ,due, | ,dew, | has no column "due"
          customers.csv | service | servce | unknown column "servce"; did you mean "service"?
          customers.csv | 90,190 | 8:30,190 | line 2, column "due": "300" is a bare number among clock times
          customers.csv | 90,190 | 90, | line 5, column "due": the closing time of node 3 is missing
          customers.csv | West Yard | Total | line 7, column "name": "Total" looks like a row of sums
          curve.csv | 90,200 | #REF!,#REF! | line 4, column "time": the time of a curve point is "#REF!"
          customers.csv | 10,yes | 10,maybe | line 4, column "can maintain": "maybe" is neither yes nor no
          customers.csv | Old Mill | Old, Mill | line 5: this row has 8 cells under 7 headings
          customers.csv | Café Sud | "Café Sud | line 6: a quote opens here and never closes
          travel-times.csv | Old Mill,24 | Old Mil,24 | the label "Old Mil" is not a name in the customer table; did you mean "Old Mill"?
          travel-times.csv | Old Mill,24 | Old Mill, | line 5, column 2: the travel time from node 3 to node 0 is missing
          curve.csv | 90,200 | 30,200 | line 4, column "time": the curve's time 30 follows 40; sort
          linked.json | customers.csv | costumers.csv | line 3, "network": there is no file
          linked.json | "matrix": "travel-times.csv" | "distanceRule": "duma" | did you mean "dumas"?
          """)
  void namesThePlaceAndTheFix(String name, String good, String bad, String message) {
    Samples.copyLinked(folder);
    assertThat(Samples.text(name)).contains(good);
    Path file = Samples.write(folder.resolve(name), Samples.text(name).replace(good, bad));
    assertRefused(name.endsWith(".csv") ? folder.resolve("linked.json") : file, file, message);
  }

  private static void assertRefused(Path read, Path blamed, String message) {
    assertThatThrownBy(() -> InstanceFiles.read(read))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(blamed.toString())
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2000000000/0 1/1 0 | line 1: the number of nodes is "2000000000"
          5001/0 1 2 | the file ends after 3 numbers
          3/1 0 0 0 0 9 0/2 1 1 0 0 9 0 | the number of nodes is given as 3, but 2 rows follow
          2/0 3e12/3e12 0/0 5e12/0 inf | a route may last beyond time 4e12
          Dear Sir | no known format starts with "Dear Sir"
          / | the file is empty
          """)
  void refusesAWholeFile(String lines, String message) {
    Path file = Samples.write(folder.resolve("input"), lines.replace('/', '\n'));
    assertRefused(file, file, message);
  }

  @Test
  void namesWhatIsNoTextFile() {
    Path workbook = Samples.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
    assertRefused(workbook, workbook, "save the sheet as CSV");
    assertRefused(folder, folder, "this is a folder");
    assertRefused(folder.resolve("absent"), folder.resolve("absent"), "no such file");
  }
}
