package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Learns a health signal: the first principal component of the standardised sensors. */
final class PrincipalComponent {
  private PrincipalComponent() {}

  /** One sensor stays as it is. Several give a signal that rises with age. */
  static HealthSignal of(List<Readings> units) {
    List<String> sensors = units.get(0).sensors();
    for (Readings unit : units) {
      if (!unit.sensors().equals(sensors)) {
        throw new InputException(
            "unit " + unit.unit() + " has the sensors " + unit.sensors() + ", not " + sensors);
      }
    }
    int width = sensors.size();
    if (width == 1) {
      return HealthSignal.of(sensors.get(0));
    }
    double[] means = means(units, width);
    double[][] moments = covariances(units, means);
    double[] scales = new double[width];
    for (int i = 0; i < width; i++) {
      scales[i] = moments[i][i] > 0 ? 1 / Math.sqrt(moments[i][i]) : 0;
    }
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        moments[i][j] *= scales[i] * scales[j];
        moments[j][i] = moments[i][j];
      }
    }
    double[] axis =
        new SingularValueDecomposition(new Array2DRowRealMatrix(moments)).getU().getColumn(0);
    double rise = 0;
    for (Readings unit : units) {
      for (int i = 0; i < width; i++) {
        rise += axis[i] * scales[i] * (unit.value(unit.size() - 1, i) - unit.value(0, i));
      }
    }
    int sign = rise < 0 ? -1 : 1;
    return new HealthSignal(
        IntStream.range(0, width)
            .mapToObj(
                i -> new HealthSignal.Term(sensors.get(i), means[i], sign * axis[i] * scales[i]))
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
