package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The data-driven model: a regression of the remaining life on a unit's age and on the trends of
 * its sensors. It assumes no shape of the signal and no common level at failure.
 *
 * @param components the combinations of sensors whose trends are the features
 * @param coefficients one for each function of the basis
 * @param endsAtThreshold whether a unit has failed once its signal reaches the model's threshold
 * @param latestStart the greatest age at which a training unit was first read
 */
public record LifeRegression(
    List<HealthSignal> components,
    KernelBasis basis,
    List<Double> coefficients,
    List<ResidualQuantiles> calibration,
    boolean endsAtThreshold,
    double latestStart) {
  /** The name in files and options. */
  public static final String LABEL = "regression";

  /** In mean lives: a unit first read this much later than any other has an unknown rise. */
  private static final double LATE_START = 0.2;

  public LifeRegression {
    components = List.copyOf(components);
    coefficients = List.copyOf(coefficients);
    calibration = List.copyOf(calibration);
    if (basis.scales().size() != TrendFeatures.count(components.size())
        || coefficients.size() != basis.size()
        || calibration.isEmpty()) {
      throw new InputException("the parts of the regression do not match; fit the model again");
    }
  }

  /** The remaining life at the last reading. Any settings must have been taken out. */
  LifeDistribution remainingLife(Readings readings, double meanLife) {
    double[] row = basis.at(KernelBasis.scaled(basis.scales(), features(readings, meanLife)))[0];
    double prediction = NormalEquations.dot(row, KernelBasis.array(coefficients), row.length);
    return new RegressedLife(ResidualQuantiles.around(prediction, calibration), meanLife);
  }

  private double[] features(Readings readings, double meanLife) {
    return new TrendFeatures(readings, components, meanLife).at(readings.size() - 1);
  }

  /** Where a unit is unlike all that the regression has learnt from. */
  List<String> warnings(Readings readings, double meanLife) {
    double[] features = features(readings, meanLife);
    List<String> warnings = new ArrayList<>();
    if (features[0] > basis.scales().get(0).greatest() + LATE_START) {
      warnings.add("this vehicle is older than any in the histories, so its forecast is a guess");
    }
    if (IntStream.range(1, features.length)
        .anyMatch(i -> basis.scales().get(i).isFarFrom(features[i]))) {
      warnings.add(
          "this vehicle's readings are far outside those of the histories, so its forecast is a"
              + " guess; check the units of its time and sensors");
    }
    if (readings.time(0) > latestStart + LATE_START * meanLife) {
      warnings.add(
          "the readings start only at age %s, so the wear before then is missed and the forecast may be too long"
              .formatted(NumberText.estimate(readings.time(0))));
    }
    return warnings;
  }
}
