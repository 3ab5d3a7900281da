package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.Quantities;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import java.util.List;
import java.util.Optional;

/** Both policies on one instance, vehicle by vehicle. The instance's own curve is not used. */
public record PolicyComparison(Instance instance, List<Scenario> scenarios) {
  /** One policy on one vehicle. */
  public record Attempt(PolicyDecision decision, PolicyOutcome outcome) {}

  /** Both policies on one vehicle, and the pricing from which the sensor-driven curve was made. */
  public record Scenario(
      Cohort.Vehicle vehicle, CostParameters pricing, Attempt sensor, Attempt periodic) {}

  public PolicyComparison {
    scenarios = List.copyOf(scenarios);
  }

  /**
   * Plans for every vehicle from its outlook alone, and then meets the plans with its true life.
   */
  public static PolicyComparison run(
      Instance instance,
      Cohort cohort,
      SimulationProtocol protocol,
      Solver solver,
      Settings settings) {
    PolicyPlanner planner = new PolicyPlanner(instance, solver, settings);
    if (planner.shortestRoute() == 0 && protocol.timeScale() == null) {
      throw new InputException(instance.name() + ": its route takes no time; give --time-scale");
    }
    double shortest = instance.scale().toUnits(planner.shortestRoute()).doubleValue();
    return new PolicyComparison(
        instance,
        cohort.vehicles().stream()
            .map(
                vehicle -> {
                  DepartureState outlook = vehicle.outlook();
                  CostParameters pricing = protocol.pricing(outlook.model().meanLife(), shortest);
                  PolicyDecision periodic =
                      periodic(planner, outlook, protocol, pricing, instance.scale());
                  PolicyDecision sensor =
                      sensor(planner, outlook, pricing, instance.scale(), periodic);
                  return new Scenario(
                      vehicle,
                      pricing,
                      attempt(sensor, instance, vehicle, pricing, protocol),
                      attempt(periodic, instance, vehicle, pricing, protocol));
                })
            .toList());
  }

  private static PolicyDecision periodic(
      PolicyPlanner planner,
      DepartureState outlook,
      SimulationProtocol protocol,
      CostParameters pricing,
      TimeScale scale) {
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
  private static PolicyDecision sensor(
      PolicyPlanner planner,
      DepartureState outlook,
      CostParameters pricing,
      TimeScale scale,
      PolicyDecision periodic) {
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
      PolicyDecision decision,
      Instance instance,
      Cohort.Vehicle vehicle,
      CostParameters pricing,
      SimulationProtocol protocol) {
    double routeTime = instance.scale().toUnits(decision.maintenance()).doubleValue();
    return new Attempt(
        decision,
        PolicyOutcome.of(
            instance.costPerTick().times(decision.duration()).toDouble(),
            vehicle.outlook().age() + routeTime / pricing.timeScale(),
            vehicle.life(),
            protocol));
  }
}
