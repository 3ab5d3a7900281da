package dev.pitstop.report.page;

import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Lays a table out for its template. */
final class HtmlTable {
  private HtmlTable() {}

  static Html render(Table table, List<String> targets) {
    List<?> rows =
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> cells(table, row, targets.isEmpty() ? "" : targets.get(row)))
            .toList();
    return Html.template(
        Html.class,
        "table.html",
        Map.of(
            "caption", table.title(),
            "grouped", table.grouped(),
            "spans", table.spans(),
            "columns", table.columns(),
            "rows", rows,
            "notes", table.notes()));
  }

  private static Map<String, ?> cells(Table table, int row, String target) {
    List<Cell> cells = table.rows().get(row);
    return Map.of(
        "cells",
        IntStream.range(0, cells.size())
            .mapToObj(
                at ->
                    Map.of(
                        "text", cells.get(at).text(),
                        "data", Objects.requireNonNullElse(cells.get(at).data(), ""),
                        "strong", cells.get(at).strong(),
                        "numeric", table.columns().get(at).numeric(),
                        "target", at == 0 ? target : ""))
            .toList());
  }
}
