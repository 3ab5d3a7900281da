package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.StartRange;
import dev.pitstop.solver.routing.RoutingProblem;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The valid lower bound of a run with heuristic routing: Proposition 3 with a {@link DurationBound}
 * in place of each route. The subintervals always cover every possible stop, and the one with the
 * least bound is halved, a limited number of times.
 */
final class SubintervalLowerBound {
  private static final int SPLITS_PER_NODE = 12;

  private SubintervalLowerBound() {}

  /** Reports a bound that needs no work on any stop, or that there is no route at all. */
  static void proveFirst(Run run, DurationBound durations) {
    Instance instance = run.instance();
    long floor = durations.of(RoutingProblem.withoutStop(instance));
    if (floor == Network.NEVER) {
      run.proveInfeasible();
    } else {
      run.proveLowerBound(new Objective(instance).costWithoutStop(floor).toDouble());
    }
  }

  /** Improves on {@link #proveFirst}, where every plan must stop. */
  static void proveWithStops(Run run, DurationBound durations) {
    Instance instance = run.instance();
    long floor = durations.of(RoutingProblem.withoutStop(instance));
    if (floor <= instance.noStopLimit()) {
      return;
    }
    PriorityQueue<Subinterval> open = new PriorityQueue<>(Comparator.comparing(Subinterval::lower));
    for (int node : instance.capableNodes()) {
      if (run.expired()) {
        return;
      }
      StartRange.ofNode(instance, node)
          .ifPresent(all -> open.add(new Subinterval(instance, node, all, floor, null)));
    }
    int splits = SPLITS_PER_NODE * (2 + open.size());
    while (!open.isEmpty() && splits-- > 0 && !run.expired()) {
      Subinterval least = open.remove();
      List<StartRange> halves = least.range().split(instance.curve(), 2);
      for (StartRange half : halves) {
        Subinterval part = least.part(half);
        part.routes().raiseFloor(durations.of(part.routes().problem()));
        if (!part.routes().isEmpty()) {
          open.add(part);
        }
        if (halves.size() == 1 && part.routes().floor() == least.routes().floor()) {
          splits = 0;
        }
      }
    }
    if (open.isEmpty()) {
      run.proveInfeasible();
    } else {
      run.proveLowerBound(open.element().lower().toDouble());
    }
  }
}
