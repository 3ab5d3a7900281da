package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.bench.protocol.WorkerMessage;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.Status;
import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one job after another, in a worker that it keeps while that stays healthy. */
final class WorkerSlot implements AutoCloseable {
  private static final long NEARLY_FULL = 1 << 20;

  private static final int MOST_TRIES = 3;

  private final RowJson rows;
  private final WorkerOptions options;
  private final RunListener listener;
  private @Nullable WorkerProcess worker;

  WorkerSlot(RowJson rows, WorkerOptions options, RunListener listener) {
    this.listener = listener;
    this.rows = rows;
    this.options = options;
  }

  /**
   * Asks a worker, since loading a native library may crash.
   *
   * @throws SolverException if the job's solver cannot run here
   */
  void probe(Job job) throws InterruptedException {
    WorkerProcess asked = workerFor(job);
    asked.send(WorkerMessage.Kind.PROBE, job, null);
    String reason;
    try {
      WorkerMessage answer =
          asked.next(AwakeClock.now().awake() + RunAttempt.START_SECONDS, () -> true);
      if (answer != null && answer.kind() == WorkerMessage.Kind.DONE) {
        return;
      }
      reason = answer == null ? "it does not answer" : answer.body();
    } catch (WorkerProcess.Lost e) {
      reason = e.getMessage();
    }
    throw new SolverException("solver " + job.setup().solver() + " cannot run here: " + reason);
  }

  /**
   * Runs a job, and hands its row over before anything else can fail.
   *
   * @return false if every try was suspended, so that there is no row
   */
  boolean run(Job job, Consumer<StoredRun> store) throws InterruptedException, RunAttempt.Refused {
    Result.Setup setup = job.setup();
    try (RunLog log = new RunLog(job.log())) {
      String limits = "limit " + setup.timeLimit() + " s, seed " + setup.seed();
      log.note(
          setup.solver() + " on " + job.instanceFile() + ", " + limits + ", " + setup.parameters());
      StoredRun row = undisturbed(job, log);
      if (row == null) {
        return false;
      }
      Result result = row.result();
      log.note(ProgressDisplay.describe(result));
      if (result.status() == Status.ERROR) {
        requireSpace();
      }
      if (mayBeCutShort(job, result)) {
        Thread.sleep(10);
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      store.accept(row);
      return true;
    }
  }

  /** The row of the first try that no suspension spoils, or null. */
  private @Nullable StoredRun undisturbed(Job job, RunLog log)
      throws InterruptedException, RunAttempt.Refused {
    for (int tries = 1; tries <= MOST_TRIES; tries++) {
      boolean last = tries == MOST_TRIES;
      WorkerProcess used = workerFor(job);
      RunAttempt attempt = new RunAttempt(job, rows, options, last);
      StoredRun row = attempt.run(used, log);
      if (attempt.workerLost() || row.result().limit() == Limit.MEMORY) {
        close();
      }
      if (attempt.suspended() == 0) {
        return row;
      }
      String news =
          String.format(
              Locale.ROOT,
              "%s on %s was suspended for %.0f s; %s",
              job.setup().solver(),
              job.instanceFile().getFileName(),
              attempt.suspended(),
              last ? "after " + tries + " such tries it gets no row" : "the run starts again");
      log.note(news);
      listener.warning(news);
    }
    return null;
  }

  /** A program may answer Ctrl-C with its best so far, a moment before the signal reaches us. */
  private static boolean mayBeCutShort(Job job, Result result) {
    return job.isExternal()
        && result.status() != Status.OPTIMAL
        && result.status() != Status.INFEASIBLE
        && result.seconds() < job.setup().timeLimit();
  }

  /** A solver that failed on a full disk is not at fault, and its run must stay to be made. */
  private void requireSpace() {
    File folder = rows.folder().toFile();
    if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < NEARLY_FULL) {
      throw RowLog.cannotWrite(rows.folder(), new IOException("No space left on device"));
    }
  }

  private WorkerProcess workerFor(Job job) {
    if (worker == null || !worker.fits(job.memory())) {
      close();
      worker = new WorkerProcess(rows.folder(), job.memory(), options.javaOptions());
    }
    return worker;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
