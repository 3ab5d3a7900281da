package dev.pitstop.io.sensor;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Settles whether a file's times are ages, or a calendar on which each unit starts somewhere. */
final class AgeOrigin {
  /** A spreadsheet's day number for 1954. Day numbers and Unix times are all above it. */
  private static final double EARLIEST_SERIAL = 20_000;

  /** No unit runs for this many lives before it is first read. */
  private static final double LIVES = 5;

  private static final int MOST_NAMED = 3;

  private final Map<String, DoubleSummaryStatistics> spans = new LinkedHashMap<>();
  private final boolean dates;

  AgeOrigin(Map<String, List<LoggedRow>> units, boolean dates) {
    units.forEach(
        (name, rows) ->
            spans.put(name, rows.stream().mapToDouble(row -> row.time).summaryStatistics()));
    this.dates = dates;
  }

  /**
   * Whether ages start at each unit's first reading.
   *
   * @param said what the user said, or null
   * @param usualLife about how long a life is; with 0, the longest run of readings stands for it
   */
  boolean isFirstReading(@Nullable Boolean said, double usualLife, Consumer<String> warn) {
    if (said != null) {
      if (dates && !said) {
        throw new InputException("dates have no time 0; leave out --age-from");
      }
      return said;
    }
    DoubleSummaryStatistics starts =
        spans.values().stream().mapToDouble(DoubleSummaryStatistics::getMin).summaryStatistics();
    double life =
        usualLife > 0
            ? usualLife
            : spans.values().stream()
                .mapToDouble(span -> span.getMax() - span.getMin())
                .max()
                .orElseThrow();
    if (dates || starts.getMin() > Math.max(EARLIEST_SERIAL, LIVES * life)) {
      warn.accept(
          dates
              ? "the times are dates, so each unit's age is counted in days from its first reading: "
                  + starts()
              : "the times look like "
                  + (dayNumbers() ? "a spreadsheet's dates, in days" : "a calendar")
                  + ", so each unit's age starts at its first reading: "
                  + starts()
                  + "; if they are ages, add --age-from zero");
      return true;
    }
    if (life > 0 && starts.getMax() > (usualLife > 0 ? 2 : 1) * life) {
      warn.accept(
          "times are taken as ages, though a unit is first read as late as %s; if the unit was new then, add --age-from first-reading"
              .formatted(NumberText.estimate(starts.getMax())));
    }
    return false;
  }

  /** Whether all units start on a day from 1954 to 2119, as a spreadsheet numbers them. */
  boolean dayNumbers() {
    return spans.values().stream()
        .allMatch(span -> span.getMin() > EARLIEST_SERIAL && span.getMin() < 4 * EARLIEST_SERIAL);
  }

  private String starts() {
    return spans.entrySet().stream()
            .limit(MOST_NAMED)
            .map(
                unit ->
                    unit.getKey()
                        + " at "
                        + (dates
                            ? TimeCells.date(unit.getValue().getMin())
                            : NumberText.plain(unit.getValue().getMin())))
            .collect(Collectors.joining(", "))
        + (spans.size() > MOST_NAMED ? ", and so on" : "");
  }
}
