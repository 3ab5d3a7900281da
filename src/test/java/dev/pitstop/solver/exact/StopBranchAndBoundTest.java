package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The intervals, the splits and the probes, with brute force giving slow and late answers. */
class StopBranchAndBoundTest {
  private int probesRefuted;

  @Test
  void everyBoundOnTheWayIsValidAndTheEndIsTheOptimum() {
    for (int seed = 0; seed < 1500; seed++) {
      Instance instance = RandomInstances.of(seed, 6);
      Random random = new Random(seed);
      Solver solver =
          new Solver() {
            @Override
            public String name() {
              return "agenda";
            }

            @Override
            public void search(Run run) {
              drive(run, random);
            }
          };
      SolverContract.check(instance, solver.solve(instance, Settings.ofSeconds(600)), true);
    }
    assertThat(probesRefuted).isGreaterThan(100);
  }

  /** Keeps several tasks in flight, as threads would, and answers them in any order. */
  private void drive(Run run, Random random) {
    List<int[]> routes = BruteForce.routes(run.instance());
    StopBranchAndBound tree = new StopBranchAndBound(run, 0);
    List<StopBranchAndBound.Task> pending = new ArrayList<>();
    for (StopBranchAndBound.Task next = tree.next(); next != null; next = tree.next()) {
      pending.add(next);
      if (pending.size() > random.nextInt(3)) {
        StopBranchAndBound.Task task = pending.remove(random.nextInt(pending.size()));
        List<int[]> answers =
            routes.stream()
                .filter(route -> task.query().answeredBy(run.instance(), route))
                .toList();
        FeasibilityAnswer answer =
            random.nextInt(3) > (task.probe() ? 1 : 0)
                ? FeasibilityAnswer.UNKNOWN
                : answers.isEmpty()
                    ? FeasibilityAnswer.NO
                    : FeasibilityAnswer.yes(answers.get(random.nextInt(answers.size())));
        probesRefuted += task.probe() && answer == FeasibilityAnswer.NO ? 1 : 0;
        tree.report(task, answer, task.probe() ? 1_000_000 : 10_000_000);
      }
    }
  }
}
