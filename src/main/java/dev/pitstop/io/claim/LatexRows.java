package dev.pitstop.io.claim;

import dev.pitstop.io.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a LaTeX table as plain text. Nothing is expanded: markup is only taken away. */
final class LatexRows {
  private static final Pattern TABLE =
      Pattern.compile("\\\\begin\\{(tabular|longtable)|&[^&\\n]*\\\\\\\\");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(\\[[^\\]]{0,20}\\])?|\\\\tabularnewline");
  private static final Pattern CELL_END = Pattern.compile("(?<!\\\\)&");
  private static final Pattern NO_CELLS =
      Pattern.compile(
          "\\\\(begin|end|caption|label|resizebox|setlength)\\b.*|\\\\(cmidrule(\\(\\w*\\))?|cline)\\{[^}]*\\}");
  private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\{(\\d{1,2})\\}\\{[^}]*\\}");

  private LatexRows() {}

  static boolean recognises(String head) {
    return TABLE.matcher(head).find();
  }

  /** The rows of two cells or more, by the line in which each ends. */
  static Map<Integer, List<String>> read(TextFile file) {
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
    StringBuilder row = new StringBuilder();
    int number = 0;
    for (String text : file.lines()) {
      number++;
      String line = COMMENT.matcher(text).replaceFirst("");
      if (line.contains("\\begin{")) {
        row.setLength(0);
      }
      String[] pieces = ROW_END.split(NO_CELLS.matcher(line).replaceAll(" "), -1);
      for (int at = 0; at < pieces.length; at++) {
        row.append(pieces[at]).append(' ');
        if (at < pieces.length - 1 || line.contains("\\end{")) {
          add(file, number, row.toString(), rows);
          row.setLength(0);
        }
      }
      if (line.contains("\\begin{") && line.contains("&")) {
        throw file.error(number, "start the table's rows in the line after \\begin");
      }
    }
    add(file, number, row.toString(), rows);
    return rows;
  }

  private static void add(TextFile file, int line, String row, Map<Integer, List<String>> rows) {
    String[] written = CELL_END.split(row, -1);
    List<String> cells = new ArrayList<>();
    for (String cell : written) {
      Matcher span = SPAN.matcher(cell);
      int width = span.find() ? Integer.parseInt(span.group(1)) : 1;
      cells.add(plain(span.replaceAll("")));
      cells.addAll(Collections.nCopies(Math.max(0, width - 1), ""));
    }
    if (written.length > 1 && rows.put(line, cells) != null) {
      throw file.error(line, "two rows end in this line; give each row a line");
    }
  }

  private static String plain(String cell) {
    return RouteText.plain(
        cell.replaceAll(
                "\\\\multirow\\{[^}]*\\}\\{[^}]*\\}|\\\\(cell|row|text)?color\\{[^}]*\\}", "")
            .replaceAll("\\\\(ast|star)\\b", "*")
            .replaceAll("\\\\dag(ger)?\\b", "\u2020")
            // A raised digit is a footnote, and must not become a digit of the figure.
            .replaceAll("(\\^|\\\\textsuperscript|\\\\tnote)(\\{\\w+\\}|\\w)", "\u2020")
            .replace("\\checkmark", "\u2713")
            .replaceAll("\\\\(to|rightarrow)\\b", "\u2192")
            .replaceAll("\\\\[A-Za-z]+|\\\\,|[{}$^]", "")
            .replace("\\", "")
            .replace('~', ' '));
  }
}
