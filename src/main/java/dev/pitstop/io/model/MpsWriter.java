package dev.pitstop.io.model;

import dev.pitstop.solver.mip.LinearModel;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes free MPS. */
final class MpsWriter {
  private static final String OBJECTIVE = "z";

  private MpsWriter() {}

  private record Cell(String row, double value) {}

  static void write(LinearModel model, Writer out) throws IOException {
    // CBC reads fixed columns unless the name is followed by this word; the others pass over it.
    out.write("NAME pitstop FREE\nROWS\n N " + OBJECTIVE + "\n");
    for (LinearModel.Constraint row : model.constraints()) {
      String sense =
          switch (row.sense()) {
            case AT_LEAST -> "G";
            case AT_MOST -> "L";
            case EQUAL -> "E";
          };
      line(out, sense, row.name());
    }
    out.write("COLUMNS\n");
    List<List<Cell>> cells = byColumn(model);
    line(out, "MARKER", "'MARKER'", "'INTORG'");
    columns(model, cells, true, out);
    line(out, "MARKER", "'MARKER'", "'INTEND'");
    columns(model, cells, false, out);
    out.write("RHS\n");
    for (LinearModel.Constraint row : model.constraints()) {
      if (row.bound() != 0) {
        line(out, "RHS", row.name(), ModelFormat.number(row.bound()));
      }
    }
    out.write("BOUNDS\n");
    for (LinearModel.Column column : model.columns()) {
      if (column.lower() != 0) {
        line(out, "LO", "BND", column.name(), ModelFormat.number(column.lower()));
      }
      line(out, "UP", "BND", column.name(), ModelFormat.number(column.upper()));
    }
    out.write("ENDATA\n");
  }

  private static List<List<Cell>> byColumn(LinearModel model) {
    List<List<Cell>> cells = new ArrayList<>();
    model.columns().forEach(column -> cells.add(new ArrayList<>()));
    for (LinearModel.Constraint row : model.constraints()) {
      for (LinearModel.Entry entry : row.entries()) {
        cells.get(entry.column()).add(new Cell(row.name(), entry.coefficient()));
      }
    }
    return cells;
  }

  private static void columns(LinearModel model, List<List<Cell>> cells, boolean binary, Writer out)
      throws IOException {
    for (int index = 0; index < cells.size(); index++) {
      LinearModel.Column column = model.columns().get(index);
      if (column.binary() != binary) {
        continue;
      }
      if (column.cost() != 0 || cells.get(index).isEmpty()) {
        line(out, column.name(), OBJECTIVE, ModelFormat.number(column.cost()));
      }
      for (Cell cell : cells.get(index)) {
        line(out, column.name(), cell.row(), ModelFormat.number(cell.value()));
      }
    }
  }

  private static void line(Writer out, String... fields) throws IOException {
    out.write(" " + String.join(" ", fields) + "\n");
  }
}
