package dev.pitstop.io.sheet;

import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.NetworkDraft;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.network.NodeRow;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A spreadsheet with one row per node, depot first. */
public final class CustomerTable {
  private static final CsvColumn READY =
      CsvColumn.named(
          "ready", "ready time", "earliest", "open", "opens", "window start", "tw start", "start");
  private static final CsvColumn DUE =
      CsvColumn.named(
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
  private static final CsvColumn X = CsvColumn.named("x", "x coord", "x coordinate");
  private static final CsvColumn Y = CsvColumn.named("y", "y coord", "y coordinate");
  private static final CsvColumn NAME =
      CsvColumn.named("name", "customer name", "customer", "site");
  private static final CsvColumn ID =
      CsvColumn.named("id", "no", "num", "number", "cust no", "node");
  private static final CsvColumn SERVICE =
      CsvColumn.named("service", "service time", "service duration");
  private static final CsvColumn CAPABLE =
      CsvColumn.named("can maintain", "maintenance", "capable", "maintenance capable", "workshop");
  private static final List<CsvColumn> ALL =
      List.of(READY, DUE, X, Y, NAME, ID, SERVICE, CAPABLE, CsvColumn.named("demand"));

  // Spreadsheets save a Boolean in their own language.
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "✓", "✔", "wahr", "vrai", "verdadero", "vero", "ja", "oui");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "", "-", "falsch", "faux", "falso", "nein", "non");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average");

  private CustomerTable() {}

  public static NetworkDraft read(TextFile file, NetworkSource source, TimeReader times) {
    CsvTable table = CsvTable.read(file, READY, DUE);
    checkHeader(table, times);
    int name = table.indexOf(NAME) >= 0 ? table.indexOf(NAME) : table.indexOf(ID);
    int x = table.indexOf(X);
    int y = table.indexOf(Y);
    int ready = table.indexOf(READY);
    int due = table.indexOf(DUE);
    int service = table.indexOf(SERVICE);
    int capable = table.indexOf(CAPABLE);
    List<NodeRow> sites = new ArrayList<>();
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
              new NodeRow(
                  row.cell(name),
                  row.cell(x),
                  row.cell(y),
                  row.cell(ready),
                  row.cell(due),
                  row.cell(service)));
        });
    boolean dumas = NodeRow.dropClosingRow(sites);
    NodeRow.checkSize(file, sites);
    checkDepotIsFirst(sites);
    InputValue last = sites.get(sites.size() - 1).name();
    if (TOTALS.contains(UserText.fold(last.text()))) {
      throw last.error(
          UserText.quote(last.text()) + " looks like a row of sums; remove or rename it");
    }
    NetworkDraft draft = NodeRow.draft(sites, times);
    if (capable >= 0) {
      draft.markCapable(marked);
    }
    Path matrix = source.matrix();
    if (matrix != null) {
      List<String> names = sites.stream().map(site -> site.name().text()).toList();
      draft.setTravel(MatrixTable.read(matrix, names, times));
      NodeRow.keepForMap(sites, draft, times);
    } else if (x < 0 || y < 0) {
      throw table.error(
          "there is no column \""
              + (x < 0 ? "x" : "y")
              + "\"; add plane coordinates x and y, or give travel times with make --matrix");
    } else {
      DistanceRule usual = dumas ? DistanceRule.DUMAS : DistanceRule.EUCLIDEAN;
      NodeRow.measure(sites, draft, source.distanceRule(), usual, times);
    }
    NodeRow.addService(sites, draft, times);
    return draft;
  }

  /** An optional column under another name would otherwise be lost without a word. */
  private static void checkHeader(CsvTable table, TimeReader times) {
    List<String> absent = new ArrayList<>();
    for (CsvColumn column : List.of(SERVICE, CAPABLE)) {
      if (table.indexOf(column) < 0) {
        absent.addAll(column.names());
      }
    }
    List<String> unused = new ArrayList<>();
    for (String heading : table.header()) {
      if (!heading.isEmpty() && ALL.stream().noneMatch(column -> column.matches(heading))) {
        String meant = UserText.nearest(heading, absent);
        if (meant != null) {
          throw table.error(
              "unknown column " + UserText.quote(heading) + "; did you mean \"" + meant + "\"?");
        }
        unused.add(UserText.quote(heading));
      }
    }
    if (!unused.isEmpty()) {
      times.warn("these columns of the customer table are not used: " + String.join(", ", unused));
    }
  }

  /** Sorting a sheet moves the depot, and would silently make another problem. */
  private static void checkDepotIsFirst(List<NodeRow> sites) {
    if (!UserText.fold(sites.get(0).name().text()).contains("depot")) {
      for (NodeRow site : sites) {
        if (site.name().text().equalsIgnoreCase("depot")) {
          throw site.name()
              .error("the depot must be the first row; move this row up, or rename it");
        }
      }
    }
  }

  private static boolean isYes(InputValue cell) {
    String word = cell.text().toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
    if (!YES.contains(word) && !NO.contains(word)) {
      throw cell.error(UserText.quote(cell.text()) + " is neither yes nor no; write one of those");
    }
    return YES.contains(word);
  }

  /** A table that lacks a required column is still one, and gets this reader's message. */
  public static boolean recognises(TextFile file) {
    return CsvTable.hasHeader(file, READY, DUE)
        || CsvTable.hasHeader(file, X, Y)
        || CsvTable.hasHeader(file, NAME, READY)
        || CsvTable.hasHeader(file, NAME, DUE);
  }
}
