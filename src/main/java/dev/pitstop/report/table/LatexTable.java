package dev.pitstop.report.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A booktabs table, shrunk to the line if it is wider, and continued in more floats if long. */
final class LatexTable {
  private static final int ROWS_PER_FLOAT = 40;

  private LatexTable() {}

  static String render(Table table) {
    StringBuilder out = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}\n");
    int size = table.rows().size();
    for (int from = 0; from == 0 || from < size; from += ROWS_PER_FLOAT) {
      int to = Math.min(size, from + ROWS_PER_FLOAT);
      out.append("\\begin{table}[htbp]\n\\centering\\small\\setlength{\\tabcolsep}{4pt}\n");
      if (!table.title().isEmpty()) {
        out.append(from == 0 ? "" : "\\addtocounter{table}{-1}\n")
            .append("\\caption{")
            .append(Escape.latex(table.title()))
            .append(from == 0 ? "}\n" : " (continued)}\n");
      }
      out.append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
      out.append(head(table));
      table
          .rows()
          .subList(from, to)
          .forEach(row -> out.append(row(row.stream().map(LatexTable::cell))));
      out.append("\\bottomrule\n\\end{tabular}}\n");
      if (to == size && !table.notes().isEmpty()) {
        out.append("\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize\n")
            .append(table.notes().stream().map(Escape::latex).collect(joining("\n")))
            .append("}\n");
      }
      out.append("\\end{table}\n");
    }
    return out.toString();
  }

  private static String head(Table table) {
    StringBuilder out = new StringBuilder("\\begin{tabular}{");
    table.columns().forEach(column -> out.append(column.numeric() ? 'r' : 'l'));
    out.append("}\n\\toprule\n");
    if (table.grouped()) {
      List<Table.Span> spans = table.spans();
      out.append(row(spans.stream().map(LatexTable::group)));
      for (Table.Span span : spans) {
        if (!span.group().isEmpty()) {
          out.append("\\cmidrule(lr){" + (span.from() + 1) + "-" + span.to() + "}\n");
        }
      }
    }
    return out + row(table.columns().stream().map(LatexTable::title)) + "\\midrule\n";
  }

  private static String group(Table.Span span) {
    return span.group().isEmpty()
        ? ""
        : "\\multicolumn{" + span.size() + "}{c}{" + Escape.latex(span.group()) + "}";
  }

  private static String title(Column column) {
    return column.latex().isEmpty() ? Escape.latex(column.title()) : column.latex();
  }

  private static String cell(Cell cell) {
    String text = Escape.latex(cell.text());
    if (cell.value() != null) {
      text = text.equals("-") ? "--" : text.replaceFirst("^-", "\\$-\\$");
    }
    return cell.strong() ? "\\textbf{" + text + "}" : text;
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" & ", "", " \\\\\n"));
  }
}
