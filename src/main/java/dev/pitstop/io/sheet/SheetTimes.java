package dev.pitstop.io.sheet;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.network.NodeRow;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.network.TimeFormat;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles the unit of a customer table's instance, and reads its windows and service times in it.
 */
final class SheetTimes {
  private final List<NodeRow> sites;
  private final ReadOptions options;
  private final TimeReader times;
  private final Heading ready;
  private final Heading due;
  private final Heading service;

  /** Each node's opening and then its closing. */
  private final List<InputValue> ends;

  private final BareNumbers bare;
  private final boolean writtenAsClock;
  private final TimeFormat format;
  private final UnitConverter converter;

  /** Takes the rows with the depot first, and the unit of time that their matrix states, if any. */
  SheetTimes(
      SheetColumns columns,
      List<NodeRow> sites,
      ReadOptions options,
      @Nullable MeasureUnit matrixUnit,
      TimeReader times) {
    this.sites = sites;
    this.options = options;
    this.times = times;
    boolean joined = columns.has(ColumnRole.WINDOW);
    this.ready = columns.heading(joined ? ColumnRole.WINDOW : ColumnRole.READY);
    this.due = columns.heading(joined ? ColumnRole.WINDOW : ColumnRole.DUE);
    this.service = columns.heading(ColumnRole.SERVICE);
    this.ends = sites.stream().flatMap(site -> Stream.of(site.ready(), site.due())).toList();
    this.bare = new BareNumbers(ends.stream().map(InputValue::numberText).toList(), times);
    this.writtenAsClock = ends.stream().anyMatch(end -> ClockTime.parse(end.text()) != null);
    this.format = format();
    this.converter = new UnitConverter(unit(matrixUnit), times);
  }

  private TimeFormat format() {
    TimeFormat asked = options.timeFormat();
    if (asked != null) {
      return asked;
    } else if (writtenAsClock) {
      return TimeFormat.NUMBER;
    }
    return ready.saysClock() || due.saysClock() ? TimeFormat.CLOCK : bare.format(unitOf(ready));
  }

  private boolean isClock() {
    return writtenAsClock || format != TimeFormat.NUMBER;
  }

