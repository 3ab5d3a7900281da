package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.RangeChecks;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Both policies on one instance, vehicle by vehicle. The instance's own curve is not used. */
public record PolicyComparison(Instance instance, List<Scenario> scenarios) {
  /** One policy on one vehicle. */
  public record Attempt(PolicyDecision decision, PolicyOutcome outcome) {}

  /**
   * Both policies on one vehicle, and the cost parameters from which the sensor-driven curve was
   * made.
   */
  public record Scenario(
      Cohort.Vehicle vehicle, CostParameters costParameters, Attempt sensor, Attempt periodic) {}

  public PolicyComparison {
    scenarios = List.copyOf(scenarios);
  }

  /**
   * Plans for every vehicle from its state at the departure alone, and then meets the plans with
   * its true life.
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
    List<Scenario> scenarios = new ArrayList<>();
    for (Cohort.Vehicle vehicle : cohort.vehicles()) {
      DepartureState departure = vehicle.departure();
      CostParameters costs = protocol.costParameters(departure.model().meanLife(), shortest);
      PolicyDecision periodic = periodic(planner, departure, protocol, costs, instance.scale());
      PolicyDecision sensor = sensor(planner, departure, costs, instance.scale(), periodic);
      scenarios.add(
          new Scenario(
              vehicle,
              costs,
              attempt(sensor, instance, vehicle, costs, protocol),
              attempt(periodic, instance, vehicle, costs, protocol)));
    }
    return new PolicyComparison(instance, scenarios);
  }

  private static PolicyDecision periodic(
      PolicyPlanner planner,
      DepartureState departure,
      SimulationProtocol protocol,
      CostParameters costParameters,
      TimeScale scale) {
    double ticksPerLife =
        departure.model().meanLife() * costParameters.timeScale() * (double) scale.ticksPerUnit();
    double from = Math.max(0, protocol.windowFrom() - protocol.departureAge()) * ticksPerLife;
    double to = (protocol.windowTo() - protocol.departureAge()) * ticksPerLife;
    RangeChecks.require(
        2 * to < Network.MAX_TICKS, "the time scale", costParameters.timeScale(), "smaller");
    return planner.within(Math.round(from), Math.round(to));
  }

  /**
   * With no forecast the vehicle keeps to its age; with no life left it stops as soon as it can.
   */
  private static PolicyDecision sensor(
      PolicyPlanner planner,
      DepartureState departure,
      CostParameters costParameters,
      TimeScale scale,
      PolicyDecision periodic) {
    Optional<LifeDistribution> life = departure.remainingLife();
    if (life.isEmpty()) {
      return periodic.asFallback(true);
    }
    if (life.get().survival(0) == 0) {
      return planner.within(0, 0).asFallback(true);
    }
    return planner.cheapest(
        CostTable.of(life.get(), departure.age(), costParameters, scale).toCurve(scale));
  }

  private static Attempt attempt(
      PolicyDecision decision,
      Instance instance,
      Cohort.Vehicle vehicle,
      CostParameters costParameters,
      SimulationProtocol protocol) {
    double routeTime = instance.scale().toUnits(decision.maintenance()).doubleValue();
    return new Attempt(
        decision,
        PolicyOutcome.of(
            instance.costPerTick().times(decision.duration()).toDouble(),
            vehicle.departure().age() + routeTime / costParameters.timeScale(),
            vehicle.life(),
            protocol));
  }
}
