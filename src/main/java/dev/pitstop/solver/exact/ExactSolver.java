package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.ShortestTimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Proves optimality or infeasibility, and has a valid bound at any limit. It first bounds the
 * duration of all routes, and then works through the intervals of a {@link StopBranchAndBound}.
 */
public final class ExactSolver implements Solver {
  /**
   * The levels of effort spent on the shortest route with no stop, before any interval is opened.
   */
  private static final int OPENING_LEVELS = 6;

  private final int boundLevel;

  public ExactSolver() {
    this(FeasibilitySearch.BOUND_LEVEL);
  }

  /** Tests lower the level, so that small instances meet the Lagrangian bound too. */
  ExactSolver(int boundLevel) {
    this.boundLevel = boundLevel;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "branch and bound on the stop over a label search; writes certificates";
  }

  @Override
  public boolean writesCertificates() {
    return true;
  }

  @Override
  public void search(Run run) {
    Path file = run.settings().certificate().orElse(null);
    try (CertificateWriter certificate =
        file == null ? null : new CertificateWriter(file, run.instance())) {
      run.proveLowerBound(run.instance().noStopCost().toDouble());
      withinMemory(run, () -> search(run, certificate));
    }
  }

  private void search(Run run, @Nullable CertificateWriter certificate) {
    Instance instance = run.instance();
    int threads = run.settings().threads();
    MemoryBudget memory = MemoryBudget.of(run, threads);
    if (!memory.fits()) {
      run.stop(Limit.MEMORY);
      return;
    }
    ShortestTimes times = new ShortestTimes(instance, run.settings().timeLimit(), run::expired);
    Supplier<FeasibilitySearch> searches =
        () -> new FeasibilitySearch(run, times, memory, certificate, boundLevel);
    FeasibilitySearch own = searches.get();
    MakespanSearch shortest =
        new MakespanSearch(
            run,
            own,
            FeasibilityQuery.withoutStop(instance.horizon()),
            duration -> {
              if (duration <= instance.horizon()) {
                run.proveLowerBound(new Objective(instance).costWithoutStop(duration).toDouble());
              }
            });
    shortest.search(times, OPENING_LEVELS);
    StopBranchAndBound tree = new StopBranchAndBound(run, shortest.lowerBound());
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int thread = 1; thread < threads; thread++) {
        others.add(
            CompletableFuture.runAsync(
                () -> work(run, tree, searches.get()), job -> new Thread(job, "exact").start()));
      }
      work(run, tree, own);
    } finally {
      join(others);
    }
  }

  private static void work(Run run, StopBranchAndBound tree, FeasibilitySearch feasibility) {
    withinMemory(
        run,
        () -> {
          for (StopBranchAndBound.Task task = tree.next(); task != null; task = tree.next()) {
            StopInterval interval = task.interval();
            long before = feasibility.work();
            FeasibilityAnswer answer =
                feasibility.ask(
                    task.query(),
                    task.level(),
                    interval.hints,
                    () -> interval.retired || run.expired());
            tree.report(task, answer, feasibility.work() - before);
          }
        });
  }

  /** The search is sized to fit, but other code may share the heap. A failure stops all threads. */
  private static void withinMemory(Run run, Runnable job) {
    try {
      job.run();
    } catch (OutOfMemoryError e) {
      run.stop(Limit.MEMORY);
    } catch (RuntimeException e) {
      run.stop(Limit.INTERRUPT);
      throw e;
    }
  }

  private static void join(List<CompletableFuture<Void>> others) {
    try {
      CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new SolverException("a search thread failed: " + e.getCause(), e);
    }
  }
}
