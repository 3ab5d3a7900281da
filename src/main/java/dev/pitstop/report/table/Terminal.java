package dev.pitstop.report.table;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table in aligned columns. All but users' own text is ASCII. */
public final class Terminal {
  /** The width of a file or a pipe. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final int WINDOWS_WIDTH = 120;
  private static final int PROSE_WIDTH = 100;
  private static final String INDENT = " ";

  private Terminal() {}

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

  /** Whether standard error is a screen on which a line can be written again. */
  public static boolean errorsGoToScreen() {
    if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      // Java can ask this of standard input and output together, but not of standard error.
      ProcessBuilder test = new ProcessBuilder("sh", "-c", "test -t 2");
      return test.redirectError(Redirect.INHERIT).start().onExit().join().exitValue() == 0;
    } catch (IOException noShell) {
      return false;
    }
  }

  /**
   * Writes a table. One that is too wide loses the space between its columns. Then a first column
   * that names groups of rows becomes their headings, or else the table is cut into blocks.
   */
  public static String render(Table table, int width) {
    StringBuilder out = new StringBuilder();
    if (!table.title().isEmpty()) {
      out.append(wrap("", table.title(), width));
    }
    boolean groups = table.rows().stream().anyMatch(row -> row.get(0).text().isEmpty());
    if (width(table) <= width) {
      out.append(fitting(table, width).block(table));
    } else if (groups && table.columns().size() > 1) {
      out.append(underHeadings(table, width));
    } else {
      List<Table> blocks = ColumnLayout.ROOMY.blocks(table, width);
      out.append(String.join("\n", blocks.stream().map(ColumnLayout.ROOMY::block).toList()));
    }
    table.notes().forEach(note -> out.append(wrap("", note, width)));
    return out.toString();
  }

  /** The least width that a table needs to keep all its columns in one block. */
  public static int width(Table table) {
    return ColumnLayout.TIGHT.needed(table);
  }

  private static ColumnLayout fitting(Table table, int width) {
    return ColumnLayout.ROOMY.needed(table) <= width ? ColumnLayout.ROOMY : ColumnLayout.TIGHT;
  }

  private static String underHeadings(Table table, int width) {
    Table rest = table.select(IntStream.range(1, table.columns().size()).boxed().toList());
    List<String> lines = fitting(rest, width - INDENT.length()).block(rest).lines().toList();
    int head = lines.size() - table.rows().size();
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < lines.size(); at++) {
      String heading = at < head ? "" : table.rows().get(at - head).get(0).text();
      out.append(heading.isEmpty() ? "" : Escape.line(heading) + "\n");
      out.append(INDENT).append(lines.get(at)).append('\n');
    }
    return out.toString();
  }

  /** A sentence broken at spaces, after a prefix that its further lines are indented by. */
  public static String wrap(String prefix, String text, int width) {
    StringBuilder out = new StringBuilder(prefix);
    int used = 0;
    int room = Math.min(width, PROSE_WIDTH) - prefix.length();
    for (String word : Escape.line(text).split(" ", -1)) {
      if (used > 0) {
        boolean fits = used + 1 + ColumnLayout.length(word) <= room;
        out.append(fits ? " " : "\n" + " ".repeat(prefix.length()));
        used = fits ? used + 1 : 0;
      }
      out.append(word);
      used += ColumnLayout.length(word);
    }
    return out.append('\n').toString();
  }
}
