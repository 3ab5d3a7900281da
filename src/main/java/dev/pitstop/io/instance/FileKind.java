package dev.pitstop.io.instance;

import dev.pitstop.io.network.CoordinateFormat;
import dev.pitstop.io.network.MiniZincFormat;
import dev.pitstop.io.network.NetworkDraft;
import dev.pitstop.io.network.NetworkPreamble;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.network.WindowsFirstFormat;
import dev.pitstop.io.sheet.CustomerTable;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a file holds, told from its content and never from its name. */
public enum FileKind {
  JSON,
  FOREIGN_JSON,
  MINIZINC,
  TSPLIB,
  CUSTOMER_TABLE,
  COORDINATES,
  MATRIX,
  WINDOWS_FIRST,
  UNKNOWN;

  private static final Pattern JSON_START =
      Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[{\"\\d]|/[/*][^{]*+\\{\\s*+\")");
  private static final Pattern KEYWORD =
      Pattern.compile("(?im)^[\\h\"]*+(DIMENSION[\\h\":=;,]++\\d|[A-Z_]{1,20}_SECTION\\b)");
  private static final int ROWS_SEEN = 20;

  public static FileKind of(TextFile file) {
    String head = file.head(1 << 13);
    if (isJson(file)) {
      return ForeignJson.recognises(file) ? FOREIGN_JSON : JSON;
    } else if (MiniZincFormat.recognises(head)) {
      return MINIZINC;
    } else if (KEYWORD.matcher(head).find()) {
      return TSPLIB;
    }
    FileKind shape = byShape(file);
    if (shape == MATRIX && WindowsFirstFormat.recognises(file)) {
      return WINDOWS_FIRST;
    } else if (shape == MATRIX || (shape == COORDINATES && startsWithCount(file))) {
      return shape;
    } else if (head.lines().anyMatch(CoordinateFormat::headsCoordinates)) {
      return COORDINATES;
    }
    boolean table =
        CustomerTable.recognises(file) || (shape == COORDINATES && isHeaded(file, head));
    return table ? CUSTOMER_TABLE : shape;
  }

  /**
   * Seven headings may put the columns in any order, so their rows must not be read by position.
   */
  private static boolean isHeaded(TextFile file, String head) {
    String above = "";
    for (String line :
        head.lines().map(String::strip).filter(line -> line.matches(".*[\\p{L}\\d].*")).toList()) {
      if (line.matches("\"?[-+.]?\\d[^a-df-z]*+(inf.*)?")) {
        break;
      }
      above = line;
    }
    if (above.startsWith("#") || head.contains("!!")) {
      return false;
    }
    return above.split("[,;\t|]+", -1).length >= CoordinateFormat.COLUMNS
        || (above.split("\\h+", -1).length >= CoordinateFormat.COLUMNS
            && CustomerTable.hasHeader(file, ReadOptions.NONE));
  }

  public static boolean isJson(TextFile file) {
    return JSON_START.matcher(file.head(1 << 13)).lookingAt();
  }

  private static boolean startsWithCount(TextFile file) {
    try (TokenReader tokens = new TokenReader(file)) {
      return NetworkPreamble.read(tokens).firstRow().size() == 1;
    }
  }

  private static FileKind byShape(TextFile file) {
    try (TokenReader tokens = new TokenReader(file)) {
      List<Token> first = NetworkPreamble.read(tokens).firstRow();
      if (first.size() != 1) {
        boolean row = first.size() == CoordinateFormat.COLUMNS && first.get(0).isNumber();
        return row ? COORDINATES : UNKNOWN;
      }
      return startsCoordinates(first.get(0), tokens) ? COORDINATES : MATRIX;
    }
  }

  /** Both Solomon's files and matrices start with a count, and a matrix may be 7 numbers wide. */
  private static boolean startsCoordinates(Token count, TokenReader tokens) {
    List<List<Token>> rows = new ArrayList<>();
    while (rows.size() < ROWS_SEEN && tokens.peek() != null) {
      rows.add(tokens.nextLine(NetworkPreamble.WORDS));
    }
    long wide = rows.stream().filter(row -> row.size() == CoordinateFormat.COLUMNS).count();
    if (2 * wide <= rows.size() || rows.stream().anyMatch(row -> row.size() == 2)) {
      return false;
    }
    int size = NetworkDraft.statedSize(count);
    if (size == CoordinateFormat.COLUMNS) {
      // Seven rows of seven may be a matrix that lost its windows, which starts with a 0.
      return rows.size() == size && !rows.get(0).get(0).text().matches("[0.,]+");
    }
    long words = rows.stream().mapToLong(List::size).sum();
    while (tokens.next() != null) {
      words++;
    }
    return wide == size || words != size * (size + 2L);
  }
}
