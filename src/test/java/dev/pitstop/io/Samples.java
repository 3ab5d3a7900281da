package dev.pitstop.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of instances/formats, which all hold one network, and scratch copies of them. */
final class Samples {
  static final Path FOLDER = Path.of("instances", "formats");

  static final String JSON =
      """
      {
        "format": "sdm-tsptw/1",
        "travelTimes": [[0, 4, 6],
                        [4, 0, 3],
                        [6, 3, 0]],
        "timeWindows": [[0, 60], [2, 20], [10, 40]],
        "travelCostRate": 0.72,
        "maintenance": {"nodes": [2], "duration": 5,
                        "costCurve": [[0, 90], [15, 40], [60, 200]]}
      }
      """;

  static final String DUMAS =
      """
      !! tiny    16.75 391

      CUST NO.   XCOORD.   YCOORD.    DEMAND   READY TIME   DUE DATE   SERVICE TIME

          1       0.00       0.00       0.00       0.00     408.00       0.00
          2       2.00       2.00       0.00      62.00      68.00       0.00
          3       4.00       4.00       0.00     181.00     205.00       0.00
        999       0.00       0.00       0.00       0.00       0.00       0.00
      """;

  static final String EXPLICIT =
      """
      NAME : tiny
      TYPE : TSPTW
      DIMENSION : 3
      EDGE_WEIGHT_FORMAT : FULL_MATRIX
      EDGE_WEIGHT_SECTION
      0 4 6
      4 0 3
      6 3 0
      TIME_WINDOW_SECTION
      1 0 60
      2 2 20
      3 10 40
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  static final String SHEET =
      """
      id,name,type,x (km),y (km),tw_early,tw_late,service (s)
      1,Mill,customer,3,4,23:30,00:30,120
      0,Main Depot,depot,0,0,22:00,6:00 AM,0
      2,Quay,customer,6.5,0,01:00,02:15:30,90
      """;

  static final String DEGREES =
      """
      name,lat,lon,ready,due,service
      Yard,48.1102,11.5411,0800,1700,0
      Mill,48°10'N,11.5861,0830,0900,10 min
      """;

  static final String LANGEVIN = "3\n10 40\n20 60\n0 100\n0 7 9\n7 0 12\n9 12 0\n";

  static final String ASCHEUER =
      """
      TYPE: AHPP-TW
      DIMENSION: 3
      TIME_WINDOW_SECTION
       1 : 0 [ 0, 0]
       2 : 5 [ 10, 40]
       3 : 0 [ 0, 200]
      EDGE_WEIGHT_SECTION
      -1 3 99
      -1 0 7
      -1 -1 0
      EOF
      """;

  static final String OR_TOOLS =
      """
      {"time_matrix": [[0, 6, 9], [6, 0, 8], [9, 8, 0]], "locations": [[0, 0], [6, 0], [5, 8]],
       "time_windows": [[7, 12], [0, 50], [10, 25]], "num_vehicles": 1, "depot": 1}
      """;

  static final String MINIZINC =
      """
      n = 3; % nodes
      early = array1d(1..3, [0, 0, 20]);
      late = [60, 10, 40];
      duration = [| 0, 4, 6 | 4, 0, 3
                  | 6, 3, 0 |];
      """;

  private Samples() {}

  /** The other programs' layouts, and a sheet with clock times. */
  static List<String> layouts() {
    return List.of("sheet", "langevin", "ascheuer", "ortools.json", "minizinc.dzn");
  }

  /** One sample of every kind that is read. */
  static List<String> names() {
    return List.of(
        "json",
        "dumas",
        "explicit",
        "matrix.txt",
        "coordinates.txt",
        "tsplib.tsptw",
        "customers.csv",
        "travel-times.csv",
        "curve.csv",
        "linked.json");
  }

  /** Copies linked.json, and the files that it points at, into a folder. */
  static void copyLinked(Path folder) {
    for (String part : List.of("linked.json", "customers.csv", "travel-times.csv", "curve.csv")) {
      write(folder.resolve(part), text(part));
    }
  }

  /** A sample's text: one of the constants by its name in lower case, or a file of the folder. */
  static String text(String name) {
    try {
      return switch (name) {
        case "json" -> JSON;
        case "sheet" -> SHEET;
        case "degrees" -> DEGREES;
        case "langevin" -> LANGEVIN;
        case "ascheuer" -> ASCHEUER;
        case "ortools.json" -> OR_TOOLS;
        case "minizinc.dzn" -> MINIZINC;
        case "dumas" -> DUMAS;
        case "explicit" -> EXPLICIT;
        default -> Files.readString(FOLDER.resolve(name));
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
