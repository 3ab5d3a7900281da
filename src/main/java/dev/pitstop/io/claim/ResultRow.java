package dev.pitstop.io.claim;

import dev.pitstop.problem.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * One result of someone else's: a row of a table, or a tour file.
 *
 * @param names what its instance may be called, the likeliest first
 * @param label what tells it from other results on that instance, or empty
 * @param line its line in the file, or 0 if it is the whole file
 * @param column the heading of its cost, if the table has several; else empty
 * @param claims reads it on its instance, or throws an {@link InputException}
 */
public record ResultRow(
    List<String> names,
    String label,
    Path file,
    long line,
    String column,
    Function<Instance, StatedClaims> claims) {
  public String name() {
    return names.get(0);
  }

  /** The same row, told apart from those on a workbook's other sheets. */
  public ResultRow onSheet(String sheet) {
    return new ResultRow(
        names, (sheet + " " + label).strip(), file, line, (sheet + " " + column).strip(), claims);
  }

  public boolean inTable() {
    return line > 0;
  }
}
