package dev.pitstop.io.sensor;

import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.UserText;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for the units in a table with no column "unit". Were that column missed, the readings of
 * several vehicles would be merged into one.
 */
final class UnitColumnSearch {
  private static final String THINGS =
      "(unit|vehicle|truck|lorry|van|bus|car|device|asset|machine|equipment|engine|motor|pump|battery|cell|bearing|specimen|sample|part|item|serial|plate|vin)";
  private static final Pattern THING = Pattern.compile(THINGS + "|name");
  private static final Pattern IDENTIFIER = Pattern.compile(THINGS + "(id|no|nr|number|name)");

  private final CsvTable table;
  private final List<String> headings;
  private final int time;
  private final List<String> sensors;
  private final List<CsvTable.Row> rows;

  UnitColumnSearch(CsvTable table, List<String> headings, int time, List<String> sensors) {
    this.table = table;
    this.headings = headings;
    this.time = time;
    this.sensors = sensors;
    this.rows = table.rows();
  }

  /**
   * The column whose heading says that it names things, or -1. A column that only behaves like one
   * is not taken, but is an error unless the table is to be taken as it is.
   */
  int find(boolean asRead, Consumer<String> warn) {
    List<Integer> candidates =
        IntStream.range(0, headings.size()).filter(this::isCandidate).boxed().toList();
    for (Pattern pattern : List.of(IDENTIFIER, THING)) {
      for (int column : candidates) {
        if (pattern.matcher(UserText.fold(headings.get(column))).matches()
            && (pattern.equals(IDENTIFIER) || isText(column) || separates(column))) {
          return column;
        }
      }
    }
    for (int column : candidates) {
      String heading = UserText.quote(headings.get(column));
      if (!asRead && separates(column)) {
        throw table.error(
            "the column %s seems to tell several units apart; if so, add --unit-column %s; if not, add --as-read"
                .formatted(heading, heading));
      }
      int names = groups(column).size();
      if (isText(column) && names > 1 && names < rows.size()) {
        warn.accept(
            "all rows are taken as one unit; if the column %s names units, add --unit-column %s"
                .formatted(heading, heading));
      }
    }
    return -1;
  }

  private boolean isCandidate(int column) {
    String heading = headings.get(column);
    return column != time
        && !heading.isEmpty()
        && !ReadingsColumns.SIGNAL.matches(heading)
        && sensors.stream().noneMatch(sensor -> CsvColumn.named(sensor).matches(heading))
        && rows.stream()
            .map(row -> row.cell(column))
            .allMatch(
                cell -> cell.isNumber() ? cell.text().matches("[\\d-]+(\\.0)?") : !cell.isEmpty());
  }

  private boolean isText(int column) {
    return rows.stream()
        .anyMatch(
            row -> !row.cell(column).isNumber() && !ReadingsTable.isMissing(row.cell(column)));
  }

  private Collection<List<CsvTable.Row>> groups(int column) {
    return rows.stream().collect(Collectors.groupingBy(row -> row.cell(column).text())).values();
  }

  /** Whether the column explains why times repeat, or why the readings zigzag. */
  private boolean separates(int column) {
    Collection<List<CsvTable.Row>> groups = groups(column);
    if (groups.size() < 2 || 2 * groups.size() > rows.size()) {
      return false;
    }
    if (repeats(rows) > 0) {
      return groups.stream().mapToLong(this::repeats).sum() * 10 < repeats(rows);
    }
    boolean labels = isText(column) || THING.matcher(UserText.fold(headings.get(column))).matches();
    if (!labels || 3 * groups.size() > rows.size()) {
      return false;
    }
    List<Integer> numeric =
        IntStream.range(0, headings.size())
            .filter(other -> other != time && other != column)
            .filter(
                other ->
                    rows.stream()
                        .map(row -> row.cell(other))
                        .allMatch(cell -> cell.isNumber() && !TimeCells.isDate(cell.text())))
            .boxed()
            .toList();
    TimeCells times = new TimeCells(table, time);
    Function<List<CsvTable.Row>, List<LoggedRow>> read =
        some ->
            some.stream()
                .map(
                    row ->
                        new LoggedRow(
                            row.line(),
                            times.of(row),
                            numeric.stream().mapToDouble(at -> row.cell(at).number()).toArray()))
                .toList();
    return LoggedRow.smootherApart(groups.stream().map(read).toList());
  }

  private long repeats(List<CsvTable.Row> some) {
    return some.size() - some.stream().map(row -> row.cell(time).text()).distinct().count();
  }
}
