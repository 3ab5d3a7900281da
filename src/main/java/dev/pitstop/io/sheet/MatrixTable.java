package dev.pitstop.io.sheet;

import dev.pitstop.io.network.NodeRow;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The travel times for a customer table: a row per origin, a column per destination. Rows and
 * columns may carry the nodes' names, in any order; without names they follow the table's order.
 */
final class MatrixTable {
  private final CsvTable table;
  private final List<String> names;
  private final Map<String, Integer> byName = new HashMap<>();
  private final int size;
  private final List<CsvTable.Row> top = new ArrayList<>();
  private final List<CsvTable.Cell> labels = new ArrayList<>();
  private int widest;
  private int seen;

  private MatrixTable(CsvTable table, List<String> names) {
    this.table = table;
    this.names = names;
    this.size = names.size();
    for (int node = 0; node < size; node++) {
      byName.putIfAbsent(names.get(node).toLowerCase(Locale.ROOT), node);
    }
    for (int node = 0; node < size; node++) {
      byName.put(names.get(node), node);
    }
  }

  static long[][] read(Path file, List<String> names, TimeReader times) {
    return new MatrixTable(CsvTable.grid(TextFile.of(file)), names).matrix(times);
  }

  private long[][] matrix(TimeReader times) {
    table.forEachRow(this::survey);
    boolean headed = labels.size() == size + 1;
    if (!headed && labels.size() != size) {
      throw table.error(
          "there are %s rows, but the customer table has %s nodes; give one row per node, the depot included"
              .formatted(labels.size(), size));
    }
    if (!headed && IntStream.range(1, size).noneMatch(at -> top.get(0).cell(at).isNumber())) {
      throw top.get(0).error("only " + (size - 1) + " rows follow this header; give " + size);
    }
    List<CsvTable.Cell> rowLabels = labels.subList(headed ? 1 : 0, labels.size());
    int skip = widest > size || !rowLabels.get(1).isNumber() ? 1 : 0;
    int[] columns = IntStream.range(0, size).toArray();
    if (headed) {
      CsvTable.Row header = top.get(0);
      int corner = header.size() > size ? 1 : 0;
      columns = nodes(IntStream.range(0, size).mapToObj(at -> header.cell(corner + at)).toList());
    }
    int[] rows = skip == 1 ? nodes(rowLabels) : columns;
    int[] destinations = headed ? columns : rows;
    long first = top.get(headed ? 1 : 0).line();
    long[][] travel = new long[size][];
    table.forEachRow(
        row -> {
          if (row.line() >= first) {
            int from = rows[seen++];
            travel[from] = row(row, skip, from, destinations, times);
          }
        });
    return travel;
  }

  /** Notes the first cell of each row below the titles. */
  private void survey(CsvTable.Row row) {
    if (labels.isEmpty() && row.size() < Math.min(size, 3)) {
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

  private long[] row(CsvTable.Row row, int skip, int from, int[] destinations, TimeReader times) {
    if (row.size() > skip + size) {
      throw row.error("this row has " + (row.size() - skip) + " travel times; give " + size);
    }
    long[] travel = new long[size];
    for (int at = 0; at < size; at++) {
      int to = destinations[at];
      travel[to] = to == from ? 0 : times.travel(row.cell(skip + at), from, to);
    }
    return travel;
  }

  private int[] nodes(List<CsvTable.Cell> cells) {
    boolean named = cells.stream().allMatch(cell -> node(cell.text()) >= 0);
    if (!named && NodeRow.countsRows(cells.stream().map(CsvTable.Cell::text).toList())) {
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
