package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far the regression missed on units that it had not seen, near one size of prediction. These
 * make a prediction into a distribution, as in conformal prediction.
 *
 * @param residuals truth minus prediction, at each of {@link #SCORES}
 */
public record ResidualQuantiles(double prediction, List<Double> residuals) {
  /** Normal scores of the chances 2.5, 5, 15, 30 and 50%, and their mirror images. */
  static final double[] SCORES = {-1.96, -1.645, -1.036, -0.524, 0, 0.524, 1.036, 1.645, 1.96};

  /** Where in the range of predictions the tables stand. Short lives decide plans, so get more. */
  private static final double[] PLACES = {0.04, 0.15, 0.35, 0.6, 0.88};

  /** A table takes at least this many residuals, or else a fifth of all. */
  private static final int FEWEST = 80;

  /** Keeps the quantiles apart where the residuals are tied. */
  private static final double LEAST_STEP = 1e-4;

  public ResidualQuantiles {
    residuals = List.copyOf(residuals);
    boolean rising = residuals.size() == SCORES.length;
    for (int i = 1; i < residuals.size(); i++) {
      rising &= residuals.get(i) > residuals.get(i - 1);
    }
    if (!rising) {
      throw new InputException("the residuals must be " + SCORES.length + " rising numbers");
    }
  }

  /**
   * Tables for short to long predictions.
   *
   * @param units how many units gave the residuals; those of one unit are not independent, so this
   *     is the sample size by which the quantiles are widened
   */
  static List<ResidualQuantiles> of(double[] predictions, double[] truths, int units) {
    int[] order =
        IntStream.range(0, predictions.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> predictions[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    List<ResidualQuantiles> tables = new ArrayList<>();
    for (double place : PLACES) {
      double share = Math.min(0.25, 2 * place);
      int count = Math.min(order.length, Math.max(FEWEST, (int) (share * order.length)));
      int middle = (int) (place * order.length);
      int from = Math.max(0, Math.min(order.length - count, middle - count / 2));
      double[] sorted = new double[count];
      Arrays.setAll(sorted, i -> truths[order[from + i]] - predictions[order[from + i]]);
      Arrays.sort(sorted);
      List<Double> residuals = new ArrayList<>();
      double last = Double.NEGATIVE_INFINITY;
      for (double score : SCORES) {
        double chance = 0.5 + (0.5 - NormalTail.above(score)) * (units + 1) / units;
        int rank = (int) Math.max(0, Math.min(count - 1, chance * count));
        last = Math.max(sorted[rank], last + LEAST_STEP);
        residuals.add(last);
      }
      tables.add(new ResidualQuantiles(predictions[order[middle]], residuals));
    }
    return tables;
  }

  /** The quantiles of the truth at a prediction, from the tables on either side of it. */
  static double[] around(double prediction, List<ResidualQuantiles> tables) {
    int above = 0;
    while (above < tables.size() - 1 && tables.get(above).prediction < prediction) {
      above++;
    }
    ResidualQuantiles low = tables.get(Math.max(0, above - 1));
    ResidualQuantiles high = tables.get(above);
    double width = high.prediction - low.prediction;
    double part = width > 0 ? Math.min(1, (prediction - low.prediction) / width) : 0;
    double[] quantiles = new double[SCORES.length];
    Arrays.setAll(
        quantiles,
        i -> prediction + (1 - part) * low.residuals.get(i) + part * high.residuals.get(i));
    return quantiles;
  }
}
