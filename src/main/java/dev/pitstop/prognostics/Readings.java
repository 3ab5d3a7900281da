package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;
import java.util.Arrays;
import java.util.List;

/** What the sensors of one unit have read, by its age. Immutable. */
public final class Readings {
  private final String unit;
  private final List<String> sensors;
  private final double[] times;
  private final double[][] values;

  /**
   * Copies and checks its arguments.
   *
   * @param times the unit's age at each reading, rising strictly
   * @param values one row per time, with one value per sensor
   */
  public Readings(String unit, List<String> sensors, double[] times, double[][] values) {
    if (times.length == 0 || sensors.isEmpty() || values.length != times.length) {
      throw new InputException("unit " + unit + " needs a reading, and one row of values per time");
    }
    RangeChecks.requireNotNegative("the first time of unit " + unit, times[0]);
    for (int row = 0; row < times.length; row++) {
      if (!Double.isFinite(times[row]) || (row > 0 && times[row] <= times[row - 1])) {
        throw new InputException("the times of unit " + unit + " must be finite and rise");
      }
      if (values[row].length != sensors.size()
          || !Arrays.stream(values[row]).allMatch(Double::isFinite)) {
        throw new InputException("unit " + unit + " needs a finite value per sensor and time");
      }
    }
    this.unit = unit;
    this.sensors = List.copyOf(sensors);
    this.times = times.clone();
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** The readings of a single sensor, named "signal". */
  public static Readings of(String unit, double[] times, double[] signal) {
    double[][] rows =
        Arrays.stream(signal).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    return new Readings(unit, List.of("signal"), times, rows);
  }

  public String unit() {
    return unit;
  }

  public List<String> sensors() {
    return sensors;
  }

  public int size() {
    return times.length;
  }

  public double time(int row) {
    return times[row];
  }

  public double value(int row, int sensor) {
    return values[row][sensor];
  }

  /** The age at the last reading (the paper's t_o). */
  public double age() {
    return times[times.length - 1];
  }

  /** What was known at an age: the readings up to and including it. */
  public Readings until(double age) {
    int count = SignalPath.countUntil(times, age);
    if (count == 0 || Double.isNaN(age)) {
      throw new InputException(
          "unit %s has no reading by time %s; its first is at %s"
              .formatted(unit, NumberText.estimate(age), NumberText.estimate(times[0])));
    }
    return new Readings(unit, sensors, Arrays.copyOf(times, count), Arrays.copyOf(values, count));
  }
}
