package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.StartRange;
import dev.pitstop.solver.routing.RoutingProblem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a capable node's window, and what is known of routes that stop within it. */
final class Subinterval {
  private final Instance instance;
  private final Objective objective;
  private final int node;
  private final StartRange range;
  private final Rational cheapestStop;
  private final RouteBounds routes;
  private Rational lower;
  private long lowerFloor;

  /** A subinterval that inherits a floor and a start route from a problem that contains it. */
  Subinterval(Instance instance, int node, StartRange range, long floor, int @Nullable [] start) {
    this.instance = instance;
    this.objective = new Objective(instance);
    this.node = node;
    this.range = range;
    cheapestStop = instance.curve().minimumOver(range.from(), range.to());
    lower = cheapestStop;
    RoutingProblem problem = RoutingProblem.withStop(instance, node, range.from(), range.to());
    routes = new RouteBounds(problem, floor, start);
  }

  /** The one tick at which a plan stops. */
  static Subinterval of(Instance instance, Plan plan, Plan.Stop stop) {
    StartRange tick = new StartRange(stop.start(), stop.start());
    Subinterval own = new Subinterval(instance, stop.node(), tick, plan.duration(), null);
    own.routes.offer(plan.routeArray());
    return own;
  }

  Subinterval part(StartRange part) {
    return new Subinterval(instance, node, part, routes.floor(), routes.route());
  }

  /**
   * What is left without the ticks at either end where no plan costs less than z. This is
   * Proposition 1 tick by tick; a tie may go, as the incumbent itself is kept.
   */
  Optional<Subinterval> narrowed(@Nullable Rational z) {
    if (routes.isEmpty()) {
      return Optional.empty();
    }
    return objective
        .startsBelow(z, range, routes.floor())
        .map(left -> left.equals(range) ? this : part(left));
  }

  StartRange range() {
    return range;
  }

  RouteBounds routes() {
    return routes;
  }

  /** The least maintenance cost in the range (the paper's lower g). */
  Rational cheapestStop() {
    return cheapestStop;
  }

  boolean holds(Plan.Stop stop) {
    return stop.node() == node && range.contains(stop.start());
  }

  /** Proposition 3: no plan that stops here costs less, if the floor is true. */
  Rational lower() {
    if (lowerFloor != routes.floor()) {
      lowerFloor = routes.floor();
      lower = objective.cost(lowerFloor, cheapestStop);
    }
    return lower;
  }

  /** Proposition 2: the best route found costs no more, wherever in the range it stops. */
  Optional<Rational> upper() {
    if (routes.duration() == Network.NEVER) {
      return Optional.empty();
    }
    Rational highestStopCost = instance.curve().maximumOver(range.from(), range.to());
    return Optional.of(objective.cost(routes.duration(), highestStopCost));
  }
}
