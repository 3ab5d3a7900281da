package dev.pitstop.io.sensor;

import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one table of readings. */
final class ReadingsTable {
  /**
   * What a file holds.
   *
   * @param units for each unit in order of appearance, its parts: one more each time its age starts
   *     again
   * @param timeUnit null if the file does not say
   */
  record Content(List<List<Readings>> units, @Nullable DurationUnit timeUnit) {}

  private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|#?n/a|null");

  /** Squares and products of values up to this size stay finite. */
  private static final double LARGEST = 1e30;

  private final Path file;
  private final ReadingsLayout layout;
  private final ReadingsColumns columns;
  private final CsvTable table;
  private final TimeCells times;
  private final Consumer<String> warn;
  private final Map<String, List<LoggedRow>> units = new LinkedHashMap<>();
  private final List<Long> skippedLines = new ArrayList<>();

  /**
   * Finds the columns.
   *
   * @param sensors the columns that are known to be sensors
   */
  ReadingsTable(Path file, ReadingsLayout layout, List<String> sensors, Consumer<String> warn) {
    this.file = file;
    this.layout = layout;
    this.warn = warning -> warn.accept(file + ": " + warning);
    this.columns = new ReadingsColumns(TextFile.of(file), layout, sensors, this.warn);
    this.table = columns.table();
    this.times = new TimeCells(table, columns.time());
  }

  /**
   * The file's units, of which there is at least one.
   *
   * @param wanted the sensors; if empty, they are found
   * @param mustHoldSeveral whether one unit would be of no use, so that the table may be wide
   * @param usualLife about how long a life is, or 0 if only this file can tell
   */
  Content read(List<String> wanted, boolean mustHoldSeveral, double usualLife) {
    List<Integer> found =
        wanted.isEmpty() || layout.wide()
            ? columns.findSensors(warn)
            : wanted.stream().map(columns::sensor).toList();
    if (found.stream().map(columns::heading).distinct().count() < found.size()) {
      throw table.error("a sensor is named twice; give each its own heading and name it once");
    }
    List<String> sensors;
    if (layout.wide() || (mustHoldSeveral && wanted.isEmpty() && looksWide(found))) {
      if (wanted.size() > 1) {
        throw table.error("a wide table holds one sensor, but " + wanted.size() + " are needed");
      }
      sensors = wanted.isEmpty() ? List.of(ReadingsColumns.SIGNAL.name()) : wanted;
      table.forEachRow(row -> addWide(row, found));
    } else {
      sensors =
          IntStream.range(0, found.size())
              .mapToObj(at -> name(found.get(at), wanted.isEmpty() ? null : wanted.get(at)))
              .toList();
      table.forEachRow(row -> add(row, found));
    }
    if (units.isEmpty()) {
      throw table.error("there are no readings; add rows with a time and a value for each sensor");
    }
    if (!skippedLines.isEmpty()) {
      warn.accept(
          "rows that lack a sensor's value are left out: %s, the first on line %s"
              .formatted(skippedLines.size(), skippedLines.get(0)));
    }
    AgeOrigin origin = new AgeOrigin(units, times.areDates());
    boolean fromFirst = origin.isFirstReading(layout.ageFromFirst(), usualLife, warn);
    List<List<Readings>> all = new ArrayList<>();
    units.forEach(
        (name, rows) ->
            all.add(
                (layout.asRead() || fromFirst ? List.of(rows) : LoggedRow.lives(rows))
                    .stream().map(life -> readings(name, sensors, life, fromFirst)).toList()));
    DurationUnit timeUnit =
        times.areDates()
            ? DurationUnit.DAYS
            : DurationText.ofHeading(columns.heading(columns.time()));
    boolean serials = fromFirst && layout.ageFromFirst() == null && origin.dayNumbers();
    return new Content(all, timeUnit == null && serials ? DurationUnit.DAYS : timeUnit);
  }

