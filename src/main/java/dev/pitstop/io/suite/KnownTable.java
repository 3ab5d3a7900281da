package dev.pitstop.io.suite;

import dev.pitstop.io.text.Column;
import dev.pitstop.io.text.Table;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.Value;
import dev.pitstop.io.text.Words;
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

  private KnownTable(Table table) {
    int path = first(table, "file", "path");
    name = path >= 0 ? path : first(table, NAME);
    optimum = first(table, OPTIMUM);
    best = first(table, BEST);
    lower = first(table, "lowerBound", "lb", "bound", "dualBound");
    status = first(table, "status");
    tolerance = first(table, "tolerance");
  }

  static List<KnownRow> read(TextFile file, Consumer<String> warning) {
    Table table = Table.read(file, Column.named(NAME));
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
  private void warnOfStatuses(Table table, Consumer<String> warning) {
    for (String heading : table.header()) {
      if (status < 0 && Words.nearest(heading, List.of("status")) != null) {
        String problem =
            "the column " + Words.quote(heading) + " is not read; did you mean \"status\"?";
        warning.accept(String.valueOf(table.error(problem).getMessage()));
      }
    }
    Map<String, List<Table.Cell>> strange = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      Table.Cell cell = row.cell(status);
      String said = Words.fold(cell.text());
      if (!BLANK.contains(said) && !said.matches(OPTIMAL + "|" + INFEASIBLE + "|" + OPEN)) {
        strange.computeIfAbsent(said, key -> new ArrayList<>()).add(cell);
      }
    }
    for (List<Table.Cell> cells : strange.values()) {
      Table.Cell first = cells.get(0);
      String problem =
          Words.quote(first.text())
              + " is no status, so "
              + (cells.size() == 1 ? "this row counts" : cells.size() + " rows count")
              + " as neither optimal nor infeasible; "
              + Words.suggest(first.text(), STATUSES);
      warning.accept(String.valueOf(first.error(problem).getMessage()));
    }
  }

  /** Whether a file is a table of values by instance. */
  static boolean recognises(TextFile file) {
    Table table = Table.find(file, Column.named(NAME));
    return table != null && new KnownTable(table).hasValues();
  }

  private boolean hasValues() {
    return optimum >= 0 || best >= 0 || lower >= 0;
  }

  private static int first(Table table, String... names) {
    return Stream.of(names)
        .mapToInt(heading -> table.indexOf(Column.named(heading)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private KnownRow row(Table.Row row) {
    String instance = row.cell(name).text();
    if (instance.isEmpty()) {
      throw row.cell(name).error("the instance's name is missing");
    }
    String said = Words.fold(row.cell(status).text());
    if (said.equals("error")) {
      return new KnownRow(instance, false, null, null, false, null);
    }
    boolean infeasible =
        said.matches(INFEASIBLE)
            || Stream.of(optimum, best)
                .anyMatch(at -> Words.fold(row.cell(at).text()).equals("infeasible"));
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

  private static @Nullable BigDecimal figure(Table.Cell cell) {
    String word = Words.fold(cell.text());
    return BLANK.contains(word) || word.equals("infeasible") ? null : finite(cell);
  }

  /** The figure, or null where it is a solver's stand-in for infinity. */
  static @Nullable BigDecimal finite(Value value) {
    return Math.abs(value.number()) >= 1e20 ? null : value.decimal();
  }

  static double tolerance(Value value) {
    if (value.number() < 0) {
      throw value.error("a tolerance cannot be negative");
    }
    return value.number();
  }
}
