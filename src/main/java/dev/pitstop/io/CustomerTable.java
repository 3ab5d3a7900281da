package dev.pitstop.io;

import dev.pitstop.io.text.Column;
import dev.pitstop.io.text.Table;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.Value;
import dev.pitstop.io.text.Words;
import dev.pitstop.problem.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A spreadsheet with one row per node, depot first. */
final class CustomerTable {
  static final Column READY =
      Column.named(
          "ready", "ready time", "earliest", "open", "opens", "window start", "tw start", "start");
  static final Column DUE =
      Column.named(
          "due",
          "due date",
          "due time",
          "latest",
          "close",
          "closes",
          "deadline",
          "window end",
          "tw end",
          "end");
  static final Column X = Column.named("x", "x coord", "x coordinate");
  static final Column Y = Column.named("y", "y coord", "y coordinate");
  static final Column NAME = Column.named("name", "customer name", "customer", "site");
  private static final Column ID = Column.named("id", "no", "num", "number", "cust no", "node");
  private static final Column SERVICE = Column.named("service", "service time", "service duration");
  private static final Column CAPABLE =
      Column.named("can maintain", "maintenance", "capable", "maintenance capable", "workshop");
  private static final List<Column> ALL =
      List.of(READY, DUE, X, Y, NAME, ID, SERVICE, CAPABLE, Column.named("demand"));

  // Spreadsheets save a Boolean in their own language.
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "✓", "✔", "wahr", "vrai", "verdadero", "vero", "ja", "oui");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "", "-", "falsch", "faux", "falso", "nein", "non");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average");

  private CustomerTable() {}

  static NetworkDraft read(TextFile file, NetworkSource source, Times times) {
    Table table = Table.read(file, READY, DUE);
    checkHeader(table, times);
    int name = table.indexOf(NAME) >= 0 ? table.indexOf(NAME) : table.indexOf(ID);
    int x = table.indexOf(X);
    int y = table.indexOf(Y);
    int ready = table.indexOf(READY);
    int due = table.indexOf(DUE);
    int service = table.indexOf(SERVICE);
    int capable = table.indexOf(CAPABLE);
    List<Site> sites = new ArrayList<>();
    List<Integer> marked = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (sites.size() > Network.MAX_NODES) {
            throw row.error(NetworkDraft.sizeProblem("above " + Network.MAX_NODES));
          }
          if (isYes(row.cell(capable))) {
            marked.add(sites.size());
          }
          sites.add(
              new Site(
                  row.cell(name),
                  row.cell(x),
                  row.cell(y),
                  row.cell(ready),
                  row.cell(due),
                  row.cell(service)));
        });
    boolean dumas = CoordinateFormat.dropClosingRow(sites);
    CoordinateFormat.checkSize(file, sites);
    checkDepotIsFirst(sites);
    Value last = sites.get(sites.size() - 1).name();
    if (TOTALS.contains(Words.fold(last.text()))) {
      throw last.error(Words.quote(last.text()) + " looks like a row of sums; remove or rename it");
    }
    NetworkDraft draft = Site.draft(sites, times);
    draft.capable = capable < 0 ? null : marked;
    Path matrix = source.matrix();
    if (matrix != null) {
      List<String> names = sites.stream().map(site -> site.name().text()).toList();
      draft.travel = MatrixTable.read(matrix, names, times);
    } else if (x < 0 || y < 0) {
      throw table.error(
          "there is no column \""
              + (x < 0 ? "x" : "y")
              + "\"; add plane coordinates x and y, or give travel times with make --matrix");
    } else {
      DistanceRule usual = dumas ? DistanceRule.DUMAS : DistanceRule.EUCLIDEAN;
      Site.measure(sites, draft, source.distanceRule(), usual, times);
    }
    Site.addService(sites, draft, times);
    return draft;
  }

  /** An optional column under another name would otherwise be lost without a word. */
  private static void checkHeader(Table table, Times times) {
    List<String> absent = new ArrayList<>();
    for (Column column : List.of(SERVICE, CAPABLE)) {
      if (table.indexOf(column) < 0) {
        absent.addAll(column.names());
      }
    }
    List<String> unused = new ArrayList<>();
    for (String heading : table.header()) {
      if (!heading.isEmpty() && ALL.stream().noneMatch(column -> column.matches(heading))) {
        String meant = Words.nearest(heading, absent);
        if (meant != null) {
          throw table.error(
              "unknown column " + Words.quote(heading) + "; did you mean \"" + meant + "\"?");
        }
        unused.add(Words.quote(heading));
      }
    }
    if (!unused.isEmpty()) {
      times.warn("these columns of the customer table are not used: " + String.join(", ", unused));
    }
  }

  /** Sorting a sheet moves the depot, and would silently make another problem. */
  private static void checkDepotIsFirst(List<Site> sites) {
    if (!Words.fold(sites.get(0).name().text()).contains("depot")) {
      for (Site site : sites) {
        if (site.name().text().equalsIgnoreCase("depot")) {
          throw site.name()
              .error("the depot must be the first row; move this row up, or rename it");
        }
      }
    }
  }

  private static boolean isYes(Value cell) {
    String word = cell.text().toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw cell.error(Words.quote(cell.text()) + " is neither yes nor no; write one of those");
    }
    return YES.contains(word);
  }
}
