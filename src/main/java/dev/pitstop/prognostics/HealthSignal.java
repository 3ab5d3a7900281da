package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.stream.IntStream;

/** Makes one signal from a unit's sensors: the sum of weight · (value − centre) over its terms. */
public record HealthSignal(List<Term> terms) {
  /** One sensor's part in the signal. */
  public record Term(String sensor, double centre, double weight) {}

  public HealthSignal {
    terms = List.copyOf(terms);
    if (terms.isEmpty()) {
      throw new InputException("a health signal needs at least one sensor");
    }
  }

  /** One sensor, as it is. */
  static HealthSignal of(String sensor) {
    return new HealthSignal(List.of(new Term(sensor, 0, 1)));
  }

  /** The sensors that it needs. */
  public List<String> sensors() {
    return terms.stream().map(Term::sensor).toList();
  }

  /** The signal at each reading. */
  public double[] values(Readings readings) {
    double[] signal = new double[readings.size()];
    for (Term term : terms) {
      int column = column(readings, term.sensor());
      for (int row = 0; row < signal.length; row++) {
        signal[row] += term.weight() * (readings.value(row, column) - term.centre());
      }
    }
    return signal;
  }

  SignalPath track(Readings readings) {
    double[] times = IntStream.range(0, readings.size()).mapToDouble(readings::time).toArray();
    return new SignalPath(times, values(readings));
  }

  private static int column(Readings readings, String sensor) {
    int column = readings.sensors().indexOf(sensor);
    if (column >= 0) {
      return column;
    }
    throw new InputException(
        "the readings of unit %s have no column \"%s\", which the model needs; they have %s"
            .formatted(readings.unit(), sensor, String.join(", ", readings.sensors())));
  }
}
