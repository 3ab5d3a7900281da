package dev.pitstop.report.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The text forms of a {@link Table}. Each ends with a line break, and uses no other than LF. */
public enum TableFormat {
  /** Aligned columns, however wide; {@link Terminal#render} fits a width. */
  TERMINAL,
  /** One header line and unrounded numbers, without the title and the notes. */
  CSV,
  MARKDOWN,
  /** Table floats that need the booktabs and graphicx packages. */
  LATEX;

  public String render(Table table) {
    return switch (this) {
      case TERMINAL -> Terminal.render(table, Terminal.UNLIMITED);
      case CSV -> csv(table);
      case MARKDOWN -> markdown(table);
      case LATEX -> LatexTable.render(table);
    };
  }

  /** Tables under their summary. The summary is for people, so CSV leaves it out. */
  public String render(Table summary, List<Table> tables) {
    Stream<Table> all =
        this == CSV ? tables.stream() : Stream.concat(Stream.of(summary), tables.stream());
    return all.map(this::render).collect(joining("\n"));
  }

  private static String csv(Table table) {
    Stream<String> head =
        table.columns().stream().map(column -> Escape.spreadsheet(column.fullTitle()));
    return Stream.concat(
            Stream.of(head), table.rows().stream().map(row -> row.stream().map(TableFormat::field)))
        .map(fields -> CSVFormat.RFC4180.format(fields.toArray()) + "\n")
        .collect(joining());
  }

  private static String field(Cell cell) {
    return Objects.requireNonNullElseGet(cell.data(), () -> Escape.spreadsheet(cell.text()));
  }

  /** In GitHub's Markdown, under a heading of the second level. */
  private static String markdown(Table table) {
    StringBuilder out = new StringBuilder();
    if (!table.title().isEmpty()) {
      out.append("## ").append(Escape.markdown(table.title())).append("\n\n");
    }
    out.append(row(table.columns().stream().map(column -> Escape.markdown(column.fullTitle()))));
    out.append(row(table.columns().stream().map(column -> column.numeric() ? "---:" : "---")));
    for (List<Cell> row : table.rows()) {
      out.append(row(row.stream().map(TableFormat::cell)));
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
