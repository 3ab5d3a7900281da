package dev.pitstop.io.network;

import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import java.util.List;
import java.util.stream.IntStream;

/** Langevin's layout: the number of nodes, a line per window, then the matrix; the depot last. */
public final class WindowsFirstFormat {
  private WindowsFirstFormat() {}

  /**
   * Whether lines of two numbers follow the count, and a longer one follows them. The matrix format
   * has as many numbers, so only the lines tell the two apart.
   */
  public static boolean recognises(TextFile file) {
    try (TokenReader tokens = new TokenReader(file)) {
      NetworkPreamble.read(tokens);
      int pairs = 0;
      List<Token> line = tokens.nextLine(3);
      for (; line.size() == 2; line = tokens.nextLine(3)) {
        pairs++;
      }
      return pairs >= 2 && line.size() > 2;
    }
  }

  public static NetworkDraft read(TextFile file, TimeReader times) {
    NetworkDraft draft = MatrixFormat.read(file, true, times);
    int last = draft.size() - 1;
    boolean firstIsWidest =
        IntStream.rangeClosed(1, last)
            .allMatch(
                node ->
                    draft.opens[0] <= draft.opens[node] && draft.closes[0] > draft.closes[node]);
    if (firstIsWidest) {
      times.warn(
          "the windows come first, as in Langevin's files, but the first node has the widest and was taken as the depot");
    } else {
      times.warn(
          "this is Langevin's layout, whose last node is the depot; it is node 0 here, and the others count from 1");
      draft.moveToFront(last);
    }
    return draft;
  }
}
