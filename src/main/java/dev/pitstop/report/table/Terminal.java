package dev.pitstop.report.table;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table in aligned columns. All but users' own text is ASCII. */
public final class Terminal {
  /** The width of a file or a pipe. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int WINDOWS_WIDTH = 120;
  private static final int PROSE_WIDTH = 100;
  private static final Pattern COMBINING = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}]");

  /** What stands between two columns. */
  private final String gap;

  private Terminal(String gap) {
    this.gap = gap;
  }

  /** The width of standard output: COLUMNS if it is set, or else the screen's if there is one. */
  public static int detectWidth() {
    String columns = System.getenv().getOrDefault("COLUMNS", "");
    if (columns.matches("[1-9]\\d{1,4}")) {
      return Integer.parseInt(columns);
    }
    try {
      // stty measures its input, so it is handed our output there; for a file or a pipe it fails.
      Process stty =
          new ProcessBuilder("sh", "-c", "stty size <&1 >&2")
              .redirectOutput(Redirect.INHERIT)
              .start();
      String size = new String(stty.getErrorStream().readAllBytes(), StandardCharsets.US_ASCII);
      Matcher found = Pattern.compile("\\d+ ([1-9]\\d{1,4})\\s*").matcher(size);
      return found.matches() ? Integer.parseInt(found.group(1)) : UNLIMITED;
    } catch (IOException noShell) {
      return WINDOWS_WIDTH;
    }
  }

  /**
   * Writes a table. One that is too wide is cut between column groups into blocks, each of which
   * repeats the text columns at the left.
   */
  public static String render(Table table, int width) {
    StringBuilder out = new StringBuilder();
    if (!table.title().isEmpty()) {
      out.append(wrap("", table.title(), width));
    }
    Terminal roomy = new Terminal("  ");
    Terminal layout =
        roomy.needed(table) > width && width(table) <= width ? new Terminal(" ") : roomy;
    out.append(String.join("\n", layout.blocks(table, width).stream().map(layout::block).toList()));
    table.notes().forEach(note -> out.append(wrap("", note, width)));
    return out.toString();
  }

  /** The least width that a table needs to stay in one block. */
  public static int width(Table table) {
    return new Terminal(" ").needed(table);
  }

  private int needed(Table table) {
    return total(widths(table), 0, table.columns().size());
  }

  /** A sentence broken at spaces, after a prefix that its further lines are indented by. */
  public static String wrap(String prefix, String text, int width) {
    StringBuilder out = new StringBuilder(prefix);
    int used = 0;
    int room = Math.min(width, PROSE_WIDTH) - prefix.length();
    for (String word : Escape.line(text).split(" ", -1)) {
      if (used > 0) {
        boolean fits = used + 1 + length(word) <= room;
        out.append(fits ? " " : "\n" + " ".repeat(prefix.length()));
        used = fits ? used + 1 : 0;
      }
      out.append(word);
      used += length(word);
    }
    return out.append('\n').toString();
  }

  private List<Table> blocks(Table table, int width) {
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

  private String block(Table table) {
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
  private static int length(String text) {
    if (text.chars().allMatch(letter -> letter < 0x80)) {
      return text.length();
    }
    long wide = WIDE.matcher(text).results().count();
    long combining = COMBINING.matcher(text).results().count();
    return (int) (text.codePointCount(0, text.length()) + wide - combining);
  }
}
