package dev.pitstop.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The outcomes of both policies, one pair per vehicle, and how much periodic maintenance differs.
 * Intervals are Student's at 95%; for a ratio, by the delta method. Any other policy may take the
 * place of the periodic one.
 */
public record PairedOutcomes(List<PolicyOutcome> sensor, List<PolicyOutcome> periodic) {
  /** An estimate and its 95% confidence interval. */
  public record Estimate(double value, double low, double high) {}

  public PairedOutcomes {
    sensor = List.copyOf(sensor);
    periodic = List.copyOf(periodic);
  }

  /**
   * Pools comparisons on the same vehicles. Each vehicle gives one pair, its mean over the
   * comparisons, because its outcomes on different networks are not independent.
   */
  public static PairedOutcomes of(List<PolicyComparison> comparisons) {
    return new PairedOutcomes(
        pool(comparisons, PolicyComparison.Scenario::sensor),
        pool(comparisons, PolicyComparison.Scenario::periodic));
  }

  private static List<PolicyOutcome> pool(
      List<PolicyComparison> comparisons,
      Function<PolicyComparison.Scenario, PolicyComparison.Attempt> policy) {
    return IntStream.range(0, comparisons.get(0).scenarios().size())
        .mapToObj(
            vehicle ->
                PolicyOutcome.mean(
                    comparisons.stream()
                        .map(one -> policy.apply(one.scenarios().get(vehicle)).outcome())
                        .toList()))
        .toList();
  }

  /** Periodic minus sensor-driven, in the mean of a figure. */
  public Estimate difference(ToDoubleFunction<PolicyOutcome> figure) {
    return estimate(
        figure.applyAsDouble(PolicyOutcome.mean(periodic))
            - figure.applyAsDouble(PolicyOutcome.mean(sensor)),
        i -> figure.applyAsDouble(periodic.get(i)) - figure.applyAsDouble(sensor.get(i)));
  }

  /**
   * By what fraction periodic maintenance is more expensive in total cost: the paper's PM / SDM −
   * 1.
   */
  public Estimate extraTotalCost() {
    return extraCost(unused -> 1, PolicyOutcome::totalCost);
  }

  /** By what fraction periodic maintenance is more expensive per unit of life used. */
  public Estimate extraCostPerLife() {
    return extraCost(PolicyOutcome::lifeUsed, PolicyOutcome::maintenanceCost);
  }

  /** The same with the routing cost. */
  public Estimate extraTotalCostPerLife() {
    return extraCost(PolicyOutcome::lifeUsed, PolicyOutcome::totalCost);
  }

  private Estimate extraCost(
      ToDoubleFunction<PolicyOutcome> per, ToDoubleFunction<PolicyOutcome> cost) {
    PolicyOutcome sensorMean = PolicyOutcome.mean(sensor);
    PolicyOutcome periodicMean = PolicyOutcome.mean(periodic);
    double ratio =
        cost.applyAsDouble(periodicMean)
            / per.applyAsDouble(periodicMean)
            * per.applyAsDouble(sensorMean)
            / cost.applyAsDouble(sensorMean);
    Function<ToDoubleFunction<PolicyOutcome>, IntToDoubleFunction> relative =
        figure ->
            i ->
                figure.applyAsDouble(periodic.get(i)) / figure.applyAsDouble(periodicMean)
                    - figure.applyAsDouble(sensor.get(i)) / figure.applyAsDouble(sensorMean);
    return estimate(
        ratio - 1,
        i ->
            ratio * (relative.apply(cost).applyAsDouble(i) - relative.apply(per).applyAsDouble(i)));
  }

  /** Each vehicle has an influence on the value, whose standard error is that of their mean. */
  private Estimate estimate(double value, IntToDoubleFunction influence) {
    int count = sensor.size();
    double variance =
        StatUtils.variance(IntStream.range(0, count).mapToDouble(influence).toArray());
    double reach =
        new TDistribution(count - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(variance / count);
    return new Estimate(value, value - reach, value + reach);
  }
}
