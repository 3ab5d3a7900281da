package dev.pitstop.io.sheet;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.network.NodeRow;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.network.Speed;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The travel times for a customer table: a row per origin, a column per destination. Rows and
 * columns may carry the nodes' names or ids, in any order; without those they follow the table's
 * order. A title or the corner cell may state the unit.
 */
final class MatrixTable {
  /** In a title, only words that can mean nothing else: "second tour" has no unit. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<![\\p{L}/])(milliseconds|seconds|secs?|minutes|mins?|minuten|hours|hrs|km|kilomet(?:re|er)s|met(?:re|er)s|miles)(?![\\p{L}/])|(?:^|[(\\[]|\\bin )(ms|s|h|m|mi)(?:$|[)\\]])");

  private final CsvTable table;
  private final ReadOptions options;
  private final Map<String, Integer> byId = new HashMap<>();
  private final List<String> titles = new ArrayList<>();
  private final List<String> names;
  private final Map<String, Integer> byName = new HashMap<>();
  private final int size;
  private final List<CsvTable.Row> top = new ArrayList<>();
  private final List<CsvTable.Cell> labels = new ArrayList<>();
  private int widest;
  private int seen;

  private MatrixTable(CsvTable table, ReadOptions options, List<String> names, List<String> ids) {
    this.table = table;
    this.options = options;
    this.names = names;
    this.size = names.size();
    for (int node = 0; node < size; node++) {
      byName.putIfAbsent(names.get(node).toLowerCase(Locale.ROOT), node);
    }
    for (int node = 0; node < size; node++) {
      byName.put(names.get(node), node);
      byId.put(ids.get(node), node);
    }
    byId.remove("");
    table.forEachRow(this::survey);
  }

  /** The matrix that the options name for a sheet with these rows, or null if they name none. */
  static @Nullable MatrixTable of(
      TextFile customers, ReadOptions options, List<String> names, List<String> ids) {
    Path path = options.matrix();
    String sheet = options.matrixSheet();
    if (path == null) {
      if (sheet != null || options.matrixUnit() != null) {
        throw customers.error(
            "--matrix-sheet and --matrix-unit describe a matrix; name its file with --matrix");
      }
      return null;
    }
    TextFile file = TextFile.of(path);
    file =
        sheet != null
            ? file.sheet(sheet)
            : file.onlySheet(
                each -> each.lines().size() >= names.size() && !CustomerTable.recognises(each),
                "choose the matrix with --matrix-sheet NAME");
    MatrixTable matrix = new MatrixTable(CsvTable.grid(file), options, names, ids);
    matrix.titles.add(file.sheetName());
    return matrix;
  }

  private @Nullable MeasureUnit unit() {
    if (options.matrixUnit() != null) {
      return options.matrixUnit();
    }
    List<String> texts = new ArrayList<>(titles);
    if (labels.size() > size && top.get(0).size() > size) {
      texts.add(0, labels.get(0).text());
    }
    for (String text : texts) {
      Matcher word = UNIT.matcher(text);
      if (word.find()) {
        String name = Objects.requireNonNullElse(word.group(1), word.group(2));
        // A lone "m" is metres only where a speed shows that distances are meant.
        return options.speed() == null && name.equalsIgnoreCase("m") ? null : MeasureUnit.of(name);
      }
    }
    return null;
  }

  boolean statesUnit() {
    return timeUnit() != null || options.speed() != null;
  }

  /** The unit of time that the matrix states, if it does. */
  @Nullable MeasureUnit timeUnit() {
    MeasureUnit unit = unit();
    return unit != null && unit.isTime() ? unit : null;
  }

  private UnaryOperator<InputValue> conversion(UnitConverter converter, TimeReader times) {
    MeasureUnit unit = unit();
    Speed speed = options.speed();
    boolean distances = unit != null && !unit.isTime();
    if (speed != null && (unit == null || !distances)) {
      throw table.error(
          "a matrix of times needs no --speed; leave it out, or if the matrix holds distances, give their unit, as in --matrix-unit km");
    } else if (speed != null) {
      BigDecimal pace =
          BigDecimal.valueOf(speed.pace(Objects.requireNonNull(unit), converter.unit()));
      return cell ->
          new LiteralValue(
              cell.decimal().multiply(pace).setScale(6, RoundingMode.HALF_EVEN).toString(),
              cell::error);
    } else if (unit != null && distances) {
      times.warn(
          "the matrix holds distances and no --speed is given, so one %s takes one unit of time"
              .formatted(unit.singular()));
    }
    MeasureUnit time = timeUnit();
    return cell -> converter.duration(cell, time, Heading.NONE);
  }

