package dev.pitstop.report.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A table in no particular format; {@link TableFormat} writes it. All of its text is plain, and may
 * come from users.
 *
 * @param title the caption, or empty
 * @param notes sentences that stand under the table, in every format but CSV
 */
public record Table(String title, List<Column> columns, List<List<Cell>> rows, List<String> notes) {
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    notes = List.copyOf(notes);
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            row.size() + " cells for " + columns.size() + " columns");
      }
    }
  }

  /** This table with only the columns at the given positions. */
  public Table select(List<Integer> positions) {
    return new Table(
        title,
        positions.stream().map(columns::get).toList(),
        rows.stream().map(row -> positions.stream().map(row::get).toList()).toList(),
        notes);
  }

  public Table withNotes(List<String> sentences) {
    return new Table(title, columns, rows, sentences);
  }

  /** Whether any column stands under a group heading. */
  public boolean grouped() {
    return columns.stream().anyMatch(column -> !column.group().isEmpty());
  }

  /** The runs of neighbouring columns that share a group; a column with none stands alone. */
  public List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= columns.size(); to++) {
      String group = columns.get(from).group();
      if (to == columns.size() || group.isEmpty() || !group.equals(columns.get(to).group())) {
        spans.add(new Span(group, from, to));
        from = to;
      }
    }
    return spans;
  }

  /** The columns from {@code from} up to, but not including, {@code to}. */
  public record Span(String group, int from, int to) {
    public int size() {
      return to - from;
    }
  }
}
