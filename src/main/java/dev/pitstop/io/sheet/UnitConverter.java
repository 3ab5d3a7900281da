package dev.pitstop.io.sheet;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Brings a sheet's times into the instance's unit. 20 seconds have no exact decimal in minutes. A
 * deadline is then rounded up and every other time down, so that a plan that is just in time stays
 * feasible, and a lower bound stays valid.
 */
final class UnitConverter {
  private static final Pattern PART =
      Pattern.compile("\\G(\\d{1,9}(?:[.,]\\d{1,9})?) ?(\\p{L}*+)\\.? ?");
  private static final Pattern COLONS =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");

  private final MeasureUnit unit;
  private final TimeReader times;
  private boolean converted;

  UnitConverter(MeasureUnit unit, TimeReader times) {
    this.unit = unit;
    this.times = times;
  }

  MeasureUnit unit() {
    return unit;
  }

  /** Whether any time came in another unit, or named its own. */
  boolean converted() {
    return converted;
  }

  /** A number in a column's unit, or one with its own: "90 s", "1h 30min". Other text stays. */
  InputValue time(InputValue cell, @Nullable MeasureUnit column, RoundingMode rounding) {
    String text = cell.text();
    boolean bare =
        text.isEmpty()
            || (Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf('h') < 0);
    if (bare && (column == null || column == unit)) {
      return cell;
    }
    BigDecimal number = DecimalParser.parse(cell.numberText());
    BigDecimal seconds =
        number == null ? withUnits(text) : column == null ? null : number.multiply(column.size());
    converted |= seconds != null;
    return seconds == null || seconds.signum() < 0 ? cell : ofSeconds(cell, seconds, rounding);
  }

  /** As {@link #time}, and also 0:10 or 0:10:00 for ten minutes. */
  InputValue duration(InputValue cell, @Nullable MeasureUnit column, Heading heading) {
    Matcher colons = cell.text().indexOf(':') < 0 ? null : COLONS.matcher(cell.text());
    if (colons == null || !colons.matches()) {
      return time(cell, column, RoundingMode.FLOOR);
    }
    long first = Long.parseLong(colons.group(1));
    long both = 60 * first + Long.parseLong(colons.group(2));
    BigDecimal seconds = BigDecimal.valueOf(60 * both);
    if (colons.group(3) != null) {
      seconds = seconds.add(new BigDecimal(colons.group(3)));
    } else if (heading.saysMinutesAndSeconds()) {
      seconds = BigDecimal.valueOf(both);
    } else if (!heading.saysClock()
        && column != MeasureUnit.HOURS
        && (first >= 5 || (first > 0 && column != null))) {
      throw cell.error(
          "%s may be hours and minutes, or minutes and seconds; write hours, minutes and seconds, or add (h:mm) or (mm:ss) to the heading"
              .formatted(UserText.quote(cell.text())));
    }
    converted = true;
    return ofSeconds(cell, seconds, RoundingMode.FLOOR);
  }

  /** The seconds of "10 min", "1h30" or ISO 8601's "PT10M"; null for any other text. */
  static @Nullable BigDecimal withUnits(String cell) {
    String text = cell.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ").replaceFirst("^pt", "");
    BigDecimal seconds = BigDecimal.ZERO;
    MeasureUnit last = null;
    int end = 0;
    for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
      last =
          part.group(2).isEmpty() && last == MeasureUnit.HOURS
              ? MeasureUnit.MINUTES
              : MeasureUnit.ofTime(part.group(2));
      // "1,200 s" may have a thousands separator.
      if (last == null || part.group(1).matches("[1-9]\\d*[.,]\\d{3}")) {
        return null;
      }
      seconds = seconds.add(new BigDecimal(part.group(1).replace(',', '.')).multiply(last.size()));
    }
    return end > 0 && end == text.length() ? seconds : null;
  }

  /** The time in the instance's unit, at the cell's place. */
  InputValue ofSeconds(InputValue cell, BigDecimal seconds, RoundingMode rounding) {
    BigDecimal time = seconds.divide(unit.size(), TimeScale.MAX_DECIMALS, rounding);
    if (time.multiply(unit.size()).compareTo(seconds) != 0) {
      times.warn(
          "in %s, some times need more than 6 decimals; deadlines were rounded up, and other times down"
              .formatted(unit));
    }
    return new LiteralValue(time.toPlainString(), cell::error);
  }
}
