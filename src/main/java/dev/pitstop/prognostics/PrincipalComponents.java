package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** The principal components of a fleet's standardised sensors. */
final class PrincipalComponents {
  /** A component with less variance than this, of one sensor's, holds no more than noise. */
  private static final double LEAST_VARIANCE = 0.02;

  /** Added to each sensor's share of noise, so that a smooth sensor cannot take all the weight. */
  private static final double NOISE_FLOOR = 0.05;

  private final List<Readings> units;
  private final List<String> sensors;
  private final double[] means;
  private final double[] scales;
  private final double[][] correlations;

  /** Takes units that have the same sensors. */
  PrincipalComponents(List<Readings> units) {
    this.units = units;
    sensors = units.get(0).sensors();
    int width = sensors.size();
    means = means(units, width);
    correlations = covariances(units, means);
    scales = new double[width];
    for (int i = 0; i < width; i++) {
      scales[i] = correlations[i][i] > 0 ? 1 / Math.sqrt(correlations[i][i]) : 0;
    }
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        correlations[i][j] *= scales[i] * scales[j];
        correlations[j][i] = correlations[i][j];
      }
    }
  }

  /** The health signal. One sensor stays as it is. Several give a signal that rises with age. */
  HealthSignal first() {
    if (Arrays.stream(scales).filter(scale -> scale > 0).count() <= 1) {
      return new HealthSignal(
          IntStream.range(0, scales.length)
              .mapToObj(i -> new HealthSignal.Term(sensors.get(i), 0, scales[i] > 0 ? 1 : 0))
              .toList());
    }
    return signal(
        new SingularValueDecomposition(new Array2DRowRealMatrix(correlations)).getU().getColumn(0));
  }

  /**
   * At most so many components of what lasts from one reading to the next. Each sensor's noise is
   * taken out first, or a sensor that is all noise would make a component of its own, and quiet
   * sensors weigh more.
   */
  List<HealthSignal> leading(int most) {
    int width = sensors.size();
    double[] noise = noiseShares();
    double[] weights = new double[width];
    Arrays.setAll(weights, i -> 1 / Math.sqrt(noise[i] + NOISE_FLOOR));
    double[][] lasting = new double[width][width];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < width; j++) {
        lasting[i][j] = (correlations[i][j] - (i == j ? noise[i] : 0)) * weights[i] * weights[j];
      }
    }
    SingularValueDecomposition axes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(lasting));
    List<HealthSignal> components = new ArrayList<>();
    for (int c = 0; c < Math.min(most, width); c++) {
      if (c == 0 || axes.getSingularValues()[c] > LEAST_VARIANCE) {
        components.add(signal(MathArrays.ebeMultiply(axes.getU().getColumn(c), weights)));
      }
    }
    return components;
  }

  /** The part of each sensor's variance that is new at every reading: half that of its steps. */
  private double[] noiseShares() {
    double[] shares = new double[scales.length];
    int steps = units.stream().mapToInt(unit -> unit.size() - 1).sum();
    for (Readings unit : units) {
      for (int row = 1; row < unit.size(); row++) {
        for (int i = 0; i < shares.length; i++) {
          double step = (unit.value(row, i) - unit.value(row - 1, i)) * scales[i];
          shares[i] += step * step;
        }
      }
    }
    return Arrays.stream(shares).map(sum -> Math.min(1, sum / (2.0 * steps))).toArray();
  }

  private HealthSignal signal(double[] axis) {
    double rise = 0;
    for (Readings unit : units) {
      for (int i = 0; i < axis.length; i++) {
        rise += axis[i] * scales[i] * (unit.value(unit.size() - 1, i) - unit.value(0, i));
      }
    }
    int sign = rise < 0 ? -1 : 1;
    return new HealthSignal(
        IntStream.range(0, axis.length)
            .mapToObj(
                i ->
                    new HealthSignal.Term(
                        sensors.get(i), means[i], scales[i] == 0 ? 0 : sign * axis[i] * scales[i]))
            .toList());
  }

  /** A running mean, which is exact for a constant sensor and so gives it no variance. */
  private static double[] means(List<Readings> units, int width) {
    double[] means = new double[width];
    int count = 0;
    for (Readings unit : units) {
      for (int row = 0; row < unit.size(); row++) {
        count++;
        for (int i = 0; i < width; i++) {
          means[i] += (unit.value(row, i) - means[i]) / count;
        }
      }
    }
    return means;
  }

  /** The lower triangle, in one pass over the rows, since every fold asks for it again. */
  private static double[][] covariances(List<Readings> units, double[] means) {
    double share = 1.0 / units.stream().mapToInt(Readings::size).sum();
    double[][] moments = new double[means.length][means.length];
    double[] offsets = new double[means.length];
    for (Readings unit : units) {
      for (int row = 0; row < unit.size(); row++) {
        for (int i = 0; i < means.length; i++) {
          offsets[i] = unit.value(row, i) - means[i];
          for (int j = 0; j <= i; j++) {
            moments[i][j] += share * offsets[i] * offsets[j];
          }
        }
      }
    }
    return moments;
  }
}
