package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.bounds.RootHeldKarp;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.StartRange;
import dev.pitstop.solver.routing.RoutingProblem;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The valid lower bound of a run with heuristic routing: Proposition 3 with a proven bound in place
 * of each route. The parts always cover every plan that could beat the incumbent, and work goes to
 * the part with the least bound.
 */
final class SubintervalLowerBound {
  private static final int CHEAP_SPLITS_PER_NODE = 12;

  /**
   * The plans with a stop in a range, or with none.
   *
   * @param floor none of them is shorter
   * @param attempts how often the relaxation has been tried on it, or on the part that it came from
   */
  private record Part(int node, StartRange starts, long floor, Rational lower, int attempts) {}

  private final Run run;
  private final Instance instance;
  private final Objective objective;
  private final DurationBound durations;
  private final PriorityQueue<Part> open = new PriorityQueue<>(Comparator.comparing(Part::lower));
  private boolean begun;
  private boolean hasTravelBound;

  /** Reports a bound that needs no work on any stop, or that there is no route at all. */
  SubintervalLowerBound(Run run, DurationBound durations) {
    this.run = run;
    this.instance = run.instance();
    this.objective = new Objective(instance);
    this.durations = durations;
    proveWithoutStops();
  }

  private long proveWithoutStops() {
    long floor = durations.of(RoutingProblem.withoutStop(instance));
    if (floor == Network.NEVER) {
      run.proveInfeasible();
    } else {
      run.proveLowerBound(objective.costWithoutStop(floor).toDouble());
    }
    return floor;
  }

  /** Adds the Held–Karp bound, once. */
  void boundTravel() {
    if (!hasTravelBound) {
      hasTravelBound = true;
      RootHeldKarp.ascend(
          instance,
          run::expired,
          duals -> {
            durations.raiseTravel(duals);
            proveWithoutStops();
          });
    }
  }

  /** Bounds each stop by the cheap rules, and halves the weakest part a few times; only once. */
  void proveCheaply() {
    if (begun) {
      return;
    }
    boundTravel();
    long floor = proveWithoutStops();
    add(RoutingProblem.NO_STOP, new StartRange(0, 0), floor, 0);
    for (int node : instance.capableNodes()) {
      if (run.expired()) {
        open.clear();
        return;
      }
      StartRange.ofNode(instance, node).ifPresent(all -> add(node, all, floor, 0));
    }
    begun = true;
    int splits = CHEAP_SPLITS_PER_NODE * (2 + open.size());
    while (!open.isEmpty() && splits-- > 0 && !run.expired()) {
      Part least = open.remove();
      if (!halve(least, least.floor, 0)) {
        break;
      }
    }
    publish();
  }

  /**
   * Applies the ng-route relaxation to the weakest part, until it has had this much work in all.
   */
  void relaxUntil(long work) {
    while (begun && !open.isEmpty() && durations.relaxationWork() < work && !run.expired()) {
      Rational z = incumbent();
      Part least = open.remove();
      boolean stops = least.node != RoutingProblem.NO_STOP;
      StartRange starts =
          stops ? objective.startsBelow(z, least.starts, least.floor).orElse(null) : least.starts;
      long deadline =
          starts == null
              ? -1
              : objective.longestBelow(
                  z,
                  objective.leastMaintenance(least.node, starts.from(), starts.to()),
                  objective.longestOfInterest(least.node));
      if (starts != null && deadline >= least.floor) {
        long floor = durations.byNgRoutes(problem(least.node, starts, deadline), least.attempts);
        if (floor <= deadline) {
          halve(
              new Part(least.node, starts, 0, least.lower, 0),
              Math.max(floor, least.floor),
              least.attempts + 1);
        }
      }
      publish();
    }
  }

  /** Puts a part back in halves; false if it stays whole and its floor has not risen. */
  private boolean halve(Part whole, long floor, int attempts) {
    List<StartRange> halves =
        whole.node == RoutingProblem.NO_STOP
            ? List.of(whole.starts)
            : whole.starts.split(instance.curve(), 2);
    boolean changed = halves.size() > 1;
    for (StartRange half : halves) {
      long own = durations.of(problem(whole.node, half, Network.NEVER));
      add(whole.node, half, Math.max(floor, own), attempts);
      changed |= own > floor;
    }
    return changed;
  }

  private void add(int node, StartRange starts, long floor, int attempts) {
    if (floor <= objective.longestOfInterest(node)) {
      open.add(
          new Part(
              node,
              starts,
              floor,
              objective.cost(floor, objective.leastMaintenance(node, starts.from(), starts.to())),
              attempts));
    }
  }

  private RoutingProblem problem(int node, StartRange starts, long deadline) {
    return new RoutingProblem(instance, node, starts.from(), starts.to(), deadline);
  }

  private @Nullable Rational incumbent() {
    return run.best().map(Plan::cost).orElse(null);
  }

  private void publish() {
    Rational z = incumbent();
    Rational lower =
        open.isEmpty() ? z : z == null ? open.element().lower : z.min(open.element().lower);
    if (lower == null) {
      run.proveInfeasible();
    } else {
      run.proveLowerBound(lower.toDouble());
    }
  }
}
