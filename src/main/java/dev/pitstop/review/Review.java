package dev.pitstop.review;

import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.problem.Instance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A verdict for each of someone's results.
 *
 * @param rows in the order in which they were given
 * @param notes what was not read, and how a table as a whole was read
 * @param reader gives the instance of a row again, since none is kept in memory
 */
public record Review(List<ReviewedRow> rows, List<String> notes, Function<Path, Instance> reader) {
  public Review {
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
  }

  /**
   * What to review, and with what.
   *
   * @param instances a folder, or one file
   * @param reader reads an instance's file
   * @param results tables, tour files, or folders of these
   * @param costColumns the headings of the costs in tables; with none, the usual ones
   * @param tolerance how far a stated cost may be off, beyond its rounding
   * @param prover null to solve nothing
   */
  public record Request(
      Path instances,
      Function<Path, Instance> reader,
      List<Path> results,
      List<String> costColumns,
      BigDecimal tolerance,
      KnownValues known,
      @Nullable BoundProver prover) {}

  /**
   * Makes a review.
   *
   * @throws InputException if no row at all can be checked
   */
  public static Review of(Request request) {
    return new ReviewRun(request).review();
  }

  public long count(Predicate<RowVerdict> test) {
    return rows.stream().map(ReviewedRow::verdict).filter(test).count();
  }
}
