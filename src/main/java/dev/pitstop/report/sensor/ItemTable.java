package dev.pitstop.report.sensor;

import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import java.util.ArrayList;
import java.util.List;

/** Builds a table of names and values. */
final class ItemTable {
  private final List<List<Cell>> rows = new ArrayList<>();

  ItemTable add(String name, String value) {
    rows.add(List.of(Cell.text(name), Cell.text(value)));
    return this;
  }

  Table table(String title) {
    return new Table(title, List.of(Column.text("Item"), Column.text("Value")), rows, List.of());
  }
}
