package dev.pitstop.solver.iam;

import dev.pitstop.problem.Network;
import dev.pitstop.solver.bounds.CostBudget;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.Multipliers;
import dev.pitstop.solver.bounds.QueryGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.RoutingCost;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.solver.routing.RoutingProblem;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The ng-route relaxation of one routing problem after another, each from the last multipliers. */
final class NgRouteBound {
  /** The first effort of the ascent, in table entries per pair of nodes. */
  private static final long FIRST_EFFORT_PER_PAIR = 300;

  /** The effort doubles so often at most, which keeps the tables within some tens of megabytes. */
  private static final int MAX_DOUBLINGS = 4;

  private static final double MAX_TABLE_WORK = 4e6;

  private final ShortestTimes times;
  private final BooleanSupplier expired;
  private @Nullable Multipliers multipliers;
  private long work;

  NgRouteBound(ShortestTimes times, BooleanSupplier expired) {
    this.times = times;
    this.expired = expired;
  }

  /** The work so far, in table entries. */
  long work() {
    return work;
  }

  /**
   * A bound on the routing cost of a problem's routes, or {@link Network#NEVER} if it has none.
   *
   * @param problem its deadline is at most the horizon
   * @param most with arc costs, routes that cost more are left out
   * @param attempts each earlier attempt doubles the effort
   */
  long of(RoutingProblem problem, long most, int attempts) {
    long deadline = problem.deadline();
    TimeWindows windows =
        new TimeWindows(
            times,
            problem::earliest,
            node -> Math.min(deadline, problem.latest(node)),
            problem.stopNode());
    windows.narrow(expired);
    RoutingCost routing = problem.routing();
    CostBudget budget =
        routing.hasArcCosts() && most < routing.most ? new CostBudget(routing, most) : null;
    QueryGraph query = new QueryGraph(windows, deadline, budget);
    LagrangianRelaxation relaxation = new LagrangianRelaxation(query, ThreadTeam.ALONE);
    int size = problem.size();
    long effort =
        (FIRST_EFFORT_PER_PAIR * size * Math.min(size, 60)) << Math.min(attempts, MAX_DOUBLINGS);
    double tableWork = Math.min(MAX_TABLE_WORK, (double) effort / 2);
    relaxation.ascend(multipliers, effort, tableWork / 2, expired);
    relaxation.boundByNgRoutes(tableWork, expired);
    multipliers = relaxation.multipliers() == null ? multipliers : relaxation.multipliers();
    work += relaxation.work() + 10L * size * size + 10_000;
    if (query.refuted()) {
      return Network.NEVER;
    }
    // Without a budget, the bound is on the duration.
    return budget == null ? routing.perTick * query.bound() : query.bound();
  }
}
