package dev.pitstop.cli.sensor;

import dev.pitstop.prognostics.CostParameters;
import picocli.CommandLine.Option;

/** What maintenance costs before and after a failure. */
final class CostOptions {
  @Option(
      names = "--planned-cost",
      paramLabel = "C",
      description = "The cost of planned maintenance (default: 1000).")
  private double planned = CostParameters.PLANNED_COST;

  @Option(
      names = "--failure-cost",
      paramLabel = "C",
      description = "The cost of a failure (default: 4000).")
  private double failure = CostParameters.FAILURE_COST;

  CostParameters costParameters(double timeScale, double weight, double tolerance) {
    return new CostParameters(planned, failure, timeScale, weight, tolerance);
  }
}
