package dev.pitstop.io.network;

import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Network;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;

/** López-Ibáñez and Blum's format: the number of nodes, the matrix, then a window per node. */
public final class MatrixFormat {
  private final TextFile file;
  private final TokenReader tokens;
  private final TimeReader times;
  private final int size;
  private long line;
  private long taken;
  private boolean rowPerLine;
  private int onFirstLine;

  private MatrixFormat(TextFile file, TokenReader tokens, TimeReader times) {
    this.file = file;
    this.tokens = tokens;
    this.times = times;
    Token count = NetworkPreamble.read(tokens).firstRow().get(0);
    this.size = NetworkDraft.statedSize(count);
    this.line = count.line();
  }

  public static NetworkDraft read(TextFile file, TimeReader times) {
    return read(file, false, times);
  }

  /** Reads the same numbers with the windows above the matrix, if so asked. */
  static NetworkDraft read(TextFile file, boolean windowsFirst, TimeReader times) {
    try (TokenReader tokens = new TokenReader(file)) {
      return new MatrixFormat(file, tokens, times).network(windowsFirst);
    }
  }

  private NetworkDraft network(boolean windowsFirst) {
    NetworkDraft draft = new NetworkDraft(size);
    CoordinateComments points = new CoordinateComments(size);
    tokens.onComment(points::see);
    if (windowsFirst) {
      windows(draft, true);
    }
    for (int from = 0; from < size; from++) {
      draft.travel[from] = row(from);
    }
    if (!windowsFirst) {
      windows(draft, rowPerLine);
    }
    if (tokens.peek() != null
        && Objects.requireNonNull(tokens.peek()).text().equalsIgnoreCase("EOF")) {
      tokens.next();
    }
    Token extra = tokens.peek();
    if (extra != null && extra.line() > line && startsAnother()) {
      throw extra.error(OtherProblems.severalInstances("another starts here"));
    } else if (extra != null) {
      throw extra.error(
          "%s follows the last of %s %s; correct the number of nodes, or start a comment with #%s"
              .formatted(
                  UserText.quote(extra.text()), size, windowsFirst ? "rows" : "windows", hint()));
    }
    draft.setCoordinates(points.coordinates());
    return draft;
  }

  private void windows(NetworkDraft draft, boolean onePerLine) {
    for (int node = 0; node < size; node++) {
      Token opens = take();
      if (onePerLine && !onSameLine()) {
        throw opens.error("the window of node " + node + " has one number; add its closing time");
      }
      draft.readWindow(node, opens, take(), times);
    }
  }

  /** Whether a number of nodes follows on a line of its own, and more after it. */
  private boolean startsAnother() {
    return NetworkPreamble.read(tokens).firstRow().size() == 1 && tokens.peek() != null;
  }

  /** Rows may wrap. But where the first has a line to itself, a row that differs is the fault. */
  private long[] row(int from) {
    long[] row = new long[size];
    long start = 0;
    int onLine = 0;
    for (int to = 0; to < size; to++) {
      Token token = take();
      start = to == 0 ? line : start;
      if (line == start) {
        onLine++;
      } else if (rowPerLine) {
        throw file.error(start, rowProblem(from, Integer.toString(onLine)));
      }
      row[to] = to == from ? 0 : times.travel(token, from, to);
    }
    if (from == 0) {
      onFirstLine = onLine;
      rowPerLine = onLine == size && !onSameLine();
    } else if (rowPerLine && onSameLine()) {
      throw file.error(start, rowProblem(from, "more than " + size));
    }
    return row;
  }

  private String rowProblem(int from, String count) {
    return "the matrix row of node %s has %s travel times; give %s rows of %s"
        .formatted(from, count, size, size);
  }

  private boolean onSameLine() {
    Token next = tokens.peek();
    return next != null && next.line() == line;
  }

  private Token take() {
    Token token = tokens.next();
    if (token == null) {
      throw file.error(
          line,
          ("the file ends after %s numbers, but %s nodes need %s travel times and %s windows;"
                  + " add the rest, or correct the number of nodes%s")
              .formatted(taken, size, size * size, size, hint()));
    }
    taken++;
    line = token.line();
    return token;
  }

  private String hint() {
    return onFirstLine > 0 && onFirstLine < size
        ? " (the first row has " + onFirstLine + " numbers)"
        : "";
  }

  /** Writes a network, with comments at the end, where other programs' readers expect them. */
  public static void write(Network network, List<String> comments, Writer out) throws IOException {
    out.write(network.size() + "\n");
    for (int from = 0; from < network.size(); from++) {
      out.write(rowText(network, from, " ") + "\n");
    }
    for (int node = 0; node < network.size(); node++) {
      long closes = network.closes(node);
      out.write(network.scale().format(network.opens(node)) + " ");
      out.write((closes == Network.NEVER ? "inf" : network.scale().format(closes)) + "\n");
    }
    for (String comment : comments) {
      out.write("# " + UserText.printable(comment) + "\n");
    }
  }

  /** The travel times from one node, as text. */
  public static String rowText(Network network, int from, String separator) {
    StringBuilder row = new StringBuilder();
    for (int to = 0; to < network.size(); to++) {
      long ticks = network.travel(from, to);
      row.append(to == 0 ? "" : separator)
          .append(
              network.scale().decimals() == 0
                  ? Long.toString(ticks)
                  : network.scale().format(ticks));
    }
    return row.toString();
  }
}
