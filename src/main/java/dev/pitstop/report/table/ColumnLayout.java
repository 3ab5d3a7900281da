package dev.pitstop.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Aligns the cells of a table in a fixed-width font.
 *
 * @param gap what stands between two columns
 */
record ColumnLayout(String gap) {
  static final ColumnLayout ROOMY = new ColumnLayout("  ");
  static final ColumnLayout TIGHT = new ColumnLayout(" ");

  private static final Pattern COMBINING = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}]");

  int needed(Table table) {
    return total(widths(table), 0, table.columns().size());
  }

  /** Cuts a table between column groups. Each part repeats the text columns at the left. */
  List<Table> blocks(Table table, int width) {
    int[] widths = widths(table);
    List<Column> columns = table.columns();
    int keys = 1;
    while (keys < Math.min(2, columns.size())
        && !columns.get(keys).numeric()
        && columns.get(keys).group().isEmpty()) {
      keys++;
    }
    List<Table> blocks = new ArrayList<>();
    int from = keys;
    for (Table.Span span : table.spans()) {
      int needed = total(widths, 0, keys) + gap.length() + total(widths, from, span.to());
      if (span.from() > from && needed > width) {
        blocks.add(part(table, keys, from, span.from()));
        from = span.from();
      }
    }
    blocks.add(part(table, keys, from, columns.size()));
    return blocks;
  }

  private static Table part(Table table, int keys, int from, int to) {
    return table.select(
        IntStream.concat(IntStream.range(0, keys), IntStream.range(from, to)).boxed().toList());
  }

  String block(Table table) {
    int[] widths = widths(table);
    StringBuilder out = new StringBuilder();
    if (table.grouped()) {
      List<String> headings =
          table.spans().stream()
              .map(span -> heading(span.group(), total(widths, span.from(), span.to())))
              .toList();
      out.append(String.join(gap, headings).stripTrailing()).append('\n');
    }
    out.append(row(table, widths, at -> table.columns().get(at).title()));
    out.append(row(table, widths, at -> "-".repeat(widths[at])));
    table.rows().forEach(row -> out.append(row(table, widths, at -> row.get(at).text())));
    return out.toString();
  }

  private static String heading(String group, int width) {
    if (group.isEmpty()) {
      return " ".repeat(width);
    }
    String text = Escape.line(group);
    int spare = width - length(text);
    return spare < 4
        ? " ".repeat(spare) + text
        : "-".repeat(spare / 2 - 1) + " " + text + " " + "-".repeat(spare - spare / 2 - 1);
  }

  private String row(Table table, int[] widths, IntFunction<String> cells) {
    List<String> padded = new ArrayList<>();
    for (int at = 0; at < widths.length; at++) {
      String text = Escape.line(cells.apply(at));
      String padding = " ".repeat(widths[at] - length(text));
      padded.add(table.columns().get(at).numeric() ? padding + text : text + padding);
    }
    return String.join(gap, padded).stripTrailing() + "\n";
  }

  private int[] widths(Table table) {
    int[] widths =
        table.columns().stream().mapToInt(column -> length(Escape.line(column.title()))).toArray();
    for (List<Cell> row : table.rows()) {
      for (int at = 0; at < widths.length; at++) {
        widths[at] = Math.max(widths[at], length(Escape.line(row.get(at).text())));
      }
    }
    for (Table.Span span : table.spans()) {
      int lacking = length(Escape.line(span.group())) - total(widths, span.from(), span.to());
      widths[span.from()] += Math.max(0, lacking);
    }
    return widths;
  }

  private int total(int[] widths, int from, int to) {
    return IntStream.range(from, to).map(at -> widths[at] + gap.length()).sum() - gap.length();
  }

  /** The cells that text takes on a screen. */
  static int length(String text) {
    if (Escape.printableAscii(text)) {
      return text.length();
    }
    long wide = WIDE.matcher(text).results().count();
    long combining = COMBINING.matcher(text).results().count();
    return (int) (text.codePointCount(0, text.length()) + wide - combining);
  }
}
