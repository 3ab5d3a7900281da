package dev.pitstop.prognostics;

/**
 * The sums of weighted least squares. Those of a training set are the whole less the held-out
 * group, so cross-validation reads each row once. A fit solves thousands of these, which is why
 * they are plain triangles and not a library's matrices.
 */
final class NormalEquations {
  private final double[][] products;
  private final double[] targets;

  NormalEquations(int size) {
    products = new double[size][size];
    targets = new double[size];
  }

  void add(double[] row, double target, double weight) {
    for (int i = 0; i < row.length; i++) {
      double factor = weight * row[i];
      double[] line = products[i];
      for (int j = 0; j <= i; j++) {
        line[j] += factor * row[j];
      }
      targets[i] += factor * target;
    }
  }

  /** These sums and a multiple of others. */
  NormalEquations plus(double factor, NormalEquations other) {
    NormalEquations sum = new NormalEquations(targets.length);
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j <= i; j++) {
        sum.products[i][j] = products[i][j] + factor * other.products[i][j];
      }
      sum.targets[i] = targets[i] + factor * other.targets[i];
    }
    return sum;
  }

  /** The coefficients under a positive definite penalty, by Cholesky's factorisation. */
  double[] solve(double[][] penalty, double strength) {
    int size = targets.length;
    double[][] lower = new double[size][size];
    double[] solution = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = products[i][j] + strength * penalty[i][j] - dot(lower[i], lower[j], j);
        lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(rest);
      }
      solution[i] = (targets[i] - dot(lower[i], solution, i)) / lower[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      solution[i] /= lower[i][i];
      for (int j = 0; j < i; j++) {
        solution[j] -= lower[i][j] * solution[i];
      }
    }
    return solution;
  }

  static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
