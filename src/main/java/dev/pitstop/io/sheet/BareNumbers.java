package dev.pitstop.io.sheet;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.network.TimeFormat;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.UserText;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether windows that are all numbers are clock times. A leading zero, or fractions that
 * all fall on whole minutes of a day, make them so. Either way, a doubt is put to the user.
 */
final class BareNumbers {
  private static final int MINUTES_PER_DAY = 1440;

  /** Few routes start before four in the morning, and many plain times are small. */
  private static final int EARLY_SECONDS = 4 * 3600;

  /** The windows' ends: each node's opening, then its closing, the depot first. */
  private final List<String> ends;

  private final List<String> numbers;
  private final TimeReader times;

  BareNumbers(List<String> ends, TimeReader times) {
    this.ends = ends;
    this.numbers = ends.stream().filter(end -> DecimalParser.parse(end) != null).toList();
    this.times = times;
  }

  /** Whether whole numbers end in their minutes, as they must if one has three digits. */
  boolean endInMinutes() {
    return numbers.stream().anyMatch(number -> number.matches("\\d{3,4}(\\.0*)?"));
  }

  /** The format under a heading with this unit, or with none. */
  TimeFormat format(@Nullable MeasureUnit unit) {
    if (numbers.isEmpty() || (unit != null && unit != MeasureUnit.HOURS)) {
      return TimeFormat.NUMBER;
    }
    boolean hhmm = endInMinutes();
    String padded = first(hhmm ? "0[1-9]\\d\\d|00\\d\\d" : "0\\d\\.\\d\\d");
    boolean fit = numbers.stream().allMatch(number -> ClockTime.ofDigits(number, hhmm) != null);
    if (fit && padded != null && (hhmm || unit == null)) {
      times.warn(
          "%s was read as a clock time, but could be a plain number; --time-format clock or --time-format number settles it"
              .formatted(UserText.quote(padded)));
      return TimeFormat.CLOCK;
    } else if (unit == null && areDays()) {
      return TimeFormat.DAYS;
    }
    String doubtful = padded != null ? padded : fit ? likeAWorkingDay(hhmm, unit) : null;
    if (doubtful != null) {
      times.warn(
          "%s was read as a plain number, but could be a clock time; --time-format clock or --time-format number settles it"
              .formatted(UserText.quote(doubtful)));
    }
    return TimeFormat.NUMBER;
  }

  private @Nullable String first(String shape) {
    return numbers.stream()
        .filter(number -> number.matches(shape))
        .max(Comparator.comparing(number -> !number.endsWith("00")))
        .orElse(null);
  }

  private @Nullable String likeAWorkingDay(boolean hhmm, @Nullable MeasureUnit unit) {
    boolean daytime =
        numbers.stream()
            .map(number -> ClockTime.ofDigits(number, hhmm))
            .filter(Objects::nonNull)
            .mapToInt(time -> time.seconds().intValue())
            .allMatch(time -> time == 0 || (time >= EARLY_SECONDS && time <= ClockTime.DAY));
    boolean someOpenLater =
        IntStream.range(0, ends.size() / 2)
            .anyMatch(node -> ends.get(2 * node).matches(".*[1-9].*"));
    if (!daytime || !someOpenLater) {
      return null;
    }
    // Under a heading in hours, whole hours mean the same either way.
    return first(hhmm ? "[1-9].*" : unit == null ? ".*[1-9].*" : "\\d+\\.(\\d[1-9]|[1-5]0|3)");
  }

  private boolean areDays() {
    List<BigDecimal> values = numbers.stream().map(BigDecimal::new).toList();
    boolean inRange =
        values.stream().allMatch(value -> value.doubleValue() <= 2)
            || values.stream()
                .allMatch(value -> value.doubleValue() > 20_000 && value.doubleValue() < 80_000);
    if (!inRange || !values.stream().allMatch(BareNumbers::isWholeMinute)) {
      return false;
    }
    String endless = first("\\d*\\.\\d{4,}[1-9]");
    String quarter = first("0\\.(25|375|5|625|75)0*");
    String advice = "; --time-format days or --time-format number settles it";
    if (endless != null) {
      times.warn(
          "%s was read as a spreadsheet's time, a fraction of a day, but could be a plain number%s"
              .formatted(UserText.quote(endless), advice));
    } else if (quarter != null) {
      times.warn(
          "%s was read as a plain number, but could be a spreadsheet's time, a fraction of a day%s"
              .formatted(UserText.quote(quarter), advice));
    }
    return endless != null;
  }

  /** To the digits given, but for five decimals at least: 0.354167 is 08:30, and 0.354 is not. */
  private static boolean isWholeMinute(BigDecimal days) {
    double minutes = days.doubleValue() * MINUTES_PER_DAY;
    double slack = MINUTES_PER_DAY * Math.pow(10, -Math.min(9, Math.max(5, days.scale())));
    return days.signum() >= 0 && Math.abs(minutes - Math.rint(minutes)) <= slack;
  }
}
