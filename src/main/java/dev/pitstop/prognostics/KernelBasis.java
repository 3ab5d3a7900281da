package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The functions of the features that the regression weighs: a constant, each scaled feature, and a
 * Gaussian bell round each landmark (the Nyström form of kernel ridge regression).
 *
 * @param landmarks scaled features of some training readings
 */
public record KernelBasis(List<Scale> scales, List<List<Double>> landmarks) {
  /**
   * How one feature is scaled. It is held between the least and the greatest value of the training
   * readings, since the regression knows nothing beyond them.
   */
  public record Scale(double least, double greatest, double centre, double spread, double weight) {
    public Scale {
      RangeChecks.requirePositive("a feature's spread", spread);
    }

    Scale weighing(double factor) {
      return new Scale(least, greatest, centre, spread, weight * factor);
    }

    /** The inverse sinh draws in long tails, such as a bearing's last minutes. */
    double of(double feature) {
      double held = Math.max(least, Math.min(greatest, feature));
      return weight * FastMath.asinh((held - centre) / spread);
    }

    /** Whether a feature lies further outside the training range than half of that range. */
    boolean isFarFrom(double feature) {
      double margin = (greatest - least) / 2;
      return feature < least - margin || feature > greatest + margin;
    }
  }

  public KernelBasis {
    scales = List.copyOf(scales);
    landmarks = landmarks.stream().map(List::copyOf).toList();
    for (List<Double> landmark : landmarks) {
      if (landmark.size() != scales.size()) {
        throw new InputException("each landmark needs " + scales.size() + " numbers");
      }
    }
  }

  int size() {
    return 1 + scales.size() + landmarks.size();
  }

  static double[] scaled(List<Scale> scales, double[] features) {
    double[] point = new double[scales.size()];
    Arrays.setAll(point, i -> scales.get(i).of(features[i]));
    return point;
  }

  /** The value of each function at each of some scaled points. */
  double[][] at(double[]... points) {
    int width = scales.size();
    double[][] marks = landmarks.stream().map(KernelBasis::array).toArray(double[][]::new);
    double[][] rows = new double[points.length][size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row][0] = 1;
      System.arraycopy(points[row], 0, rows[row], 1, width);
      for (int mark = 0; mark < marks.length; mark++) {
        rows[row][1 + width + mark] = Math.exp(-squaredDistance(points[row], marks[mark]) / 2);
      }
    }
    return rows;
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return sum;
  }
}
