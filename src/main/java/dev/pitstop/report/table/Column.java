package dev.pitstop.report.table;

/**
 * The head of a column.
 *
 * @param group a heading shared with neighbouring columns, or empty
 * @param numeric whether it is aligned right and sorted by value
 * @param latex LaTeX source that stands for the title, or empty; it is not escaped
 */
public record Column(String group, String title, boolean numeric, String latex) {
  public static Column text(String title) {
    return new Column("", title, false, "");
  }

  public static Column number(String title) {
    return new Column("", title, true, "");
  }

  /** This column under a group heading. */
  public Column in(String heading) {
    return new Column(heading, title, numeric, latex);
  }

  /** This column with a LaTeX title of the program's own, never of a user's. */
  public Column withLatex(String source) {
    return new Column(group, title, numeric, source);
  }

  /** The group and the title, for formats with one header line. */
  String fullTitle() {
    return group.isEmpty() ? title : group + " " + title;
  }
}
