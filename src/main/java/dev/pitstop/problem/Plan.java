package dev.pitstop.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feasible plan with its exact cost, as the {@link Evaluator} makes it. Times are in ticks.
 *
 * @param route the nodes in order, with the depot at both ends
 * @param stop the maintenance stop, or null for none
 * @param duration the time of the return (the paper's τ)
 * @param cost the paper's z
 */
public record Plan(List<Integer> route, @Nullable Stop stop, long duration, Rational cost) {
  public Plan {
    route = List.copyOf(route);
  }

  /** Maintenance at a node, from {@code start} (the paper's π). */
  public record Stop(int node, long start) {}

  /** The route as a new array. */
  public int[] routeArray() {
    return route.stream().mapToInt(Integer::intValue).toArray();
  }

  /** This plan with its times in the user's unit. */
  public StatedPlan stated(TimeScale scale) {
    return new StatedPlan(
        route,
        stop == null ? null : new StatedPlan.Stop(stop.node(), scale.toUnits(stop.start())),
        scale.toUnits(duration));
  }
}
