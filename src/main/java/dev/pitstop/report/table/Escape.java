package dev.pitstop.report.table;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text as text, in each format that gives some characters a meaning. */
public final class Escape {
  /** Controls, line separators, direction overrides, and what XML cannot hold. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  /** An underscore between letters or digits is never emphasis, and reads better bare. */
  private static final Pattern MARKDOWN =
      Pattern.compile("[\\\\`*\\[\\]<|&~$#]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

  private Escape() {}

  /** One line that cannot steer a terminal: each control character is spelled out. */
  public static String line(String text) {
    return printableAscii(text) ? text : spelledOut(text);
  }

  /** Nearly all text is, and a page escapes some hundred thousand pieces. */
  static boolean printableAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String spelledOut(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    "\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
  }

  /** For the text or a quoted attribute of HTML or SVG. */
  public static String xml(String text) {
    return line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  public static String markdown(String text) {
    return MARKDOWN.matcher(line(text)).replaceAll("\\\\$0");
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  static String spreadsheet(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + line(text) : line(text);
  }

  public static String latex(String text) {
    StringBuilder out = new StringBuilder();
    String printable = line(text);
    for (int at = 0; at < printable.length(); at++) {
      char letter = printable.charAt(at);
      out.append(
          switch (letter) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "$\\sim$";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            // At the start of a row these would be arguments of the line break before it.
            case '[', ']', '*', '`' -> "{" + letter + "}";
            case '-' -> printable.startsWith("-", at + 1) ? "-{}" : "-";
            default -> String.valueOf(letter);
          });
    }
    return out.toString();
  }
}
