package dev.pitstop.report.table;

import dev.pitstop.text.NumberText;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a table.
 *
 * @param text what people read
 * @param value the unrounded number that CSV holds and that sorting uses, or null for text
 * @param strong whether it stands out, in the formats that have bold type
 */
public record Cell(String text, @Nullable Double value, boolean strong) {
  /** No value: a dash for people, and an empty field in CSV. */
  public static final Cell ABSENT = new Cell("-", Double.NaN, false);

  public static Cell text(String text) {
    return new Cell(text, null, false);
  }

  public static Cell count(long count) {
    return new Cell(Long.toString(count), (double) count, false);
  }

  /** A number as one of {@link NumberText} writes it, or {@link #ABSENT} if null or not finite. */
  public static Cell number(@Nullable Double value, DoubleFunction<String> format) {
    return value == null || !Double.isFinite(value)
        ? ABSENT
        : new Cell(format.apply(value), value, false);
  }

  public Cell strongIf(boolean condition) {
    return new Cell(text, value, condition);
  }

  /** The full number for programs: empty if it is absent, and null if this cell is text. */
  public @Nullable String data() {
    if (value == null) {
      return null;
    }
    return Double.isFinite(value) ? NumberText.plain(value) : "";
  }
}
