package dev.pitstop.io.sensor;

import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.UserText;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads one CSV file of readings. */
final class ReadingsTable {
  private static final CsvColumn TIME = CsvColumn.named("time", "age", "cycle", "cycles", "hours");
  private static final CsvColumn UNIT =
      CsvColumn.named("unit", "unit id", "vehicle", "vehicle id", "id");
  private static final CsvColumn SIGNAL = CsvColumn.named("signal");
  private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|#?n/a|null");

  /** Squares and products of values up to this size stay finite. */
  private static final double LARGEST = 1e30;

  private final Path file;
  private final CsvTable table;
  private final Consumer<String> warn;
  private final int timeColumn;
  private final int unitColumn;
  private final Map<String, TreeMap<Double, double[]>> units = new LinkedHashMap<>();
  private final List<Long> skippedLines = new ArrayList<>();

  private ReadingsTable(Path file, Consumer<String> warn) {
    this.file = file;
    this.table = CsvTable.read(file, TIME);
    this.warn = warn;
    this.timeColumn = table.indexOf(TIME);
    this.unitColumn = table.indexOf(UNIT);
  }

  /** The file's units, of which there is at least one. */
  static List<Readings> read(Path file, List<String> sensors, Consumer<String> warn) {
    return new ReadingsTable(file, warn).units(sensors);
  }

  private List<Readings> units(List<String> wanted) {
    List<String> sensors = wanted.isEmpty() ? findSensors() : wanted;
    int[] columns = sensors.stream().mapToInt(this::column).toArray();
    if (Arrays.stream(columns).distinct().count() < columns.length) {
      throw table.error("a sensor is named twice; give each its own heading and name it once");
    }
    table.forEachRow(row -> add(row, columns));
    if (units.isEmpty()) {
      throw table.error("there are no readings; add rows with a time and a value for each sensor");
    }
    if (!skippedLines.isEmpty()) {
      warn.accept(
          "%s: rows that lack a sensor's value are left out: %s, the first on line %s"
              .formatted(file, skippedLines.size(), skippedLines.get(0)));
    }
    List<Readings> all = new ArrayList<>();
    units.forEach(
        (name, rows) ->
            all.add(
                new Readings(
                    name,
                    sensors,
                    rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    rows.values().toArray(double[][]::new))));
    return all;
  }

  private List<String> findSensors() {
    List<String> header = table.header();
    boolean[] numeric = new boolean[header.size()];
    table.forEachRow(
        row -> {
          for (int column = 0; column < numeric.length; column++) {
            numeric[column] = numeric[column] || row.cell(column).isNumber();
          }
        });
    int signal = table.indexOf(SIGNAL);
    List<String> sensors = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      String heading = header.get(column);
      // A data frame's row numbers have no heading, or "Unnamed: 0" once it has been saved twice.
      boolean named = !heading.isEmpty() && !heading.startsWith("Unnamed:");
      if (named && column != timeColumn && column != unitColumn) {
        boolean used = signal >= 0 ? column == signal : numeric[column];
        (used ? sensors : unused).add(column == signal ? SIGNAL.name() : heading);
      }
    }
    if (sensors.isEmpty()) {
      throw table.error(
          "no column holds a sensor's numbers; the header should be unit,time,signal");
    }
    if (!unused.isEmpty()) {
      warn.accept(
          "%s: columns not used: %s; --sensors chooses the columns"
              .formatted(file, String.join(", ", unused)));
    }
    return sensors;
  }

  private int column(String sensor) {
    int exact = table.header().indexOf(sensor);
    int column = exact >= 0 ? exact : table.indexOf(CsvColumn.named(sensor));
    if (column < 0 || column == timeColumn || column == unitColumn) {
      throw table.error(
          "there is no sensor column %s; the header has %s"
              .formatted(UserText.quote(sensor), String.join(", ", table.header())));
    }
    return column;
  }

  private void add(CsvTable.Row row, int[] columns) {
    String name = unitColumn < 0 ? String.valueOf(file.getFileName()) : row.cell(unitColumn).text();
    if (name.isEmpty()) {
      throw row.cell(unitColumn).error("the unit is missing; name it on every row");
    }
    double time = bounded(row.cell(timeColumn));
    if (time < 0) {
      throw row.cell(timeColumn).error("a time is the unit's age, so it cannot be negative");
    }
    double[] values = new double[columns.length];
    for (int sensor = 0; sensor < columns.length; sensor++) {
      CsvTable.Cell cell = row.cell(columns[sensor]);
      if (MISSING.matcher(cell.text()).matches()) {
        skippedLines.add(row.line());
        return;
      }
      values[sensor] = bounded(cell);
    }
    double[] earlier = units.computeIfAbsent(name, unused -> new TreeMap<>()).put(time, values);
    if (earlier != null && !Arrays.equals(earlier, values)) {
      throw row.error(
          "unit "
              + UserText.quote(name)
              + " has two different readings at time "
              + NumberText.estimate(time)
              + (unitColumn < 0 ? "; add a column \"unit\", or keep one" : "; keep one"));
    }
  }

  private static double bounded(CsvTable.Cell cell) {
    double value = cell.number();
    if (Math.abs(value) > LARGEST) {
      throw cell.error("the value is too large; stay below 1e30");
    }
    return value;
  }
}
