package dev.pitstop.report;

import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes a table say what ran, so that it still does when it is copied out of its report. */
record BackendNotes(ReportRuns batch) {
  private static final Column SOLVER = Column.text("Solver");
  private static final Column BACKEND = Column.text("Backend");

  /** The table with a note under it. */
  Table withNote(Table table) {
    if (batch.entries().isEmpty()) {
      return table;
    }
    List<String> notes = new ArrayList<>(table.notes());
    notes.add(
        batch.bySolver().values().stream()
            .map(runs -> sentence(runs.get(0)))
            .distinct()
            .collect(Collectors.joining("; ", "What ran: ", ".")));
    return table.withNotes(notes);
  }

  private static String sentence(RunEntry entry) {
    String solver = entry.result().setup().solver();
    String backend = entry.label().backend();
    return (backend + " ").startsWith(solver + " ") ? backend : backend + " for " + solver;
  }

  /**
   * The table with a column for each row's back end, or one for each solver's where the solvers
   * stand side by side. They come last, so that the other columns keep their places.
   */
  Table withColumns(Table table) {
    Map<String, Cell> backends = new HashMap<>();
    batch.all().forEach(run -> backends.put(run.solver(), Cell.text(run.label().backend())));
    int at = table.columns().indexOf(SOLVER);
    List<Column> columns = new ArrayList<>(table.columns());
    columns.addAll(at >= 0 ? List.of(BACKEND) : batch.solvers().stream().map(BACKEND::in).toList());
    List<List<Cell>> rows = new ArrayList<>();
    for (List<Cell> row : table.rows()) {
      List<Cell> cells = new ArrayList<>(row);
      for (String solver : at >= 0 ? List.of(row.get(at).text()) : batch.solvers()) {
        cells.add(backends.getOrDefault(solver, Cell.ABSENT));
      }
      rows.add(cells);
    }
    return new Table(table.title(), columns, rows, table.notes());
  }
}
