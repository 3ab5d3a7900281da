package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Histories as health signals, with the threshold and the age at which each unit failed. */
record FleetSignals(
    HealthSignal signal,
    PrincipalComponents components,
    SignalDirection direction,
    double threshold,
    List<Unit> units) {
  /** A unit's readings less any settings, its signal, and its life unless it never failed. */
  record Unit(Readings readings, SignalPath track, OptionalDouble life) {}

  static FleetSignals of(List<Readings> raw, FitOptions options) {
    List<String> sensors = raw.get(0).sensors();
    for (Readings unit : raw) {
      if (!unit.sensors().equals(sensors)) {
        throw new InputException(
            "unit " + unit.unit() + " has the sensors " + unit.sensors() + ", not " + sensors);
      }
    }
    List<SettingEffect> settings = SettingEffect.find(raw);
    List<Readings> histories =
        raw.stream().map(unit -> SettingEffect.takenOut(settings, unit)).toList();
    PrincipalComponents components = new PrincipalComponents(histories);
    HealthSignal signal = components.first();
    List<SignalPath> tracks = histories.stream().map(signal::track).toList();
    List<SignalPath> moving = tracks.stream().filter(track -> track.size() > 1).toList();
    if (moving.size() < 2 || moving.stream().allMatch(track -> track.size() < 3)) {
      throw new InputException(
          "too few readings to tell drift from noise; give several units 3 or more each");
    }
    double change = median(moving, track -> track.last() - track.signal(0));
    if (change == 0) {
      throw new InputException(
          "the signal ends where it starts, so it shows no drift to learn from");
    }
    SignalDirection direction = change > 0 ? SignalDirection.RISING : SignalDirection.FALLING;
    Double given = options.threshold();
    double threshold = given != null ? given : lastLevel(histories, tracks, options);
    double start = median(moving, track -> track.signal(0));
    if (given == null && direction.gain(start, threshold) < 0) {
      // The units move both ways, and the two medians disagree.
      direction = threshold > start ? SignalDirection.RISING : SignalDirection.FALLING;
    }
    if (direction.gain(start, threshold) <= 0) {
      throw new InputException(
          "the signal "
              + (change > 0 ? "rises" : "falls")
              + " from about "
              + NumberText.estimate(start)
              + ", so it does not drift towards the threshold of "
              + NumberText.estimate(threshold)
              + "; check the threshold's sign and unit");
    }
    List<Unit> units = new ArrayList<>();
    for (Readings unit : histories) {
      SignalPath track = tracks.get(units.size());
      OptionalDouble end =
          given == null ? OptionalDouble.of(track.age()) : track.reaches(given, direction);
      boolean survived = options.censored().contains(unit.unit());
      units.add(new Unit(unit, track, survived ? OptionalDouble.empty() : end));
    }
    return new FleetSignals(
        new HealthSignal(signal.terms(), settings), components, direction, threshold, units);
  }

  private static double lastLevel(
      List<Readings> histories, List<SignalPath> tracks, FitOptions options) {
    List<SignalPath> failed =
        IntStream.range(0, tracks.size())
            .filter(unit -> !options.censored().contains(histories.get(unit).unit()))
            .mapToObj(tracks::get)
            .toList();
    if (failed.isEmpty()) {
      throw new InputException("too few units failed to show the threshold; give --threshold");
    }
    return median(failed, SignalPath::last);
  }

  private static double median(List<SignalPath> tracks, ToDoubleFunction<SignalPath> figure) {
    return StatUtils.percentile(tracks.stream().mapToDouble(figure).toArray(), 50);
  }

  /** The lives of the units that failed. */
  double[] lives() {
    return units.stream().flatMapToDouble(unit -> unit.life().stream()).toArray();
  }

  /** The mean age at failure, or at the last reading for a unit that never failed. */
  double meanAge() {
    return units.stream()
        .mapToDouble(unit -> unit.life().orElse(unit.track().age()))
        .average()
        .orElseThrow();
  }
}
