package dev.pitstop.review;

import dev.pitstop.io.claim.ResultRow;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row with its verdict.
 *
 * @param priced null if it could not be read on an instance
 * @param bounds what it was held against; none for a travel time, which they say nothing about
 * @param gap (z − lower bound) / z of a row that holds, or null
 * @param findings what is wrong with it, or what a reader of the verdict must know
 * @param notChecked what it states and is neither confirmed nor refuted
 */
public record ReviewedRow(
    ResultRow source,
    @Nullable PricedRow priced,
    RowVerdict verdict,
    InstanceBounds bounds,
    @Nullable Rational gap,
    List<String> findings,
    List<String> notChecked) {
  public ReviewedRow {
    findings = List.copyOf(findings);
    notChecked = List.copyOf(notChecked);
  }

  static ReviewedRow unchecked(ResultRow source, InputException reason) {
    return new ReviewedRow(
        source,
        null,
        RowVerdict.NOT_CHECKED,
        InstanceBounds.NONE,
        null,
        List.of(String.valueOf(reason.getMessage())),
        List.of());
  }

  /** The instance as a table names it, or else as it names itself. */
  public String instance() {
    return priced == null || (source.inTable() && source.names().size() == 1)
        ? source.name()
        : priced.instance().name();
  }
}
