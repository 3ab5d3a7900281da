package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Proves optimality or infeasibility, and has a valid bound at any limit. It first bounds the
 * duration of all routes, and then works through the boxes of an {@link Agenda}.
 */
public final class ExactSolver implements Solver {
  /** The levels of effort spent on the shortest route with no stop, before any box is opened. */
  private static final int OPENING_LEVELS = 6;

  private final int boundLevel;

  public ExactSolver() {
    this(Oracle.BOUND_LEVEL);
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
    Workspace workspace = Workspace.of(run, threads);
    if (!workspace.fits()) {
      run.stop(Limit.MEMORY);
      return;
    }
    Distances distances = new Distances(instance, run.settings().timeLimit(), run::expired);
    Supplier<Oracle> oracles = () -> new Oracle(run, distances, workspace, certificate, boundLevel);
    Oracle own = oracles.get();
    ShortestRoute shortest =
        new ShortestRoute(
            run,
            own,
            Question.withoutStop(instance.horizon()),
            duration -> {
              if (duration <= instance.horizon()) {
                run.proveLowerBound(
                    instance.costPerTick().times(duration).plus(instance.noStopCost()).toDouble());
              }
            });
    shortest.search(distances, OPENING_LEVELS);
    Agenda agenda = new Agenda(run, shortest.lowerBound());
    List<CompletableFuture<Void>> others = new ArrayList<>();
    try {
      for (int thread = 1; thread < threads; thread++) {
        others.add(
            CompletableFuture.runAsync(
                () -> work(run, agenda, oracles.get()), job -> new Thread(job, "exact").start()));
      }
      work(run, agenda, own);
    } finally {
      join(others);
    }
  }

  private static void work(Run run, Agenda agenda, Oracle oracle) {
    withinMemory(
        run,
        () -> {
          for (Agenda.Task task = agenda.next(); task != null; task = agenda.next()) {
            Box box = task.box();
            long before = oracle.work();
            Answer answer =
                oracle.ask(
                    task.question(), task.level(), box.hints, () -> box.retired || run.expired());
            agenda.report(task, answer, oracle.work() - before);
          }
        });
  }

  /**
   * The workspace is sized to fit, but other code may share the heap. A failure stops all threads.
   */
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
