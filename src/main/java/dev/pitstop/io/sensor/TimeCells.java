package dev.pitstop.io.sensor;

import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.UserText;
import dev.pitstop.prognostics.DurationUnit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of times: all numbers, or all dates, which become days since 1970. */
final class TimeCells {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})(?:[T ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AP]M)? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?i)(\\d\\d?)[- ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ](\\d{4})(.*)");
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final double SECONDS_A_DAY = DurationUnit.DAYS.seconds();

  private final CsvTable table;
  private final int column;
  private @Nullable Boolean dates;
  private @Nullable Boolean dayFirst;

  TimeCells(CsvTable table, int column) {
    this.table = table;
    this.column = column;
  }

  static boolean isDate(String text) {
    if (text.length() < 6) {
      return false;
    }
    Matcher parts = parts(text);
    // 1.234.567 is a number.
    return parts.matches() && parts.group(1).length() != 3 && parts.group(4).length() != 3;
  }

  /** The parts of a date, in which "31 Jan 2024" counts as 2024-1-31. */
  private static Matcher parts(String text) {
    Matcher named = NAMED_MONTH.matcher(text);
    if (!named.matches()) {
      return DATE.matcher(text);
    }
    int month = MONTHS.indexOf(named.group(2).toLowerCase(Locale.ROOT)) / 3 + 1;
    return DATE.matcher(named.group(3) + "-" + month + "-" + named.group(1) + named.group(4));
  }

  /** Whether the cells read so far were dates. */
  boolean areDates() {
    return Boolean.TRUE.equals(dates);
  }

  /** The date on which a time falls. */
  static String date(double days) {
    return LocalDate.ofEpochDay((long) Math.floor(days)).toString();
  }

  double of(CsvTable.Row row) {
    CsvTable.Cell cell = row.cell(column);
    if (dates == null) {
      dates = isDate(cell.text());
    }
    if (!dates) {
      double time = ReadingsTable.bounded(cell);
      if (time < 0) {
        throw cell.error("a time is the unit's age, so it cannot be negative");
      }
      return time;
    }
    Matcher parts = parts(cell.text());
    try {
      if (parts.matches()) {
        return (double) day(parts, cell).toEpochDay() + seconds(parts) / SECONDS_A_DAY;
      }
    } catch (DateTimeException e) {
      throw cell.error(
          "there is no date " + UserText.quote(cell.text()) + "; write it as in 2024-01-31");
    }
    throw cell.error(
        UserText.quote(cell.text())
            + " is not a date, as the times above it are; write it as in 2024-01-31");
  }

  private LocalDate day(Matcher parts, CsvTable.Cell cell) {
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(3));
    int third = Integer.parseInt(parts.group(4));
    if (parts.group(1).length() == 4) {
      return LocalDate.of(first, second, third);
    }
    if (parts.group(4).length() != 4) {
      throw cell.error(
          UserText.quote(cell.text())
              + " does not show which part is the year; write dates as in 2024-01-31");
    }
    if (dayFirst == null) {
      dayFirst = parts.group(2).equals(".") || startsWithDay(cell);
    }
    return dayFirst ? LocalDate.of(third, second, first) : LocalDate.of(third, first, second);
  }

  /** Only a number above 12 somewhere in the column tells the day from the month. */
  private boolean startsWithDay(CsvTable.Cell asked) {
    boolean[] day = new boolean[2];
    table.forEachRow(
        row -> {
          Matcher parts = DATE.matcher(row.cell(column).text());
          if (parts.matches() && parts.group(4).length() == 4) {
            day[0] |= Integer.parseInt(parts.group(1)) > 12;
            day[1] |= Integer.parseInt(parts.group(3)) > 12;
          }
        });
    if (day[0] == day[1]) {
      throw asked.error(
          UserText.quote(asked.text())
              + " may start with the day or the month; write dates as in 2024-01-31");
    }
    return day[0];
  }

  private static double seconds(Matcher parts) {
    if (parts.group(5) == null) {
      return 0;
    }
    int hour = Integer.parseInt(parts.group(5));
    if (parts.group(8) != null) {
      hour = hour % 12 + (parts.group(8).equalsIgnoreCase("PM") ? 12 : 0);
    }
    String zone = parts.group(9);
    return LocalTime.of(hour, Integer.parseInt(parts.group(6))).toSecondOfDay()
        + (parts.group(7) == null ? 0 : Double.parseDouble(parts.group(7)))
        - (zone == null || Character.isLetter(zone.charAt(0))
            ? 0
            : ZoneOffset.of(zone).getTotalSeconds());
  }
}
