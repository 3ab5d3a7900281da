package dev.pitstop.prognostics;

import java.util.List;

/**
 * What the regression is told of a unit at one reading: its age, and the level, the rise and two
 * recent slopes of each component. None depends on a later reading.
 */
final class TrendFeatures {
  /** Windows in mean lives: the short one follows a turn, and the long one averages out noise. */
  private static final double SHORT = 0.1;

  private static final double LONG = 0.4;

  /** The rise is measured from the mean of the readings in so many mean lives from the first. */
  private static final double FIRST = 0.25;

  private static final int PER_COMPONENT = 4;

  private final double[] times;
  private final double meanLife;

  /** Running sums, so that a line through any run of readings takes constant time. */
  private final double[] sumTimes;

  private final double[] sumSquares;
  private final double[][] sumValues;
  private final double[][] sumProducts;

  TrendFeatures(Readings readings, List<HealthSignal> components, double meanLife) {
    int size = readings.size();
    this.meanLife = meanLife;
    times = new double[size];
    sumTimes = new double[size + 1];
    sumSquares = new double[size + 1];
    sumValues = new double[components.size()][size + 1];
    sumProducts = new double[components.size()][size + 1];
    for (int row = 0; row < size; row++) {
      times[row] = readings.time(row) / meanLife;
      sumTimes[row + 1] = sumTimes[row] + times[row];
      sumSquares[row + 1] = sumSquares[row] + times[row] * times[row];
    }
    for (int c = 0; c < components.size(); c++) {
      double[] values = components.get(c).values(readings);
      for (int row = 0; row < size; row++) {
        sumValues[c][row + 1] = sumValues[c][row] + values[row];
        sumProducts[c][row + 1] = sumProducts[c][row] + values[row] * times[row];
      }
    }
  }

  /** How many features so many components give. */
  static int count(int components) {
    return 1 + components * PER_COMPONENT;
  }

  /** The component, from 1, that a feature belongs to. The age counts with the first. */
  static int component(int feature) {
    return 1 + Math.max(0, feature - 1) / PER_COMPONENT;
  }

  /** The last reading at or before an age; -1 if there is none. */
  int rowAt(double age) {
    return SignalPath.countUntil(times, age / meanLife) - 1;
  }

  /** The features at a reading. Those of fewer components are a prefix of them. */
  double[] at(int row) {
    double[] features = new double[count(sumValues.length)];
    int next = 0;
    features[next++] = times[row];
    int early = Math.min(row + 1, SignalPath.countUntil(times, times[0] + FIRST));
    for (int c = 0; c < sumValues.length; c++) {
      int from = start(row, SHORT);
      int count = row + 1 - from;
      double middle = (sumTimes[row + 1] - sumTimes[from]) / count;
      double level =
          (sumValues[c][row + 1] - sumValues[c][from]) / count
              + slope(c, row, LONG) * (times[row] - middle);
      features[next++] = level;
      features[next++] = level - sumValues[c][early] / early;
      features[next++] = slope(c, row, SHORT);
      features[next++] = slope(c, row, LONG);
    }
    return features;
  }

  private int start(int row, double window) {
    return Math.min(row, SignalPath.countUntil(times, times[row] - window));
  }

  /** Least squares, shrunk towards 0 while the readings span only a part of the window. */
  private double slope(int component, int row, double window) {
    int from = Math.max(0, Math.min(row - 1, start(row, window)));
    int to = row + 1;
    int count = to - from;
    double time = sumTimes[to] - sumTimes[from];
    double spread = sumSquares[to] - sumSquares[from] - time * time / count;
    double cross =
        sumProducts[component][to]
            - sumProducts[component][from]
            - time * (sumValues[component][to] - sumValues[component][from]) / count;
    return cross / Math.max(spread, count * window * window / 48);
  }
}
