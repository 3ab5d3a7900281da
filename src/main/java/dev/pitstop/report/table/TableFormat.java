package dev.pitstop.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
      case CSV -> CsvExport.render(table);
      case MARKDOWN -> MarkdownTable.render(table);
      case LATEX -> LatexTable.render(table);
    };
  }

  /** Tables under their summary. The summary is for people, so CSV leaves it out. */
  public String render(Table summary, List<Table> tables) {
    Stream<Table> all =
        this == CSV ? tables.stream() : Stream.concat(Stream.of(summary), tables.stream());
    return all.map(this::render).collect(Collectors.joining("\n"));
  }
}
