package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes one signal from a unit's sensors: the sum of weight · (value − centre) over its terms.
 *
 * @param settings are taken out of the values first; their lists are in the order of the terms
 */
public record HealthSignal(List<Term> terms, List<SettingEffect> settings) {
  /** One sensor's part in the signal. */
  public record Term(String sensor, double centre, double weight) {}

  public HealthSignal {
    terms = List.copyOf(terms);
    settings = List.copyOf(settings);
    if (terms.isEmpty()) {
      throw new InputException("a health signal needs at least one sensor");
    }
    List<String> sensors = terms.stream().map(Term::sensor).toList();
    for (SettingEffect effect : settings) {
      if (!sensors.contains(effect.setting())
          || effect.levels().stream()
              .flatMap(level -> Stream.of(level.centres(), level.gains(), level.common()))
              .anyMatch(list -> list.size() != sensors.size())) {
        throw new InputException("a setting must be one of the sensors, with a number for each");
      }
    }
  }

  /** A signal that no setting affects. */
  public HealthSignal(List<Term> terms) {
    this(terms, List.of());
  }

  /** The sensors that it needs. */
  public List<String> sensors() {
    return terms.stream().map(Term::sensor).toList();
  }

  /** The sensors that have a part in it. */
  public List<String> measured() {
    return terms.stream().filter(term -> term.weight() != 0).map(Term::sensor).toList();
  }

  /** The signal at each reading. */
  public double[] values(Readings readings) {
    Readings wear = withoutSettings(readings);
    int[] columns = terms.stream().mapToInt(term -> wear.column(term.sensor())).toArray();
    double[] centres = terms.stream().mapToDouble(Term::centre).toArray();
    double[] weights = terms.stream().mapToDouble(Term::weight).toArray();
    double[] signal = new double[wear.size()];
    for (int row = 0; row < signal.length; row++) {
      for (int i = 0; i < columns.length; i++) {
        signal[row] += weights[i] * (wear.value(row, columns[i]) - centres[i]);
      }
    }
    return signal;
  }

  Readings withoutSettings(Readings readings) {
    return settings.isEmpty()
        ? readings
        : SettingEffect.takenOut(settings, readings.only(sensors()));
  }

  SignalPath track(Readings readings) {
    return readings.track(values(readings));
  }
}
