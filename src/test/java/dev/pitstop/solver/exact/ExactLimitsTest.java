package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Progress;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ScriptedSolver;
import dev.pitstop.testing.SharedData;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactLimitsTest {
  private static Instance wideWindows() {
    return InstanceFiles.read(SharedData.path("cases/solomon/rc208.0-mid.json"));
  }

  @Test
  void stopsWithItsBoundsWhenMemoryRunsOut() {
    Result result =
        new ExactSolver().solve(wideWindows(), Settings.ofSeconds(600).withMemoryLimit(120_000));
    assertThat(result.limit()).isEqualTo(Limit.MEMORY);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bounds().lowerBound()).isBetween(4000.0, result.bounds().z());
  }

  @Test
  void staysValidUnderAnyMemoryLimit() {
    int stopped = 0;
    for (int seed = 0; seed < 600; seed++) {
      Instance instance = RandomInstances.of(seed, 8);
      Settings settings =
          Settings.ofSeconds(600)
              .withMemoryLimit(1 + 17L * seed)
              .withThreads(seed % 5 == 0 ? 3 : 1);
      Result result =
          new ExactSolver(new BoundPolicy(2 * (seed % 3), 0.002)).solve(instance, settings);
      SolverContract.check(instance, result, result.limit() == null);
      stopped += result.limit() == Limit.MEMORY ? 1 : 0;
    }
    assertThat(stopped).isBetween(50, 550);
  }

  @Test
  void aSingleIntervalHasTheWholeMemoryOnAnyNumberOfThreads() {
    Instance instance = Instance.makespan("wide", wideWindows().network());
    for (int threads : new int[] {1, 8}) {
      Settings settings = Settings.ofSeconds(600).withMemoryLimit(128_000_000).withThreads(threads);
      assertThat(new ExactSolver().solve(instance, settings).status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void anAttemptKeepsToItsShareOfTheMemory() {
    Instance instance = Instance.makespan("wide", wideWindows().network());
    List<Long> work = new ArrayList<>();
    Solver solver =
        new ScriptedSolver(
            "shares",
            run -> {
              ShortestTimes times = new ShortestTimes(instance, 60, () -> false);
              for (int shares : new int[] {1, 64}) {
                FeasibilitySearch search =
                    new FeasibilitySearch(run, times, null, BoundPolicy.USUAL, ThreadTeam.ALONE);
                search.ask(
                    FeasibilityQuery.withoutStop(instance.horizon()),
                    7,
                    new SearchState(),
                    sharing(shares));
                work.add(search.work());
              }
            });
    solver.solve(instance, Settings.ofSeconds(600).withMemoryLimit(400_000));
    assertThat(work.get(1)).isLessThan(work.get(0) / 10);
  }

  private static AttemptListener sharing(int shares) {
    return new AttemptListener() {
      @Override
      public boolean cancelled() {
        return false;
      }

      @Override
      public void bound(long value) {}

      @Override
      public int memoryShares() {
        return shares;
      }
    };
  }

  @Test
  void anInterruptEndsAllThreadsAndKeepsThePlan() {
    Thread caller = Thread.currentThread();
    Progress interrupter =
        new Progress() {
          @Override
          public void plan(Plan plan) {
            caller.interrupt();
          }
        };
    Result result =
        new ExactSolver().solve(wideWindows(), Settings.ofSeconds(600).withThreads(3), interrupter);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.limit()).isEqualTo(Limit.INTERRUPT);
    assertThat(result.plan()).isNotNull();
  }

  @Test
  void oneThreadRepeatsItself() {
    Instance instance = InstanceFiles.read(SharedData.path("cases/afg/rbg021.7-mid.json"));
    Result first = new ExactSolver().solve(instance, Settings.ofSeconds(600));
    Result second = new ExactSolver().solve(instance, Settings.ofSeconds(600));
    assertThat(second.plan()).isEqualTo(first.plan());
    assertThat(second.details().statistics())
        .containsKey("boundTables")
        .isEqualTo(first.details().statistics());
  }
}
