package dev.pitstop.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Progress;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.iam.IamSolver;
import dev.pitstop.solver.ortools.CpSatBackend;
import dev.pitstop.solver.ortools.GlopBackend;
import dev.pitstop.solver.ortools.ScipBackend;
import dev.pitstop.testing.ScriptedSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MipSolverTest {
  private static final Instance INSTANCE =
      Examples.of(
          Examples.TRIANGLE, new long[3], new long[] {99, 6, 99}, List.of(1), 0, 70, 12, 10);
  private static final Settings PAPER =
      Settings.ofSeconds(120).withParameters(Map.of("form", "paper"));

  /** A back end that does what a test says. */
  private record Scripted(BiFunction<MipModel, BackendCallback, Outcome> script)
      implements MipBackend {
    @Override
    public String name() {
      return "gurobi";
    }

    @Override
    public String title() {
      return "Scripted";
    }

    @Override
    public String load() {
      return "1";
    }

    @Override
    public Outcome solve(MipModel model, BackendCallback callback) {
      return script.apply(model, callback);
    }
  }

  private static Solver solver(BiFunction<MipModel, BackendCallback, MipBackend.Outcome> script) {
    return MipSolver.on(new Scripted(script), new GlopBackend(), IamSolver.heuristic());
  }

  private static void report(MipModel model, BackendCallback callback, String... ones) {
    callback.solution(index -> List.of(ones).contains(model.variables().get(index).name()) ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x_0_2 x_2_1 x_1_0", "x_0_1 x_1_0"})
  void aLateRouteOrASubtourIsCutOffAndNotReported(String arcs) {
    AtomicInteger calls = new AtomicInteger();
    Solver solver =
        solver(
            (model, callback) -> {
              if (calls.getAndIncrement() == 0) {
                report(model, callback, arcs.split(" "));
                return MipBackend.Outcome.SOLVED;
              }
              assertThat(model.rows())
                  .anyMatch(row -> row.name().startsWith("cut_") && row.terms().size() == 2);
              CpSatBackend real = new CpSatBackend();
              real.load();
              return real.solve(model, callback);
            });
    Result result = solver.solve(INSTANCE, PAPER);
    SolverContract.check(INSTANCE, result, true);
    assertThat(result.details().statistics()).containsEntry("routesCutOff", 1L);
  }

  /** The LP search alone keeps a gap of 2.7% here for a long time. */
  @Test
  void cpSatTriesPropagationFirstOnASmallRootGap() {
    Instance instance = InstanceFiles.read(Path.of("instances/quickstart/n25h40-s1.json"));
    Result result =
        MipSolver.on(new CpSatBackend(), new GlopBackend(), IamSolver.heuristic())
            .solve(instance, Settings.ofSeconds(120));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.details().statistics()).containsEntry("rootPasses", 1L);
  }

  @Test
  void aFalseClaimOfInfeasibilityIsAnError() {
    Solver solver =
        solver(
            (model, callback) -> {
              report(model, callback, "x_0_1", "x_1_2", "x_2_0");
              return MipBackend.Outcome.INFEASIBLE;
            });
    assertThat(solver.solve(INSTANCE, PAPER).status()).isEqualTo(Status.ERROR);
  }

  @Test
  void aBackEndThatBreaksLeavesTheCheapBound() {
    Result result =
        solver(
                (model, callback) -> {
                  throw new IllegalStateException("boom");
                })
            .solve(INSTANCE, PAPER);
    assertThat(result.error()).contains("boom");
    assertThat(result.bounds().lowerBound()).isEqualTo(5 + 4 + 4 + 10);
  }

  @Test
  void anInterruptStopsTheBackEndAndStaysSet() {
    Thread caller = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    Result result =
        solver(
                (model, callback) -> {
                  callback.onStop(stopped::countDown);
                  caller.interrupt();
                  await(stopped);
                  return MipBackend.Outcome.STOPPED;
                })
            .solve(INSTANCE, PAPER);
    assertThat(Thread.interrupted()).isTrue();
    await(stopped);
    assertThat(result.limit()).isEqualTo(Limit.INTERRUPT);
  }

  @Test
  void aBackEndThatWillNotStopIsLeftBehindUnheard() {
    Thread caller = Thread.currentThread();
    CountDownLatch returned = new CountDownLatch(1);
    CountDownLatch done = new CountDownLatch(1);
    List<String> log = new ArrayList<>();
    Solver solver =
        solver(
            (model, callback) -> {
              report(model, callback, "x_0_1", "x_1_2", "x_2_0");
              caller.interrupt();
              await(returned);
              callback.log("too late");
              done.countDown();
              return MipBackend.Outcome.STOPPED;
            });
    Result result =
        solver.solve(
            INSTANCE,
            PAPER,
            new Progress() {
              @Override
              public void log(String line) {
                log.add(line);
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    returned.countDown();
    await(done);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(log).isNotEmpty().doesNotContain("too late");
  }

  @Test
  void onlyAWarmStartGivesAHintAndItIsRecorded() {
    List<Integer> hinted = new ArrayList<>();
    Solver solver =
        solver(
            (model, callback) -> {
              hinted.add(model.hint().size());
              return MipBackend.Outcome.STOPPED;
            });
    Result cold = solver.solve(INSTANCE, PAPER);
    Result warm =
        solver.solve(INSTANCE, PAPER.withParameters(Map.of("form", "paper", "warm-start", "true")));
    assertThat(cold.plan()).isNull();
    assertThat(cold.setup().parameters()).containsEntry("warm-start", "false");
    assertThat(warm.plan()).isNotNull();
    assertThat(warm.setup().parameters()).containsEntry("warm-start", "true");
    assertThat(warm.details().statistics()).containsKey("warmStartMillis");
    assertThat(hinted.get(0)).isZero();
    assertThat(hinted.get(1)).isPositive();
  }

  @Test
  void aColdStartRunsNoHeuristicAndSaysWhatTheRootDid() {
    Instance instance = InstanceFiles.read(Path.of("instances", "quickstart", "n15h60-s2.json"));
    MipBackend idle = new Scripted((model, callback) -> MipBackend.Outcome.STOPPED);
    Solver forbidden =
        new ScriptedSolver(
            "forbidden",
            run -> {
              throw new AssertionError("a cold start ran the heuristic");
            });
    Result result =
        MipSolver.on(idle, new GlopBackend(), forbidden).solve(instance, Settings.ofSeconds(120));
    assertThat(result.plan()).isNotNull();
    assertThat(result.details().statistics())
        .containsKeys("arcsRemoved", "windowsNarrowed", "rootPasses", "buckets", "cuts")
        .containsKeys("roundedPlans", "arcsFixed")
        .doesNotContainKey("warmStartMillis");
  }

  @Test
  void withoutAnLpSolverTheTightFormBecomesTheCompactOneAndSaysSo() {
    LpBackend missing =
        new LpBackend() {
          @Override
          public String name() {
            return "missing";
          }

          @Override
          public String load() {
            throw new UnavailableException("no library", new UnsatisfiedLinkError());
          }

          @Override
          public Session open(LinearModel model) {
            throw new AssertionError("it was not loaded");
          }
        };
    Result result =
        MipSolver.on(new CpSatBackend(), missing, IamSolver.heuristic())
            .solve(INSTANCE, Settings.ofSeconds(120));
    SolverContract.check(INSTANCE, result, true);
    List<String> warnings = new ArrayList<>();
    assertThat(MipExport.available(MipForm.TIGHT, missing, warnings::add))
        .isEqualTo(MipForm.COMPACT);
    assertThat(warnings)
        .isEqualTo(result.details().warnings())
        .singleElement()
        .asString()
        .contains("compact", "no library");
  }

  @Test
  void aModelThatWouldNotFitIsNotBuilt() {
    Result result =
        MipSolver.on(new CpSatBackend(), new GlopBackend(), IamSolver.heuristic())
            .solve(INSTANCE, PAPER.withMemoryLimit(1000));
    assertThat(result.limit()).isEqualTo(Limit.MEMORY);
    assertThat(result.bounds().lowerBound()).isPositive();
    assertThat(result.details().warnings()).singleElement().asString().contains("6 arcs");
  }

  @Test
  void severalThreadsAreUsedOrTheirLackIsSaid() {
    Result cpsat =
        MipSolver.on(new CpSatBackend(), new GlopBackend(), IamSolver.heuristic())
            .solve(INSTANCE, PAPER.withThreads(3));
    Result scip =
        MipSolver.on(new ScipBackend(), new GlopBackend(), IamSolver.heuristic())
            .solve(INSTANCE, PAPER.withThreads(3));
    assertThat(cpsat.bounds().gap()).isZero();
    assertThat(cpsat.details().warnings()).isEmpty();
    assertThat(scip.details().warnings()).containsExactly("SCIP searches on one thread only");
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(2, TimeUnit.MINUTES)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
