package dev.pitstop.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a decision led to, or the mean of several. Lives are in sensor time.
 *
 * @param failures 1 if the vehicle failed before it was maintained, else 0
 * @param lifeUsed its age at the maintenance or the failure, whichever came first
 * @param lifeUnused how much longer it would have run
 */
public record PolicyOutcome(
    double routingCost,
    double maintenanceCost,
    double failures,
    double lifeUsed,
    double lifeUnused) {
  /** Meets a planned age of maintenance with the true life. */
  static PolicyOutcome of(
      double routingCost, double plannedAge, double life, SimulationProtocol protocol) {
    return life <= plannedAge
        ? new PolicyOutcome(routingCost, protocol.failureCost(), 1, life, 0)
        : new PolicyOutcome(routingCost, protocol.plannedCost(), 0, plannedAge, life - plannedAge);
  }

  /** The mean of each figure. */
  public static PolicyOutcome mean(List<PolicyOutcome> all) {
    return new PolicyOutcome(
        mean(all, PolicyOutcome::routingCost),
        mean(all, PolicyOutcome::maintenanceCost),
        mean(all, PolicyOutcome::failures),
        mean(all, PolicyOutcome::lifeUsed),
        mean(all, PolicyOutcome::lifeUnused));
  }

  private static double mean(List<PolicyOutcome> all, ToDoubleFunction<PolicyOutcome> figure) {
    return all.stream().mapToDouble(figure).average().orElseThrow();
  }

  /** This outcome with its lives in another unit of time. */
  PolicyOutcome retimed(double factor) {
    return new PolicyOutcome(
        routingCost, maintenanceCost, failures, lifeUsed * factor, lifeUnused * factor);
  }

  public double totalCost() {
    return routingCost + maintenanceCost;
  }

  /** The maintenance cost per unit of life used: what the policy costs in the long run. */
  public double costRate() {
    return maintenanceCost / lifeUsed;
  }
}
