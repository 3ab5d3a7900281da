package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import dev.pitstop.io.text.UserText;
import java.util.List;
import java.util.Locale;

/** TSPLIB's EDGE_WEIGHT_SECTION: a full matrix, or one triangle of a symmetric one. */
final class TsplibWeights {
  private static final List<String> FORMATS =
      List.of(
          "FULL_MATRIX",
          "UPPER_ROW",
          "LOWER_ROW",
          "UPPER_DIAG_ROW",
          "LOWER_DIAG_ROW",
          "UPPER_COL",
          "LOWER_COL",
          "UPPER_DIAG_COL",
          "LOWER_DIAG_COL");

  private TsplibWeights() {}

  /** In the matrix of a path, no arc enters the first node or leaves the last; those may be -1. */
  static long[][] read(TokenReader tokens, TsplibFile tsplib, InputValue at, TimeReader times) {
    int size = tsplib.size();
    InputValue stated = tsplib.find("EDGE_WEIGHT_FORMAT");
    boolean path = tsplib.hasPathType();
    String format = stated == null ? "FULL_MATRIX" : stated.text().toUpperCase(Locale.ROOT);
    if (stated != null && !FORMATS.contains(format)) {
      throw stated.error(
          "unknown EDGE_WEIGHT_FORMAT %s; %s"
              .formatted(UserText.quote(format), UserText.suggest(format, FORMATS)));
    }
    boolean full = format.equals("FULL_MATRIX");
    // One triangle by columns lists the same numbers as the other by rows.
    boolean upper = format.startsWith("UPPER") == format.endsWith("ROW");
    int diagonal = format.contains("DIAG") ? 1 : 0;
    long[][] travel = new long[size][];
    for (int from = 0; from < size; from++) {
      travel[from] = new long[size];
      int end = full || upper ? size : from + diagonal;
      for (int to = full || !upper ? 0 : from + 1 - diagonal; to < end; to++) {
        Token token = tokens.next();
        if (token == null || endsSection(token.text())) {
          throw (token == null ? at : token)
              .error(
                  "EDGE_WEIGHT_SECTION ends in row %s of %s of a %s; add the rest, or correct DIMENSION"
                      .formatted(from + 1, size, format));
        }
        boolean unused = to == from || (path && full && (to == 0 || from == size - 1));
        travel[from][to] = unused ? 0 : times.travel(token, from, to);
      }
    }
    for (int from = 0; from < size && !full; from++) {
      for (int to = 0; to < from; to++) {
        travel[from][to] = Math.max(travel[from][to], travel[to][from]);
        travel[to][from] = travel[from][to];
      }
    }
    return travel;
  }

  private static boolean endsSection(String word) {
    return word.indexOf('_') >= 0 || word.equalsIgnoreCase("EOF");
  }
}
