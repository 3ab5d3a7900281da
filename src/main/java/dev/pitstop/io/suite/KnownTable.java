package dev.pitstop.io.suite;

import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads known values from CSV. A value is an optimum only where the table says so. */
final class KnownTable {
  private static final String[] NAME = {"instance", "case", "name", "problem", "file", "path"};
  private static final String[] OPTIMUM = {"optimum", "opt", "optimal", "optimalValue"};
  private static final String[] BEST = {
    "z", "makespan", "value", "objective", "cost", "best", "bestKnown", "bks", "upperBound", "ub"
  };
  private static final Set<String> BLANK =
      Set.of("", "na", "nan", "null", "none", "inf", "infinity");

  private static final String OPTIMAL =
      "(published|proven|proved|known)?(opt|optimum|optimal)|proven|proved";
  private static final String INFEASIBLE = "(proven|proved)?inf(easible)?";

  /** The statuses that claim no proof. */
  private static final String OPEN =
      "feasible|unknown|error|failed|open|published|(published)?best(known)?|bks|upperbound"
          + "|not(optimal|proven|proved|inthesource)|suboptimal|(time|memory)(limit|out)";

  private static final List<String> STATUSES =
      List.of(
          "OPTIMAL",
          "FEASIBLE",
          "INFEASIBLE",
          "UNKNOWN",
          "ERROR",
          "published optimum",
          "best known",
          "proven");

  private final int name;
  private final int optimum;
  private final int best;
  private final int lower;
  private final int status;
  private final int tolerance;

  private KnownTable(CsvTable table) {
    int path = first(table, "file", "path");
    name = path >= 0 ? path : first(table, NAME);
    optimum = first(table, OPTIMUM);
    best = first(table, BEST);
    lower = first(table, "lowerBound", "lb", "bound", "dualBound");
    status = first(table, "status");
    tolerance = first(table, "tolerance");
  }

  static List<KnownRow> read(TextFile file, Consumer<String> warning) {
    CsvTable table = CsvTable.read(file, CsvColumn.named(NAME));
    KnownTable columns = new KnownTable(table);
    if (!columns.hasValues()) {
      throw table.error("no column holds values; head one \"optimum\", \"z\" or \"lowerBound\"");
    }
    columns.warnOfStatuses(table, warning);
    return table.rows().stream().map(columns::row).toList();
  }

  /**
   * A status that is not understood would turn an optimum into a mere plan, and weaken the audit.
   */
  private void warnOfStatuses(CsvTable table, Consumer<String> warning) {
    for (String heading : table.header()) {
      if (status < 0 && UserText.nearest(heading, List.of("status")) != null) {
        String problem =
            "the column " + UserText.quote(heading) + " is not read; did you mean \"status\"?";
        warning.accept(String.valueOf(table.error(problem).getMessage()));
      }
    }
    Map<String, List<CsvTable.Cell>> strange = new LinkedHashMap<>();
    for (CsvTable.Row row : table.rows()) {
      CsvTable.Cell cell = row.cell(status);
      String said = UserText.fold(cell.text());
      if (!BLANK.contains(said) && !said.matches(OPTIMAL + "|" + INFEASIBLE + "|" + OPEN)) {
        strange.computeIfAbsent(said, key -> new ArrayList<>()).add(cell);
      }
    }
    for (List<CsvTable.Cell> cells : strange.values()) {
      CsvTable.Cell first = cells.get(0);
      String problem =
          UserText.quote(first.text())
              + " is no status, so "
              + (cells.size() == 1 ? "this row counts" : cells.size() + " rows count")
              + " as neither optimal nor infeasible; "
              + UserText.suggest(first.text(), STATUSES);
      warning.accept(String.valueOf(first.error(problem).getMessage()));
    }
  }

  /** Whether a file is a table of values by instance. */
  static boolean recognises(TextFile file) {
    CsvTable table = CsvTable.find(file, CsvColumn.named(NAME));
    return table != null && new KnownTable(table).hasValues();
  }

  private boolean hasValues() {
    return optimum >= 0 || best >= 0 || lower >= 0;
  }

  private static int first(CsvTable table, String... names) {
    return Stream.of(names)
        .mapToInt(heading -> table.indexOf(CsvColumn.named(heading)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private KnownRow row(CsvTable.Row row) {
    String instance = row.cell(name).text();
    if (instance.isEmpty()) {
      throw row.cell(name).error("the instance's name is missing");
    }
    String said = UserText.fold(row.cell(status).text());
    if (said.equals("error")) {
      return new KnownRow(instance, false, null, null, false, null);
    }
    boolean infeasible =
        said.matches(INFEASIBLE)
            || Stream.of(optimum, best)
                .anyMatch(at -> UserText.fold(row.cell(at).text()).equals("infeasible"));
    BigDecimal proven = figure(row.cell(optimum));
    BigDecimal value = proven != null ? proven : figure(row.cell(best));
    boolean optimal = said.isEmpty() ? proven != null : said.matches(OPTIMAL);
    if (infeasible && value != null) {
      throw row.error("the status says infeasible, yet there is a value; remove one");
    }
    return new KnownRow(
        instance,
        infeasible,
        optimal && value != null ? value : figure(row.cell(lower)),
        value,
        said.contains("published") || said.contains("bestknown"),
        row.cell(tolerance).isEmpty() ? null : tolerance(row.cell(tolerance)));
  }

  private static @Nullable BigDecimal figure(CsvTable.Cell cell) {
    String word = UserText.fold(cell.text());
    return BLANK.contains(word) || word.equals("infeasible") ? null : finite(cell);
  }

  /** The figure, or null where it is a solver's stand-in for infinity. */
  static @Nullable BigDecimal finite(InputValue value) {
    return Math.abs(value.number()) >= 1e20 ? null : value.decimal();
  }

  private static double tolerance(InputValue value) {
    if (value.number() < 0) {
      throw value.error("a tolerance cannot be negative");
    }
    return value.number();
  }
}
