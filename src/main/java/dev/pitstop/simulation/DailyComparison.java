package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One vehicle drives an instance's route day after day, under each policy with the same parts in
 * the same order. A stop or a failure fits the next part, which drives the rest of that day.
 *
 * @param timeScale units of route time in one unit of sensor time
 * @param cycles for each policy, what became of each part
 */
public record DailyComparison(
    Instance instance,
    double timeScale,
    double shortestRoute,
    Map<DailyPolicy, List<Cycle>> cycles) {
  /** More days in a life than this mean a slip in the units, and would take hours. */
  private static final int MOST_DAYS = 20_000;

  /**
   * The life of one part. The outcome's routing cost is that of detours and waiting alone.
   *
   * @param days the mornings that it saw
   * @param proven whether the solver closed the search for its last day
   */
  public record Cycle(int days, PolicyOutcome outcome, boolean proven) {}

  public DailyComparison {
    cycles = Map.copyOf(cycles);
  }

  /** Runs every policy. The instance's own curve is not used. */
  public static DailyComparison run(
      Instance instance,
      PartSupply supply,
      SimulationProtocol protocol,
      Solver solver,
      Settings settings) {
    PolicyPlanner routes = new PolicyPlanner(instance, solver, settings);
    double shortest = instance.scale().toUnits(routes.shortestRoute()).doubleValue();
    if (shortest == 0) {
      throw new InputException(instance.name() + ": its route takes no time, so no part wears");
    }
    double timeScale = protocol.costParameters(supply.meanLife(), shortest).timeScale();
    double days = supply.meanLife() * timeScale / shortest;
    if (days > MOST_DAYS) {
      throw new InputException(
          "%s: a part would last %s days, too many to simulate; check the units of time"
              .formatted(instance.name(), NumberText.significant(days, 3)));
    }
    DailyPlanner planner = new DailyPlanner(instance, routes, protocol, timeScale);
    Map<DailyPolicy, List<Cycle>> cycles = new EnumMap<>(DailyPolicy.class);
    for (DailyPolicy policy : DailyPolicy.values()) {
      cycles.put(policy, drive(policy, supply, planner, protocol, instance.stopDuration()));
    }
    return new DailyComparison(instance, timeScale, shortest, cycles);
  }

  private static List<Cycle> drive(
      DailyPolicy policy,
      PartSupply supply,
      DailyPlanner planner,
      SimulationProtocol protocol,
      long stopDuration) {
    List<Cycle> cycles = new ArrayList<>();
    double day = planner.age(planner.day());
    double age = 0;
    for (PartSupply.Part part : supply.parts()) {
      int days = 0;
      Optional<PolicyDecision> stop = Optional.empty();
      while (stop.isEmpty() && age < part.life()) {
        days++;
        stop = planner.plan(policy, part, age);
        age += stop.isEmpty() ? day : 0;
      }
      double planned =
          stop.isEmpty() ? Double.POSITIVE_INFINITY : age + planner.age(stop.get().maintenance());
      PolicyOutcome outcome =
          PolicyOutcome.of(stop.map(planner::detour).orElse(0.0), planned, part.life(), protocol);
      cycles.add(new Cycle(days, outcome, stop.map(PolicyDecision::proven).orElse(true)));
      // A stop's own time wears neither part.
      double driven = stop.map(last -> planner.age(last.duration() - stopDuration)).orElse(0.0);
      age = Math.max(0, age + driven - outcome.lifeUsed());
    }
    return cycles;
  }

  /** What became of each part under a policy. */
  public List<Cycle> of(DailyPolicy policy) {
    return Objects.requireNonNull(cycles.get(policy));
  }
}
