package dev.pitstop.prognostics;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The health signal of one unit (the paper's D), by its age. */
final class SignalPath {
  private final double[] times;
  private final double[] signal;

  /** Takes the arrays over. */
  SignalPath(double[] times, double[] signal) {
    this.times = times;
    this.signal = signal;
  }

  /** How many of some rising times are at or before an age. */
  static int countUntil(double[] times, double age) {
    int found = Arrays.binarySearch(times, age + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int size() {
    return times.length;
  }

  double time(int row) {
    return times[row];
  }

  double signal(int row) {
    return signal[row];
  }

  double age() {
    return times[times.length - 1];
  }

  double last() {
    return signal[signal.length - 1];
  }

  SignalPath until(double age) {
    int count = countUntil(times, age);
    return new SignalPath(Arrays.copyOf(times, count), Arrays.copyOf(signal, count));
  }

  /** The signal at a reading, from a straight line through the readings within a time of it. */
  double smoothed(int row, double reach) {
    int from = row;
    while (from > 0 && times[row] - times[from - 1] <= reach) {
      from--;
    }
    int to = countUntil(times, times[row] + reach);
    if (to - from < 3) {
      return signal[row];
    }
    double meanTime = 0;
    double meanSignal = 0;
    for (int i = from; i < to; i++) {
      meanTime += (times[i] - times[row]) / (to - from);
      meanSignal += signal[i] / (to - from);
    }
    double cross = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double offset = times[i] - times[row] - meanTime;
      cross += offset * (signal[i] - meanSignal);
      squares += offset * offset;
    }
    return meanSignal - meanTime * cross / squares;
  }

  /** The first and last reading and evenly many between, smoothed, with at most so many steps. */
  SignalPath thinned(int steps, double reach) {
    int count = Math.min(steps, size() - 1) + 1;
    double[] keptTimes = new double[count];
    double[] kept = new double[count];
    for (int i = 0; i < count; i++) {
      int row = i == 0 ? 0 : (int) Math.round((double) i * (size() - 1) / (count - 1));
      keptTimes[i] = times[row];
      kept[i] = reach == 0 ? signal[row] : smoothed(row, reach);
    }
    return new SignalPath(keptTimes, kept);
  }

  /** The first reading at which the signal has gone furthest. */
  int mostWorn(SignalDirection direction) {
    int worst = 0;
    for (int row = 1; row < size(); row++) {
      worst = direction.gain(signal[worst], signal[row]) > 0 ? row : worst;
    }
    return worst;
  }

  /** The age at which the signal, straight between readings, first reaches a level. */
  OptionalDouble reaches(double level, SignalDirection direction) {
    for (int row = 0; row < size(); row++) {
      if (direction.gain(level, signal[row]) >= 0) {
        if (row == 0) {
          return OptionalDouble.of(times[0]);
        }
        double early = (signal[row] - level) / (signal[row] - signal[row - 1]);
        return OptionalDouble.of(times[row] - early * (times[row] - times[row - 1]));
      }
    }
    return OptionalDouble.empty();
  }
}
