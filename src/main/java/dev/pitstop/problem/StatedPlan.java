package dev.pitstop.problem;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as a result states it: times in the user's unit, counted from the departure. It may come
 * from anyone, so nothing about it is known to hold.
 *
 * @param route the nodes in order, with the depot at both ends
 * @param maintenance the stop, or null for none
 * @param duration the time of the return, or null where the result does not state it
 */
public record StatedPlan(
    List<Integer> route, @Nullable Stop maintenance, @Nullable BigDecimal duration) {
  public StatedPlan {
    route = List.copyOf(route);
  }

  /** Maintenance at a node, from {@code start}. */
  public record Stop(int node, BigDecimal start) {}
}
