package dev.pitstop.cli;

import static dev.pitstop.cli.solve.SolveCommandTest.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.cli.solve.SolveCommandTest;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a whole process: signals, exit statuses, and solvers on the class path. */
class ProcessTest {
  @TempDir Path folder;

  /** Finds a plan, and then runs until it is stopped, or breaks if the seed is 1. */
  public static final class Endless implements Solver {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public void search(Run run) {
      run.offer(new int[] {0, 1, 2, 0});
      if (run.settings().seed() == 1) {
        throw new SolverException("it broke");
      }
      run.warn("searching, caf\u00e9");
      while (!run.expired()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  private JavaProcess solve(String provider, long seed) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), provider);
    return JavaProcess.start(
        folder,
        "-Dfile.encoding=US-ASCII",
        Main.class.getName(),
        "solve",
        EXAMPLE,
        "--solver=endless",
        "--time-limit=150",
        "--json",
        "--quiet",
        "--seed=" + seed);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsTheSearchWithTheBestSoFar() throws Exception {
    JavaProcess java = solve(Endless.class.getName(), 0);
    while (java.process().isAlive() && Files.size(java.err()) == 0) {
      Thread.sleep(20);
    }
    java.process().destroy();
    Cli run = java.finish();
    assertThat(run.err()).isEqualToIgnoringNewLines("warning: searching, caf\u00e9");
    Result result = SolveCommandTest.result(run.out());
    assertThat(result.limit()).isEqualTo(Limit.INTERRUPT);
    assertThat(result.bounds().z()).isEqualTo(58.72);
    assertThat(run.status()).isEqualTo(143);
  }

  @Test
  void aBrokenSolverStillLeavesItsResult() throws Exception {
    Cli run = solve(Endless.class.getName(), 1).finish();
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).isEqualToIgnoringNewLines("pitstop: endless: it broke");
    assertThat(SolveCommandTest.result(run.out()).status()).isEqualTo(Status.ERROR);
  }

  /** That library takes longer to start than a small instance takes to solve. */
  @Test
  void solveLoadsNoDatabindClass() throws Exception {
    for (String solver : List.of("exact", "iam", "iam-quick")) {
      Cli run =
          JavaProcess.start(
                  folder,
                  "-verbose:class",
                  Main.class.getName(),
                  "solve",
                  EXAMPLE,
                  "--solver=" + solver,
                  "--json")
              .finish();
      assertThat(run.status()).isZero();
      assertThat(run.out().lines())
          .anyMatch(line -> line.contains("com.fasterxml.jackson.core.JsonParser"))
          .noneMatch(line -> line.contains("com.fasterxml.jackson.databind"));
    }
  }

  @Test
  void aProviderThatCannotLoadIsNamed() throws Exception {
    Cli run = solve("no.such.Solver", 0).finish();
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains("no.such.Solver");
  }
}
