package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.Pricing;
import dev.pitstop.prognostics.Quantities;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import java.util.List;
import java.util.Optional;

/** Both policies on one instance, vehicle by vehicle. The instance's own curve is not used. */
public record Contest(Instance instance, List<Scenario> scenarios) {
  /** One policy on one vehicle. */
  public record Attempt(Decision decision, Outcome outcome) {}

  /** Both policies on one vehicle, and the pricing from which the sensor-driven curve was made. */
  public record Scenario(
      Cohort.Vehicle vehicle, Pricing pricing, Attempt sensor, Attempt periodic) {}

  public Contest {
    scenarios = List.copyOf(scenarios);
  }

  /**
   * Plans for every vehicle from its outlook alone, and then meets the plans with its true life.
   */
  public static Contest run(
      Instance instance, Cohort cohort, Protocol protocol, Solver solver, Settings settings) {
    Planner planner = new Planner(instance, solver, settings);
    if (planner.shortestRoute() == 0 && protocol.timeScale() == null) {
      throw new InputException(instance.name() + ": its route takes no time; give --time-scale");
    }
    double shortest = instance.scale().toUnits(planner.shortestRoute()).doubleValue();
    return new Contest(
        instance,
        cohort.vehicles().stream()
            .map(
                vehicle -> {
                  Outlook outlook = vehicle.outlook();
                  Pricing pricing = protocol.pricing(outlook.model().meanLife(), shortest);
                  Decision periodic =
                      periodic(planner, outlook, protocol, pricing, instance.scale());
                  Decision sensor = sensor(planner, outlook, pricing, instance.scale(), periodic);
                  return new Scenario(
                      vehicle,
                      pricing,
                      attempt(sensor, instance, vehicle, pricing, protocol),
                      attempt(periodic, instance, vehicle, pricing, protocol));
                })
            .toList());
  }

  private static Decision periodic(
      Planner planner, Outlook outlook, Protocol protocol, Pricing pricing, TimeScale scale) {
    double ticksPerLife =
        outlook.model().meanLife() * pricing.timeScale() * (double) scale.ticksPerUnit();
    double from = Math.max(0, protocol.windowFrom() - protocol.departureAge()) * ticksPerLife;
    double to = (protocol.windowTo() - protocol.departureAge()) * ticksPerLife;
    Quantities.require(
        2 * to < Network.MAX_TICKS, "the time scale", pricing.timeScale(), "smaller");
    return planner.within(Math.round(from), Math.round(to));
  }

  /**
   * With no forecast the vehicle keeps to its age; with no life left it stops as soon as it can.
   */
  private static Decision sensor(
      Planner planner, Outlook outlook, Pricing pricing, TimeScale scale, Decision periodic) {
    Optional<LifeDistribution> life = outlook.remainingLife();
    if (life.isEmpty()) {
      return periodic.asFallback(true);
    }
    if (life.get().survival(0) == 0) {
      return planner.within(0, 0).asFallback(true);
    }
    return planner.cheapest(CostTable.of(life.get(), outlook.age(), pricing, scale).toCurve(scale));
  }

  private static Attempt attempt(
      Decision decision,
      Instance instance,
      Cohort.Vehicle vehicle,
      Pricing pricing,
      Protocol protocol) {
    double routeTime = instance.scale().toUnits(decision.maintenance()).doubleValue();
    return new Attempt(
        decision,
        Outcome.of(
            instance.costPerTick().times(decision.duration()).toDouble(),
            vehicle.outlook().age() + routeTime / pricing.timeScale(),
            vehicle.life(),
            protocol));
  }
}