  /** The travel times in the order of the table's rows; {@code moved} if its depot is not first. */
  long[][] read(UnitConverter converter, boolean moved, TimeReader times) {
    boolean headed = labels.size() == size + 1;
    if (!headed && labels.size() != size) {
      throw table.error(
          "there are %s rows, but the customer table has %s nodes; give one row per node, the depot included"
              .formatted(labels.size(), size));
    }
    if (!headed && IntStream.range(1, size).noneMatch(at -> isTime(top.get(0).cell(at)))) {
      throw top.get(0).error("only " + (size - 1) + " rows follow this header; give " + size);
    }
    List<CsvTable.Cell> rowLabels = labels.subList(headed ? 1 : 0, labels.size());
    int skip = widest > size || !isTime(rowLabels.get(1)) ? 1 : 0;
    int[] columns = IntStream.range(0, size).toArray();
    if (headed) {
      CsvTable.Row header = top.get(0);
      int corner = header.size() > size ? 1 : 0;
      columns = nodes(IntStream.range(0, size).mapToObj(at -> header.cell(corner + at)).toList());
    }
    int[] rows = skip == 1 ? nodes(rowLabels) : columns;
    int[] destinations = headed ? columns : rows;
    if (moved && !headed && skip == 0) {
      times.warn(
          "the matrix has no labels, so it was taken to follow the table's rows as they stand, where the depot is not first");
    }
    UnaryOperator<InputValue> conversion = conversion(converter, times);
    long first = top.get(headed ? 1 : 0).line();
    long[][] travel = new long[size][];
    table.forEachRow(
        row -> {
          if (row.line() >= first) {
            int from = rows[seen++];
            travel[from] = row(row, skip, from, destinations, conversion, times);
          }
        });
    return travel;
  }

  private static boolean isTime(CsvTable.Cell cell) {
    return cell.isNumber() || cell.text().matches("\\d+:\\d\\d(:\\d\\d)?");
  }

  /** Notes the first cell of each row below the titles. */
  private void survey(CsvTable.Row row) {
    if (labels.isEmpty() && row.size() < Math.min(size, 3)) {
      titles.add(row.cell(0).text() + (row.size() > 1 ? " " + row.cell(1).text() : ""));
      return;
    }
    if (labels.size() > size) {
      throw row.error("this row is beyond the " + size + " nodes of the customer table; remove it");
    }
    if (top.size() < 2) {
      top.add(row);
    }
    widest = Math.max(widest, row.size());
    labels.add(row.cell(0).alone());
  }

  private long[] row(
      CsvTable.Row row,
      int skip,
      int from,
      int[] destinations,
      UnaryOperator<InputValue> conversion,
      TimeReader times) {
    if (row.size() > skip + size) {
      throw row.error("this row has " + (row.size() - skip) + " travel times; give " + size);
    }
    long[] travel = new long[size];
    for (int at = 0; at < size; at++) {
      int to = destinations[at];
      travel[to] = to == from ? 0 : times.travel(conversion.apply(row.cell(skip + at)), from, to);
    }
    return travel;
  }

  private int[] nodes(List<CsvTable.Cell> cells) {
    boolean named = cells.stream().allMatch(cell -> node(cell.text()) >= 0);
    int[] ofIds = cells.stream().mapToInt(cell -> byId.getOrDefault(cell.text(), -1)).toArray();
    if (!named && IntStream.of(ofIds).filter(node -> node >= 0).distinct().count() == size) {
      return ofIds;
    } else if (!named && NodeRow.countsRows(cells.stream().map(CsvTable.Cell::text).toList())) {
      return IntStream.range(0, size).toArray();
    }
    Set<Integer> used = new HashSet<>();
    int[] nodes = new int[size];
    for (int at = 0; at < size; at++) {
      CsvTable.Cell cell = cells.get(at);
      nodes[at] = node(cell.text());
      if (nodes[at] < 0) {
        String advice =
            "give %s rows of %1$s times, labelled with its names or not at all".formatted(size);
        throw cell.error(
            "the label %s is not a name in the customer table; %s"
                .formatted(
                    UserText.quote(cell.text()), UserText.suggest(cell.text(), names, advice)));
      }
      if (!used.add(nodes[at])) {
        throw cell.error(
            "the label " + UserText.quote(cell.text()) + " is repeated; use each once");
      }
    }
    return nodes;
  }

  private int node(String label) {
    return label.isEmpty()
        ? -1
        : byName.getOrDefault(label, byName.getOrDefault(label.toLowerCase(Locale.ROOT), -1));
  }
}
