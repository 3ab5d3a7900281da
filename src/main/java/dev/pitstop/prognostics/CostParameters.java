package dev.pitstop.prognostics;

import dev.pitstop.text.NumberText;

/**
 * What turns a remaining life into the cost curve of an instance.
 *
 * @param plannedCost of maintenance before a failure (the paper's C^p)
 * @param failureCost of a failure, its repair included (C^f)
 * @param timeScale units of route time in one unit of sensor time
 * @param weight the sensor time over which the cost rate is paid; 1 leaves it a rate
 * @param tolerance the error allowed in the table, as a fraction of the cost
 */
public record CostParameters(
    double plannedCost, double failureCost, double timeScale, double weight, double tolerance) {
  /** The paper's cost of planned maintenance. */
  public static final double PLANNED_COST = 1000;

  /** The paper's cost of a failure. */
  public static final double FAILURE_COST = 4000;

  /** The tolerance where the user gives none. */
  public static final double TOLERANCE = 0.001;

  public CostParameters {
    RangeChecks.requirePositive("the planned cost", plannedCost);
    RangeChecks.require(
        failureCost >= plannedCost,
        "the failure cost",
        failureCost,
        "at least the planned cost, " + NumberText.estimate(plannedCost));
    RangeChecks.requirePositive("the time scale", timeScale);
    RangeChecks.requirePositive("the weight", weight);
    RangeChecks.require(
        tolerance >= 1e-5 && tolerance <= 0.1, "the tolerance", tolerance, "from 0.00001 to 0.1");
  }

  /** Parameters with the usual tolerance. */
  public CostParameters(double plannedCost, double failureCost, double timeScale, double weight) {
    this(plannedCost, failureCost, timeScale, weight, TOLERANCE);
  }

  /** The expected cost of a cycle that ends as planned with some chance. */
  double cycleCost(double survival) {
    return survival * plannedCost + (1 - survival) * failureCost;
  }
}
