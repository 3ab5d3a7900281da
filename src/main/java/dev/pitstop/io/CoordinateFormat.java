package dev.pitstop.io;

import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.Tokens;
import dev.pitstop.io.text.Tokens.Token;
import dev.pitstop.io.text.Words;
import dev.pitstop.problem.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows of {@code id x y demand ready due service}, depot first: Dumas, da Silva and Solomon. */
final class CoordinateFormat {
  static final int COLUMNS = 7;

  private static final Pattern DUMAS_TITLE = Pattern.compile("(?m)^[\\h\"]*+!!");
  private static final Pattern DA_SILVA_HEADER = Pattern.compile("(?im)^[\\h\"]*+#NUM\\b");

  private CoordinateFormat() {}

  static NetworkDraft read(TextFile file, @Nullable DistanceRule rule, Times times) {
    List<Site> sites = new ArrayList<>();
    Token count = null;
    try (Tokens tokens = new Tokens(file)) {
      Preamble preamble = Preamble.read(tokens);
      if (preamble.vehicles()) {
        times.warn("the fleet size, capacity and demands are ignored: one vehicle serves everyone");
      }
      List<Token> row = preamble.firstRow();
      if (row.size() == 1) {
        count = row.get(0);
        NetworkDraft.statedSize(count);
        row = Preamble.read(tokens).firstRow();
      }
      for (; !row.isEmpty(); row = tokens.nextLine(Preamble.WORDS)) {
        if (sites.size() > Network.MAX_NODES) {
          throw row.get(0).error(NetworkDraft.sizeProblem("above " + Network.MAX_NODES));
        }
        if (!sites.isEmpty() && sites.get(sites.size() - 1).isClosingRow()) {
          throw row.get(0).error("more follows the closing 999 row; move that row to the end");
        }
        sites.add(site(row));
      }
    }
    boolean closed = dropClosingRow(sites);
    checkSize(file, sites);
    if (count != null && count.intValue() != sites.size()) {
      throw count.error(
          "the number of nodes is given as "
              + count.intValue()
              + ", but "
              + sites.size()
              + " rows follow; count the depot too, and check that no row is lost");
    }
    String head = file.head(1 << 12);
    boolean titled = DUMAS_TITLE.matcher(head).find();
    if (titled && !closed) {
      times.warn("the closing 999 row is missing, so the network file may be cut short");
    }
    boolean dumas = titled || closed || DA_SILVA_HEADER.matcher(head).find();
    if (!dumas && count == null && head.lines().noneMatch(FileKind::headsCoordinates)) {
      times.warn("the columns were taken to be: id x y demand ready due service");
    }
    NetworkDraft draft = Site.draft(sites, times);
    Site.measure(sites, draft, rule, dumas ? DistanceRule.DUMAS : DistanceRule.EUCLIDEAN, times);
    Site.addService(sites, draft, times);
    return draft;
  }

  static boolean dropClosingRow(List<Site> sites) {
    boolean closed = !sites.isEmpty() && sites.get(sites.size() - 1).isClosingRow();
    if (closed) {
      sites.remove(sites.size() - 1);
    }
    return closed;
  }

  static void checkSize(TextFile file, List<Site> sites) {
    if (sites.size() < 2 || sites.size() > Network.MAX_NODES) {
      throw file.error(NetworkDraft.sizeProblem(Integer.toString(sites.size())));
    }
  }

  private static Site site(List<Token> row) {
    if (row.size() != COLUMNS) {
      throw row.get(0)
          .error(
              Words.quote(Preamble.text(row))
                  + " has "
                  + row.size()
                  + " values; a row has 7: id x y demand ready due service");
    }
    return new Site(row.get(0), row.get(1), row.get(2), row.get(4), row.get(5), row.get(6));
  }
}
