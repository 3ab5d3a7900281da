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
public record Outcome(
    double routingCost,
    double maintenanceCost,
    double failures,
    double lifeUsed,
    double lifeUnused) {
  /** Meets a planned age of maintenance with the true life. */
  static Outcome of(double routingCost, double plannedAge, double life, Protocol protocol) {
    return life <= plannedAge
        ? new Outcome(routingCost, protocol.failureCost(), 1, life, 0)
        : new Outcome(routingCost, protocol.plannedCost(), 0, plannedAge, life - plannedAge);
  }

  /** The mean of each figure. */
  public static Outcome mean(List<Outcome> all) {
    return new Outcome(
        mean(all, Outcome::routingCost),
        mean(all, Outcome::maintenanceCost),
        mean(all, Outcome::failures),
        mean(all, Outcome::lifeUsed),
        mean(all, Outcome::lifeUnused));
  }

  private static double mean(List<Outcome> all, ToDoubleFunction<Outcome> figure) {
    return all.stream().mapToDouble(figure).average().orElseThrow();
  }

  public double totalCost() {
    return routingCost + maintenanceCost;
  }

  /** The maintenance cost per unit of life used: what the policy costs in the long run. */
  public double costRate() {
    return maintenanceCost / lifeUsed;
  }
}
