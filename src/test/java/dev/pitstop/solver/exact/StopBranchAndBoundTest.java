package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.preprocess.RoutingCost;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ScriptedSolver;
import dev.pitstop.testing.ShortcutInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** The intervals, the splits and the bounds, with brute force giving slow and late answers. */
class StopBranchAndBoundTest {
  private int boundsRaised;
  private int outOfRoom;

  @Test
  void everyBoundOnTheWayIsValidAndTheEndIsTheOptimum() {
    for (int seed = 0; seed < 3000; seed++) {
      Instance plain = seed % 4 == 0 ? ShortcutInstances.of(seed, 6) : RandomInstances.of(seed, 6);
      Instance instance = seed < 2000 ? plain : RandomInstances.withArcCosts(plain, seed);
      Random random = new Random(seed);
      Solver solver = new ScriptedSolver("tree", run -> drive(run, random));
      SolverContract.check(instance, solver.solve(instance, Settings.ofSeconds(600)), true);
    }
    assertThat(boundsRaised).isGreaterThan(100);
    assertThat(outOfRoom).isGreaterThan(100);
  }

  /** Keeps several tasks in flight, as threads would, and answers them in any order. */
  private void drive(Run run, Random random) {
    List<int[]> routes = BruteForce.routes(run.instance());
    StopBranchAndBound tree = new StopBranchAndBound(run, new BoundPolicy(0, 1), 3);
    List<StopBranchAndBound.Task> pending = new ArrayList<>();
    while (!tree.isOver()) {
      StopBranchAndBound.Task next = tree.next();
      if (next != null) {
        pending.add(next);
        if (run.instance().maintenance() == null) {
          assertThat(next.memoryShares()).as("the only interval's").isOne();
        }
        assertThat(pending.stream().mapToDouble(task -> 1.0 / task.memoryShares()).sum())
            .isLessThanOrEqualTo(1);
      }
      if (pending.size() > (next == null ? 0 : random.nextInt(3))) {
        BooleanSupplier idle = tree.unchangedFromNow();
        answer(pending.remove(random.nextInt(pending.size())), run.instance(), routes, random);
        assertThat(idle.getAsBoolean()).as("a waiting thread stays idle").isFalse();
      }
    }
    assertThat(tree.unchangedFromNow().getAsBoolean()).as("a late thread waits").isFalse();
  }

  /** Often it only tells of a bound, which may be as high as is true, or asks for all memory. */
  private void answer(
      StopBranchAndBound.Task task, Instance instance, List<int[]> routes, Random random) {
    FeasibilityQuery query = task.query();
    RoutingCost routing = new RoutingCost(instance);
    List<int[]> answers =
        routes.stream().filter(route -> query.answeredBy(instance, routing, route)).toList();
    long lower = query.limit() - random.nextInt(query.hasBudget() ? 300 : 6) / random.nextInt(1, 3);
    if (lower >= 0
        && answers.stream()
            .noneMatch(route -> query.below(lower + 1).answeredBy(instance, routing, route))) {
      boundsRaised++;
      task.bound(lower + 1);
    }
    boolean cramped = task.memoryShares() > 1 && random.nextInt(8) == 0;
    outOfRoom += cramped ? 1 : 0;
    task.report(
        cramped
            ? FeasibilityAnswer.OUT_OF_ROOM
            : random.nextInt(3) > 0
                ? FeasibilityAnswer.UNKNOWN
                : answers.isEmpty()
                    ? FeasibilityAnswer.NO
                    : FeasibilityAnswer.yes(answers.get(random.nextInt(answers.size()))),
        1000);
  }
}