  /** A window's end takes the unit of its other end, if it has none. */
  private @Nullable MeasureUnit unitOf(Heading end) {
    return Stream.of(end, ready, due)
        .map(Heading::timeUnit)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private MeasureUnit unit(@Nullable MeasureUnit matrixUnit) {
    MeasureUnit asked = options.timeUnit();
    MeasureUnit windows = unitOf(ready);
    if (asked != null) {
      return asked;
    } else if (windows == null) {
      return matrixUnit == null || isClock() ? MeasureUnit.MINUTES : matrixUnit;
    }
    boolean agree =
        Stream.of(unitOf(due), service.timeUnit(), matrixUnit)
                .allMatch(other -> other == null || other == windows)
            && sites.stream().allMatch(site -> site.service().text().matches("[-+.,\\d eE]*"));
    boolean showsClock = windows == MeasureUnit.HOURS || !isClock();
    return windows == MeasureUnit.SECONDS || (agree && showsClock) ? windows : MeasureUnit.MINUTES;
  }

  UnitConverter converter() {
    return converter;
  }

  /** What the times count from midnight, or null if they are plain numbers. */
  @Nullable ChronoUnit clockUnit() {
    return isClock() ? ChronoUnit.valueOf(converter.unit().name()) : null;
  }

  /** The rows with every time as a number in the instance's unit. */
  List<NodeRow> converted() {
    List<@Nullable BigDecimal> clock =
        isClock() ? ClockWindows.seconds(ends, clockTimes(), times) : List.of();
    List<InputValue> read = new ArrayList<>();
    for (int at = 0; at < ends.size(); at++) {
      RoundingMode rounding = at % 2 == 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
      BigDecimal seconds = isClock() ? clock.get(at) : null;
      read.add(
          seconds != null
              ? converter.ofSeconds(ends.get(at), seconds, rounding)
              : converter.time(ends.get(at), unitOf(at % 2 == 0 ? ready : due), rounding));
    }
    boolean inDays =
        format == TimeFormat.DAYS && service.timeUnit() == null && servicesAreFractions();
    List<NodeRow> rows = new ArrayList<>();
    for (NodeRow site : sites) {
      InputValue cell = site.service();
      InputValue stay =
          inDays && !cell.text().isEmpty()
              ? converter.ofSeconds(
                  cell, ClockTime.ofDays(cell.decimal()).seconds(), RoundingMode.FLOOR)
              : converter.duration(cell, service.timeUnit(), service);
      rows.add(
          new NodeRow(
              site.name(),
              site.x(),
              site.y(),
              read.get(2 * rows.size()),
              read.get(2 * rows.size() + 1),
              stay));
    }
    return rows;
  }

  private boolean servicesAreFractions() {
    return sites.stream()
        .allMatch(
            site -> site.service().numberText().matches("0?(\\.\\d*)?|\\d(\\.\\d*)?[eE]-\\d\\d?"));
  }

  private List<@Nullable ClockTime> clockTimes() {
    boolean hhmm = bare.endInMinutes();
    List<@Nullable ClockTime> read = new ArrayList<>();
    for (InputValue end : ends) {
      ClockTime time = ClockTime.parse(end.text());
      BigDecimal number = time == null ? DecimalParser.parse(end.numberText()) : null;
      if (number != null) {
        time = ofNumber(end, number, hhmm);
      } else if (time == null) {
        BigDecimal seconds = UnitConverter.withUnits(end.text());
        time = seconds == null ? null : new ClockTime(seconds, "", null);
      }
      if (time == null && (number != null || end.text().matches(".*\\d.*"))) {
        throw end.error(
            UserText.quote(end.text())
                + " is not a clock time; write one such as 08:30 or 8:30 AM");
      }
      read.add(time);
    }
    return read;
  }

  private @Nullable ClockTime ofNumber(InputValue end, BigDecimal number, boolean hhmm) {
    if (number.signum() <= 0) {
      return number.signum() == 0 ? ClockTime.of(0) : null;
    } else if (format == TimeFormat.CLOCK) {
      return ClockTime.ofDigits(end.numberText(), hhmm);
    } else if (format == TimeFormat.DAYS) {
      return ClockTime.ofDays(number);
    } else if (options.timeFormat() == null) {
      throw end.error(
          "%s is a bare number among clock times; write it as they are written, or say what it is with --time-format clock, number or days"
              .formatted(UserText.quote(end.text())));
    }
    MeasureUnit unit = Objects.requireNonNullElse(unitOf(ready), converter.unit());
    return new ClockTime(number.multiply(unit.size()), "", null);
  }

  /**
   * Says which unit the instance has, and what was assumed to have it, wherever that matters.
   *
   * @param travel names the source of the travel times if that states no unit
   */
  void report(@Nullable String travel) {
    List<Heading> headings = Stream.of(ready, due, service).distinct().toList();
    for (Heading heading : headings) {
      boolean shared =
          headings.stream()
              .allMatch(
                  other -> other.bracket().equals(heading.bracket()) || other.text().isEmpty());
      if (heading.hasUnknownTimeUnit() && !shared) {
        times.warn(
            "the heading %s has no known unit of time in its brackets, so it counts as having none"
                .formatted(heading));
      }
    }
    if (options.timeUnit() != null
        || !(converter.converted() || isClock() || options.speed() != null)) {
      return;
    }
    List<String> assumed = new ArrayList<>();
    if (!isClock() && unitOf(ready) == null) {
      assumed.add("the windows");
    }
    if (service.timeUnit() == null
        && format != TimeFormat.DAYS
        && sites.stream().anyMatch(site -> site.service().text().matches("[0.,]*[1-9][\\d.,]*"))) {
      assumed.add(service.toString());
    }
    if (travel != null) {
      assumed.add(travel);
    }
    if (!assumed.isEmpty()) {
      times.warn(
          "all times are in %s, which were assumed for %s; a unit in a heading, or --time-unit, says otherwise"
              .formatted(converter.unit(), String.join(" and ", assumed)));
    } else if (converter.converted()) {
      times.warn("all times were converted to " + converter.unit());
    }
  }
}
