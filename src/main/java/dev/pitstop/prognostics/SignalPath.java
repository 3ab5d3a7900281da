package dev.pitstop.prognostics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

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

  SignalPath rows(IntPredicate kept) {
    int[] rows = IntStream.range(0, size()).filter(kept).toArray();
    return new SignalPath(
        Arrays.stream(rows).mapToDouble(this::time).toArray(),
        Arrays.stream(rows).mapToDouble(this::signal).toArray());
  }

  double range() {
    return StatUtils.max(signal) - StatUtils.min(signal);
  }

  /** The range of the medians of three readings, which no single reading can widen. */
  double steadyRange() {
    DoubleSummaryStatistics medians =
        IntStream.range(0, size() - 2).mapToDouble(row -> median(row, row + 3)).summaryStatistics();
    return medians.getMax() - medians.getMin();
  }

  /** The median of the readings from one row to before another. */
  double median(int from, int to) {
    return StatUtils.percentile(signal, from, to - from, 50);
  }

  double greatestStep() {
    return IntStream.range(1, size())
        .mapToDouble(row -> Math.abs(signal[row] - signal[row - 1]))
        .max()
        .orElse(0);
  }

  /** The median departure of a step from the median pace. It needs two readings. */
  double scatter() {
    double[] steps = new double[size() - 1];
    Arrays.setAll(steps, row -> (signal[row + 1] - signal[row]) / (times[row + 1] - times[row]));
    double pace = StatUtils.percentile(steps, 50);
    Arrays.setAll(
        steps,
        row -> Math.abs(signal[row + 1] - signal[row] - pace * (times[row + 1] - times[row])));
    return StatUtils.percentile(steps, 50);
  }

  /** From −1 to 1: how much more often the signal rises than falls, over short runs of readings. */
  double tendency() {
    int lag = 1 + size() / 20;
    return IntStream.range(lag, size())
        .mapToDouble(row -> Math.signum(signal[row] - signal[row - lag]))
        .average()
        .orElse(0);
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
