package dev.pitstop.report.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A table in GitHub's Markdown, under a heading of the second level. */
final class MarkdownTable {
  private MarkdownTable() {}

  static String render(Table table) {
    StringBuilder out = new StringBuilder();
    if (!table.title().isEmpty()) {
      out.append("## ").append(Escape.markdown(table.title())).append("\n\n");
    }
    out.append(row(table.columns().stream().map(column -> Escape.markdown(column.fullTitle()))));
    out.append(row(table.columns().stream().map(column -> column.numeric() ? "---:" : "---")));
    for (List<Cell> row : table.rows()) {
      out.append(row(row.stream().map(MarkdownTable::cell)));
    }
    if (!table.notes().isEmpty()) {
      out.append('\n');
      table.notes().forEach(note -> out.append("- ").append(Escape.markdown(note)).append('\n'));
    }
    return out.toString();
  }

  private static String cell(Cell cell) {
    String text = Escape.markdown(cell.text());
    return cell.strong() && !text.isBlank() ? "**" + text.strip() + "**" : text;
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |\n"));
  }
}
