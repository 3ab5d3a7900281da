package dev.pitstop.report.table;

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
      case CSV -> CsvTable.render(table);
      case MARKDOWN -> MarkdownTable.render(table);
      case LATEX -> LatexTable.render(table);
    };
  }
}
