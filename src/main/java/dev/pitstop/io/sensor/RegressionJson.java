package dev.pitstop.io.sensor;

import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.HealthSignal;
import dev.pitstop.prognostics.KernelBasis;
import dev.pitstop.prognostics.LifeRegression;
import dev.pitstop.prognostics.ResidualQuantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A regression as a model file holds it. The components are lists of weights, in the order of the
 * file's sensors.
 */
record RegressionJson(
    List<Double> centres,
    List<List<Double>> components,
    KernelBasis basis,
    List<Double> coefficients,
    List<ResidualQuantiles> calibration,
    boolean endsAtThreshold,
    double latestStart) {
  static RegressionJson of(LifeRegression regression) {
    return new RegressionJson(
        regression.components().get(0).terms().stream().map(HealthSignal.Term::centre).toList(),
        regression.components().stream()
            .map(component -> component.terms().stream().map(HealthSignal.Term::weight).toList())
            .toList(),
        regression.basis(),
        regression.coefficients(),
        regression.calibration(),
        regression.endsAtThreshold(),
        regression.latestStart());
  }

  LifeRegression regression(List<String> sensors) {
    List<HealthSignal> signals = new ArrayList<>();
    for (List<Double> weights : components) {
      if (weights.size() != sensors.size() || centres.size() != sensors.size()) {
        throw new InputException("the regression needs a centre and a weight for each sensor");
      }
      signals.add(
          new HealthSignal(
              IntStream.range(0, sensors.size())
                  .mapToObj(
                      i -> new HealthSignal.Term(sensors.get(i), centres.get(i), weights.get(i)))
                  .toList()));
    }
    return new LifeRegression(
        signals, basis, coefficients, calibration, endsAtThreshold, latestStart);
  }
}
