package dev.pitstop.io.model;

import dev.pitstop.solver.mip.LinearModel;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;

/** Writes the LP format, in the subset that Gurobi, CPLEX, HiGHS, CBC and GLPK share. */
final class LpWriter {
  private static final int WIDTH = 100;

  private final List<LinearModel.Column> columns;
  private final Writer out;
  private int used;

  private LpWriter(LinearModel model, Writer out) {
    this.columns = model.columns();
    this.out = out;
  }

  static void write(LinearModel model, Writer out) throws IOException {
    LpWriter writer = new LpWriter(model, out);
    out.write("Minimize\n");
    writer.objective(model);
    out.write("Subject To\n");
    for (LinearModel.Constraint row : model.constraints()) {
      writer.row(row);
    }
    out.write("Bounds\n");
    for (LinearModel.Column column : model.columns()) {
      if (!column.binary()) {
        String lower = ModelFormat.number(column.lower());
        out.write(
            " "
                + lower
                + " <= "
                + column.name()
                + " <= "
                + ModelFormat.number(column.upper())
                + "\n");
      }
    }
    out.write("Binaries\n");
    for (LinearModel.Column column : model.columns()) {
      if (column.binary()) {
        writer.word(column.name());
      }
    }
    writer.endLine();
    out.write("End\n");
  }

  /** A column exists only once it is in a row or here, so unused ones are listed at no cost. */
  private void objective(LinearModel model) throws IOException {
    BitSet inRows = new BitSet();
    model.constraints().forEach(row -> row.entries().forEach(entry -> inRows.set(entry.column())));
    word("z:");
    boolean empty = columns.stream().allMatch(column -> column.cost() == 0);
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).cost() != 0 || !inRows.get(index) || (empty && index == 0)) {
        term(columns.get(index).cost(), index);
      }
    }
    endLine();
  }

  private void row(LinearModel.Constraint row) throws IOException {
    word(row.name() + ":");
    for (LinearModel.Entry entry : row.entries()) {
      term(entry.coefficient(), entry.column());
    }
    String sense =
        switch (row.sense()) {
          case AT_LEAST -> ">= ";
          case AT_MOST -> "<= ";
          case EQUAL -> "= ";
        };
    word(sense + ModelFormat.number(row.bound()));
    endLine();
  }

  private void term(double coefficient, int column) throws IOException {
    double size = Math.abs(coefficient);
    word(
        (coefficient < 0 ? "- " : "+ ")
            + (size == 1 ? "" : ModelFormat.number(size) + " ")
            + columns.get(column).name());
  }

  private void word(String word) throws IOException {
    if (used + word.length() >= WIDTH) {
      out.write("\n  ");
      used = 2;
    }
    out.write(" " + word);
    used += 1 + word.length();
  }

  private void endLine() throws IOException {
    out.write("\n");
    used = 0;
  }
}
