package dev.pitstop.report.table;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A table for programs and spreadsheets. */
final class CsvExport {
  private CsvExport() {}

  static String render(Table table) {
    Stream<String> head =
        table.columns().stream().map(column -> Escape.spreadsheet(column.fullTitle()));
    return Stream.concat(
            Stream.of(head), table.rows().stream().map(row -> row.stream().map(CsvExport::field)))
        .map(fields -> CSVFormat.RFC4180.format(fields.toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static String field(Cell cell) {
    return Objects.requireNonNullElseGet(cell.data(), () -> Escape.spreadsheet(cell.text()));
  }
}
