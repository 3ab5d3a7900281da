package dev.pitstop.prognostics;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells the columns that measure wear from those that were computed or set. */
final class SensorScreening {
  private static final Pattern ANSWER_NAME =
      Pattern.compile(
          "(?i)(.*[^a-z])?(rul|ttf|remaining.?(useful.?)?(life|cycles|time|hours|days)|(life|cycles|time|hours|days).?(left|remaining|to.?failure))([^a-z].*)?");

  /** No measurement lies so near to a straight line; a computed column does, even if rounded. */
  private static final double STRAIGHT = 0.99995;

  /** A column drifts if age explains this part of its variance within a unit, on average. */
  private static final double DRIFTING = 0.3;

  private SensorScreening() {}

  /** The units without columns that hold the answer, count time, or never change in a unit. */
  static List<Readings> withoutComputed(List<Readings> units, Consumer<String> warn) {
    List<Readings> left =
        without(
            units,
            sensor -> isNamedAnswer(units, sensor),
            "hold the remaining life, which is the answer",
            warn);
    List<Readings> named = left;
    left =
        without(
            named,
            sensor -> named.stream().allMatch(unit -> unit.track(sensor).range() == 0),
            "never change within a unit, as settings do",
            warn);
    List<Readings> varying = left;
    if (IntStream.range(0, width(varying)).allMatch(sensor -> isComputed(varying, sensor))) {
      // Made-up readings may be exactly straight too.
      return without(
          varying,
          sensor -> countsDown(varying, sensor),
          "count down to the failure, which is the answer",
          warn);
    }
    left =
        without(
            varying,
            sensor -> isComputed(varying, sensor) && endsAlike(varying, sensor),
            "are computed from the time of failure, which is the answer",
            warn);
    List<Readings> rest = left;
    return without(
        rest,
        sensor -> isComputed(rest, sensor) && isClock(rest, sensor),
        "only count time up or down",
        warn);
  }

  /** The units without columns that do not move with age, unless they explain the others. */
  static List<Readings> withoutDriftless(List<Readings> units, Consumer<String> warn) {
    List<SettingEffect> settings = SettingEffect.find(units);
    List<Readings> wear =
        units.stream().map(unit -> SettingEffect.takenOut(settings, unit)).toList();
    if (IntStream.range(0, width(units)).noneMatch(sensor -> drifts(wear, sensor))) {
      return units;
    }
    List<Integer> needed =
        settings.stream().map(effect -> units.get(0).column(effect.setting())).toList();
    return without(
        units,
        sensor -> !needed.contains(sensor) && !drifts(wear, sensor),
        "do not move with age, so are settings or noise",
        warn);
  }

  /** The sensors that give the answer away, for when the user has insisted on them. */
  static List<String> answers(List<Readings> units) {
    return IntStream.range(0, width(units))
        .filter(sensor -> isNamedAnswer(units, sensor) || countsDown(units, sensor))
        .mapToObj(units.get(0).sensors()::get)
        .toList();
  }

  /** Leaves some column in, whatever the test says. */
  private static List<Readings> without(
      List<Readings> units, IntPredicate test, String reason, Consumer<String> warn) {
    List<String> sensors = units.get(0).sensors();
    if (sensors.size() == 1) {
      return units;
    }
    List<String> out =
        IntStream.range(0, sensors.size()).filter(test).mapToObj(sensors::get).toList();
    if (out.isEmpty() || out.size() == sensors.size()) {
      return units;
    }
    warn.accept(
        "columns left out because they %s: %s; --sensors chooses the columns"
            .formatted(reason, String.join(", ", out)));
    List<String> kept = sensors.stream().filter(sensor -> !out.contains(sensor)).toList();
    return units.stream().map(unit -> unit.only(kept)).toList();
  }

  private static int width(List<Readings> units) {
    return units.get(0).sensors().size();
  }

  private static boolean isNamedAnswer(List<Readings> units, int sensor) {
    return ANSWER_NAME.matcher(units.get(0).sensors().get(sensor)).matches();
  }

  private static boolean countsDown(List<Readings> units, int sensor) {
    return isComputed(units, sensor)
        && units.stream()
            .map(unit -> unit.track(sensor))
            .allMatch(track -> track.last() == 0 && track.signal(0) > 0);
  }

  /** Straight in time once it leaves its first value: a count, a capped count, or a flag. */
  private static boolean isComputed(List<Readings> units, int sensor) {
    boolean shown = false;
    for (Readings unit : units) {
      SignalPath track = unit.track(sensor);
      int from = 0;
      while (from < track.size() && track.signal(from) == track.signal(0)) {
        from++;
      }
      // A line through a constant has no R², and passes.
      if (line(track, from).getRSquare() < STRAIGHT) {
        return false;
      }
      shown |= track.size() > 3;
    }
    return shown;
  }

  /** All units in which it changes end at one value, however long they lived. */
  private static boolean endsAlike(List<Readings> units, int sensor) {
    return units.stream()
            .map(unit -> unit.track(sensor))
            .filter(track -> track.range() > 0)
            .mapToDouble(SignalPath::last)
            .distinct()
            .count()
        == 1;
  }

  /** It ends by moving at one pace in all units, which wear does not. */
  private static boolean isClock(List<Readings> units, int sensor) {
    DoubleSummaryStatistics paces =
        units.stream()
            .map(unit -> unit.track(sensor))
            .filter(track -> track.range() > 0)
            .mapToDouble(track -> line(track, track.size() - 2).getSlope())
            .summaryStatistics();
    return paces.getMax() - paces.getMin() <= 1e-3 * Math.abs(paces.getAverage());
  }

  /** Under pure noise, (n − 1) R² has a mean of 1 and a variance of about 2 in each unit. */
  private static boolean drifts(List<Readings> units, int sensor) {
    double evidence = 0;
    double explained = 0;
    int count = 0;
    for (Readings unit : units) {
      double part = line(unit.track(sensor), 0).getRSquare();
      if (!Double.isNaN(part)) {
        evidence += (unit.size() - 1) * part;
        explained += part;
        count++;
      }
    }
    return evidence > count + 3 * Math.sqrt(2.0 * count) || explained > DRIFTING * count;
  }

  private static SimpleRegression line(SignalPath track, int from) {
    SimpleRegression line = new SimpleRegression();
    for (int row = from; row < track.size(); row++) {
      line.addData(track.time(row), track.signal(row));
    }
    return line;
  }
}