  /** A sensor keeps the name that it was asked for by, unless that was its position. */
  private String name(int column, @Nullable String asked) {
    String heading = columns.heading(column);
    if (asked != null) {
      return asked.matches("\\d+") ? heading : asked;
    }
    return ReadingsColumns.SIGNAL.matches(heading) ? ReadingsColumns.SIGNAL.name() : heading;
  }

  /** Units fail at different ages, whereas the sensors of one unit end together. */
  private boolean looksWide(List<Integer> found) {
    if (columns.unit() >= 0 || found.size() < 3) {
      return false;
    }
    Map<Integer, Long> ends = new HashMap<>();
    table.forEachRow(
        row ->
            found.stream()
                .filter(at -> !isMissing(row.cell(at)))
                .forEach(at -> ends.put(at, row.line())));
    boolean ragged = Set.copyOf(ends.values()).size() > 2;
    if (ragged) {
      warn.accept(
          "the columns end at different times, so each is taken as one unit, as with --wide");
    }
    return ragged;
  }

  /** A second header row would else be blamed for a missing value. */
  private void refuseUnitsOfMeasure(CsvTable.Row row) {
    if (units.isEmpty()
        && IntStream.range(0, row.size())
            .noneMatch(at -> row.cell(at).isNumber() || TimeCells.isDate(row.cell(at).text()))) {
      throw row.error(
          "this row has no number; if it holds units of measure, move them into the headings, as in \"time (h)\"");
    }
  }

  private void addWide(CsvTable.Row row, List<Integer> found) {
    refuseUnitsOfMeasure(row);
    for (int column : found) {
      if (!isMissing(row.cell(column))) {
        add(columns.heading(column), row, new double[] {bounded(row.cell(column))});
      }
    }
  }

  private void add(CsvTable.Row row, List<Integer> found) {
    refuseUnitsOfMeasure(row);
    String name =
        columns.unit() < 0 ? String.valueOf(file.getFileName()) : row.cell(columns.unit()).text();
    if (name.isEmpty()) {
      throw row.cell(columns.unit()).error("the unit is missing; name it on every row");
    }
    double[] values = new double[found.size()];
    for (int sensor = 0; sensor < values.length; sensor++) {
      CsvTable.Cell cell = row.cell(found.get(sensor));
      if (isMissing(cell)) {
        skippedLines.add(row.line());
        return;
      }
      values[sensor] = bounded(cell);
    }
    add(name, row, values);
  }

  private void add(String name, CsvTable.Row row, double[] values) {
    units
        .computeIfAbsent(name, unused -> new ArrayList<>())
        .add(new LoggedRow(row.line(), times.of(row), values));
  }

  private Readings readings(
      String name, List<String> sensors, List<LoggedRow> rows, boolean fromFirst) {
    LoggedRow clash = LoggedRow.clash(rows);
    if (clash != null) {
      throw new InputException(
          "%s, line %s: unit %s has two different readings at time %s; %s"
              .formatted(
                  file,
                  clash.line,
                  UserText.quote(name),
                  times.areDates() ? TimeCells.date(clash.time) : NumberText.estimate(clash.time),
                  columns.unit() < 0
                      ? "name the column of the units with --unit-column, or keep one"
                      : "keep one"));
    }
    TreeMap<Double, double[]> byTime = new TreeMap<>();
    rows.forEach(row -> byTime.put(row.time, row.values));
    double origin = fromFirst ? byTime.firstKey() : 0;
    return new Readings(
        name,
        sensors,
        byTime.keySet().stream().mapToDouble(time -> time - origin).toArray(),
        byTime.values().toArray(double[][]::new));
  }

  static boolean isMissing(CsvTable.Cell cell) {
    return cell.text().length() <= 4 && MISSING.matcher(cell.text()).matches();
  }

  static double bounded(CsvTable.Cell cell) {
    double value = cell.number();
    if (Math.abs(value) > LARGEST) {
      throw cell.error("the value is too large; stay below 1e30");
    }
    return value;
  }
}
