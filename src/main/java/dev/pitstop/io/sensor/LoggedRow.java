package dev.pitstop.io.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sensors' values at one time, and the line of the file that gave them. */
final class LoggedRow {
  /** Series are distinct if apart they go back on themselves this much less than merged. */
  private static final double SMOOTHER = 0.2;

  private static final int SHORTEST_LIFE = 3;

  final long line;
  final double time;
  final double[] values;

  LoggedRow(long line, double time, double[] values) {
    this.line = line;
    this.time = time;
    this.values = values;
  }

  /**
   * One unit's rows, cut where its age starts again. Rows may come in any order, so a cut needs
   * runs that each start near the beginning and that do not fit together.
   */
  static List<List<LoggedRow>> lives(List<LoggedRow> rows) {
    List<List<LoggedRow>> runs = new ArrayList<>();
    int from = 0;
    for (int at = 1; at < rows.size(); at++) {
      double first = rows.get(from).time;
      double last = rows.get(at - 1).time;
      if (rows.get(at).time < last) {
        if (at - from < SHORTEST_LIFE || rows.get(at).time > first + (last - first) / 3) {
          return List.of(rows);
        }
        runs.add(rows.subList(from, at));
        from = at;
      }
    }
    runs.add(rows.subList(from, rows.size()));
    boolean apart =
        runs.size() > 1 && ((clash(rows) != null && rows.size() - from > 1) || smootherApart(runs));
    return apart ? runs : List.of(rows);
  }

  /** The first row that has the time of an earlier one and other values, or null. */
  static @Nullable LoggedRow clash(List<LoggedRow> rows) {
    Map<Double, double[]> seen = new HashMap<>();
    for (LoggedRow row : rows) {
      double[] earlier = seen.put(row.time, row.values);
      if (earlier != null && !Arrays.equals(earlier, row.values)) {
        return row;
      }
    }
    return null;
  }

  /** Whether most sensors zigzag when some groups of rows are merged, and not within the groups. */
  static boolean smootherApart(List<List<LoggedRow>> groups) {
    List<LoggedRow> merged = groups.stream().flatMap(List::stream).toList();
    int width = merged.get(0).values.length;
    long smoother =
        IntStream.range(0, width)
            .filter(
                sensor ->
                    groups.stream().mapToDouble(group -> backtrack(group, sensor)).sum()
                        < SMOOTHER * backtrack(merged, sensor))
            .count();
    return 2 * smoother > width;
  }

  /** How far a sensor moves against its main direction. */
  private static double backtrack(List<LoggedRow> rows, int sensor) {
    double[] values =
        rows.stream()
            .sorted(Comparator.comparingDouble(row -> row.time))
            .mapToDouble(row -> row.values[sensor])
            .toArray();
    double up = 0;
    double down = 0;
    for (int at = 1; at < values.length; at++) {
      up += Math.max(0, values[at] - values[at - 1]);
      down += Math.max(0, values[at - 1] - values[at]);
    }
    return Math.min(up, down);
  }
}
