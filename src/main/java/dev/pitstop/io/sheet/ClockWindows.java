package dev.pitstop.io.sheet;

import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.UserText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts clock times on one axis, by their dates or else by where midnight must lie. */
final class ClockWindows {
  private static final BigDecimal DAY = BigDecimal.valueOf(ClockTime.DAY);

  private final List<InputValue> cells;
  private final List<@Nullable ClockTime> ends;
  private final @Nullable BigDecimal[] seconds;

  private ClockWindows(List<InputValue> cells, List<@Nullable ClockTime> ends) {
    this.cells = cells;
    this.ends = ends;
    this.seconds = new BigDecimal[cells.size()];
  }

  /**
   * The seconds from the first day's midnight. All three lists hold each node's opening and then
   * its closing, the depot first; a time is null where its cell holds none.
   */
  static List<@Nullable BigDecimal> seconds(
      List<InputValue> cells, List<@Nullable ClockTime> ends, TimeReader times) {
    ClockWindows windows = new ClockWindows(cells, ends);
    List<ClockTime> given = ends.stream().filter(Objects::nonNull).toList();
    List<String> dates = given.stream().map(ClockTime::date).distinct().toList();
    windows.place(
        windows.days(dates),
        given.stream().map(ClockTime::offset).filter(Objects::nonNull).findFirst().orElse(0));
    if (dates.size() == 1) {
      windows.passMidnight(times);
    }
    windows.checkOrder();
    return Arrays.asList(windows.seconds);
  }

  private void place(Map<String, Long> days, int depotOffset) {
    for (int at = 0; at < seconds.length; at++) {
      ClockTime time = ends.get(at);
      if (time != null) {
        int ahead = Objects.requireNonNullElse(time.offset(), depotOffset) - depotOffset;
        seconds[at] =
            time.seconds()
                .add(
                    BigDecimal.valueOf(days.getOrDefault(time.date(), 0L) * ClockTime.DAY - ahead));
      }
    }
    BigDecimal first =
        Arrays.stream(seconds)
            .filter(Objects::nonNull)
            .min(BigDecimal::compareTo)
            .orElse(BigDecimal.ZERO);
    BigDecimal midnight = first.divide(DAY, 0, RoundingMode.FLOOR).multiply(DAY);
    for (int at = 0; at < seconds.length; at++) {
      shift(at, midnight.negate());
    }
  }

  /**
   * The day of each date. A single date needs no reading, so its order of day and month is free.
   */
  private Map<String, Long> days(List<String> dates) {
    if (dates.size() <= 1) {
      return Map.of();
    } else if (dates.contains("")) {
      throw cellOf("")
          .error(
              UserText.quote(cellOf("").text())
                  + " has no date, though other times have; give one to all or to none");
    }
    Map<String, Long> dayFirst = days(dates, false);
    Map<String, Long> monthFirst = days(dates, true);
    if (dayFirst.isEmpty() == monthFirst.isEmpty()
        && (dayFirst.isEmpty() || !dayFirst.equals(monthFirst))) {
      throw cellOf(dates.get(1))
          .error(
              "the dates, such as %s and %s, %s; write them as year-month-day, as in 2024-05-31"
                  .formatted(
                      dates.get(0),
                      dates.get(1),
                      dayFirst.isEmpty()
                          ? "are not all valid"
                          : "may have the day or the month first"));
    }
    return dayFirst.isEmpty() ? monthFirst : dayFirst;
  }

  /**
   * Empty if a date is invalid in this order. Only dates with slashes or dashes have two orders.
   */
  private static Map<String, Long> days(List<String> dates, boolean monthFirst) {
    Map<String, Long> days = new HashMap<>();
    for (String date : dates) {
      int[] parts = Arrays.stream(date.split("\\D", -1)).mapToInt(Integer::parseInt).toArray();
      int month = monthFirst && !date.contains(".") ? 0 : 1;
      try {
        LocalDate day =
            parts[0] > 31
                ? LocalDate.of(parts[0], parts[1], parts[2])
                : LocalDate.of(
                    parts[2] + (parts[2] < 100 ? 2000 : 0), parts[month], parts[1 - month]);
        days.put(date, day.toEpochDay());
      } catch (DateTimeException e) {
        return Map.of();
      }
    }
    return days;
  }

  private InputValue cellOf(String date) {
    int at = 0;
    while (ends.get(at) == null || !Objects.requireNonNull(ends.get(at)).date().equals(date)) {
      at++;
    }
    return cells.get(at);
  }

  /**
   * A window passes midnight only if the depot's does. In a day's work, one that closes before it
   * opens is more likely a slip, and a day more would silently lift its deadline.
   */
  private void passMidnight(TimeReader times) {
    double leaves = time(0);
    if (time(1) < leaves || time(1) == 0) {
      shift(1, DAY);
    }
    boolean night = time(1) > ClockTime.DAY;
    List<Integer> moved = new ArrayList<>();
    for (int node = 1; 2 * node < seconds.length; node++) {
      int opens = 2 * node;
      int closes = opens + 1;
      double before = time(closes);
      if (time(closes) < time(opens) && (night || time(closes) == 0)) {
        // 22:00 to 06:00 is open at both ends of a day; this route meets the later end.
        shift(closes, DAY);
      } else if (night && time(closes) < leaves && time(opens) + ClockTime.DAY <= time(1)) {
        shift(opens, DAY);
        shift(closes, DAY);
      } else if (night
          && Double.isFinite(time(1))
          && time(opens) + ClockTime.DAY < time(1)
          && time(closes) < time(1)) {
        times.warn(
            "node %s opens again before the route ends, but only its first day's window is used; write 29:00 for 05:00 on the next day"
                .formatted(node));
      }
      if (night && time(closes) > before) {
        moved.add(node);
      }
    }
    if (!moved.isEmpty()
        || (night
            && seconds[1] != null
            && Objects.requireNonNull(ends.get(1)).seconds().compareTo(DAY) < 0)) {
      times.warn(
          "the route passes midnight, so early clock times were taken to be on the next day"
              + (moved.isEmpty()
                  ? ""
                  : ", for nodes "
                      + moved.subList(0, Math.min(10, moved.size()))
                      + (moved.size() > 10 ? " and more" : "")));
    }
  }

  private void checkOrder() {
    for (int opens = 0; opens < seconds.length; opens += 2) {
      if (seconds[opens] != null && time(opens + 1) < time(opens)) {
        throw cells
            .get(opens + 1)
            .error(
                "the window closes at %s, before it opens at %s; give the opening time first, or write 25:30 for 01:30 on the next day"
                    .formatted(
                        UserText.quote(cells.get(opens + 1).text()),
                        UserText.quote(cells.get(opens).text())));
      }
    }
  }

  private double time(int at) {
    BigDecimal time = seconds[at];
    return time == null ? Double.POSITIVE_INFINITY : time.doubleValue();
  }

  private void shift(int at, BigDecimal by) {
    BigDecimal time = seconds[at];
    seconds[at] = time == null ? null : time.add(by);
  }
}
