package dev.pitstop.io.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as a cell gives it.
 *
 * @param seconds from midnight; 25:30 and 01:30+1 go beyond a day
 * @param date as written, or empty
 * @param offset the seconds ahead of UTC, if the cell says
 */
record ClockTime(BigDecimal seconds, String date, @Nullable Integer offset) {
  static final int DAY = 86_400;

  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<date>\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4})(?:t|,? ))?"
              + "(?<h>\\d{1,3})(?:(?<mark>[:h.])(?<m>[0-5]\\d)(?:[:.](?<s>[0-5]\\d(?:[.,]\\d{1,9})?))?)?"
              + " ?(?:(?<half>[ap])\\.? ?m\\.?|(?<word>uhr)|h|hrs)?"
              + " ?(?<zone>z|utc|(?<sign>[-+])(?<zh>[01]\\d):?(?<zm>[0-5]\\d)?)?"
              + " ?(?:\\(?\\+(?<days>[1-9]) ?(?:d|days?)?\\)?)?");
  private static final Pattern NAMED_MONTH =
      Pattern.compile("(?:(\\d\\d?)[- ])?([a-z]{3})[a-z]*+\\.?[- ](?:(\\d\\d?),? )?(\\d{4})");
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));
  private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})(?:\\.(\\d\\d?)0*)?");

  /** The time, or null if the text is none or could as well be a number. */
  static @Nullable ClockTime parse(String text) {
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("\\h+", " ")
            .replace("noon", "12:00")
            .replace("midnight", "00:00");
    Matcher form = FORM.matcher(withMonthAsNumber(plain));
    if (!form.matches()) {
      return null;
    }
    String half = form.group("half");
    String date = form.group("date");
    boolean marked =
        form.group("mark") != null && (!form.group("mark").equals(".") || date != null);
    int hours = Integer.parseInt(form.group("h"));
    if ((!marked && half == null && form.group("word") == null) || (half != null && hours > 12)) {
      return null;
    }
    hours = half == null ? hours : hours % 12 + (half.equals("p") ? 12 : 0);
    long whole = hours * 3600L + number(form, "m") * 60L + (long) number(form, "days") * DAY;
    BigDecimal seconds =
        new BigDecimal(form.group("s") == null ? "0" : form.group("s").replace(',', '.'));
    int offset =
        (number(form, "zh") * 3600 + number(form, "zm") * 60)
            * ("-".equals(form.group("sign")) ? -1 : 1);
    return new ClockTime(
        seconds.add(BigDecimal.valueOf(whole)),
        date == null ? "" : date,
        form.group("zone") == null ? null : offset);
  }

  /** Turns "13 may 2024" and "may 13, 2024" into "2024-5-13". */
  private static String withMonthAsNumber(String text) {
    Matcher date = NAMED_MONTH.matcher(text);
    int month = date.lookingAt() ? MONTHS.indexOf(date.group(2)) + 1 : 0;
    if (month == 0 || (date.group(1) == null) == (date.group(3) == null)) {
      return text;
    }
    return date.group(4)
        + "-"
        + month
        + "-"
        + date.group(date.group(1) != null ? 1 : 3)
        + text.substring(date.end());
  }

  private static int number(Matcher form, String group) {
    return form.group(group) == null ? 0 : Integer.parseInt(form.group(group));
  }

  /**
   * A bare number as a clock time, or null if it is none.
   *
   * @param hhmm whether a whole number ends in its minutes, as 830 does; otherwise it is an hour
   */
  static @Nullable ClockTime ofDigits(String number, boolean hhmm) {
    Matcher digits = DIGITS.matcher(number);
    if (!digits.matches()) {
      return null;
    }
    int whole = Integer.parseInt(digits.group(1));
    // A spreadsheet shortens 8.30 to 8.3.
    int fraction =
        digits.group(2) == null ? 0 : Integer.parseInt((digits.group(2) + "0").substring(0, 2));
    int hours = hhmm ? whole / 100 : whole;
    int minutes = hhmm ? whole % 100 : fraction;
    boolean valid = minutes < 60 && hours < 48 && !(hhmm && fraction > 0);
    return valid ? of(hours * 3600L + minutes * 60L) : null;
  }

  /** A spreadsheet's number of days, to the nearest second. */
  static ClockTime ofDays(BigDecimal days) {
    return new ClockTime(
        days.multiply(BigDecimal.valueOf(DAY)).setScale(0, RoundingMode.HALF_UP), "", null);
  }

  static ClockTime of(long seconds) {
    return new ClockTime(BigDecimal.valueOf(seconds), "", null);
  }
}
