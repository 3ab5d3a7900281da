package dev.pitstop.report.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A table for programs and spreadsheets. */
final class CsvTable {
  private CsvTable() {}

  static String render(Table table) {
    StringBuilder out = new StringBuilder();
    out.append(row(table.columns().stream().map(column -> Escape.spreadsheet(column.fullTitle()))));
    for (List<Cell> row : table.rows()) {
      out.append(row(row.stream().map(CsvTable::field)));
    }
    return out.toString();
  }

  private static String row(Stream<String> fields) {
    return CSVFormat.RFC4180.format(fields.toArray()) + "\n";
  }

  private static String field(Cell cell) {
    return Objects.requireNonNullElseGet(cell.data(), () -> Escape.spreadsheet(cell.text()));
  }
}
