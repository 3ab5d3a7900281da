package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.bench.protocol.WorkerMessage;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one job through a worker, and makes its row whatever becomes of the worker. */
final class RunAttempt {
  /** For a JVM to start, natives to load and an instance to be read, on a slow file server. */
  static final double START_SECONDS = 300;

  /** The part of a run's time that a suspension may take without spoiling the run. */
  private static final double NEGLIGIBLE = 0.01;

  private final Job job;
  private final RowJson rows;
  private final WorkerOptions options;
  private final boolean lastTry;
  private final AwakeClock.Reading start = AwakeClock.now();
  private final List<Result.TracePoint> trace = new ArrayList<>();

  /** The run's result, or until that comes its best so far. */
  private @Nullable Result latest;

  private @Nullable CertificateOutcome outcome;
  private Phase phase = Phase.STARTING;
  private AwakeClock.Reading phaseStart = start;
  private boolean workerLost;
  private boolean overran;
  private double suspended;

  private enum Phase {
    STARTING,
    SOLVING,
    CHECKING
  }

  /** The job could not start, and has no row. */
  static final class Refused extends Exception {
    private static final long serialVersionUID = 1L;

    Refused(String reason) {
      super(reason);
    }
  }

  /**
   * Prepares one try.
   *
   * @param lastTry whether to go on after a suspension, to see if the solver fails even so
   */
  RunAttempt(Job job, RowJson rows, WorkerOptions options, boolean lastTry) {
    this.lastTry = lastTry;
    this.job = job;
    this.rows = rows;
    this.options = options;
  }

  StoredRun run(WorkerProcess worker, RunLog log) throws InterruptedException, Refused {
    worker.send(WorkerMessage.Kind.RUN, job, log);
    try {
      follow(worker);
    } catch (WorkerProcess.Lost e) {
      readProgress(worker);
      lose(String.valueOf(e.getMessage()), e.limit);
    } catch (InputException e) {
      lose("the solver's result cannot be read: " + e.getMessage(), null);
    }
    return job.row(Objects.requireNonNull(latest), outcome);
  }

  boolean workerLost() {
    return workerLost;
  }

  /** The seconds of suspension that make this try no result, or 0 if its row stands. */
  double suspended() {
    return suspended;
  }

  private void follow(WorkerProcess worker)
      throws WorkerProcess.Lost, InterruptedException, Refused {
    while (true) {
      WorkerMessage message =
          worker.next(phaseStart.awake() + allowed(), () -> shouldContinue(worker));
      if (message == null) {
        overran = phase == Phase.SOLVING && inPhase().awake() > allowed();
        throw overrun();
      }
      switch (message.kind()) {
        case STARTED -> enter(Phase.SOLVING);
        case RESULT -> {
          latest = ResultJson.read(message.json());
          if (!lastTry || latest.status() != Status.ERROR) {
            noteSuspension();
          }
          enter(Phase.CHECKING);
        }
        case CHECKED -> outcome = withoutSuspension(rows.readCertificate(message.json()));
        case REFUSED -> throw new Refused(message.body());
        default -> {
          return;
        }
      }
    }
  }

  /** A try that is spoilt whenever it ends is given up at once. */
  private boolean shouldContinue(WorkerProcess worker) {
    readProgress(worker);
    double lost = AwakeClock.now().since(start).suspended();
    if (phase == Phase.CHECKING) {
      return suspended == 0;
    }
    return lastTry || lost <= NEGLIGIBLE * options.deadline(job);
  }

  /** Counts from the request: the solver's clock may start before the news of that arrives. */
  private void noteSuspension() {
    AwakeClock.Reading taken = AwakeClock.now().since(start);
    double scale = Math.min(taken.awake(), options.deadline(job));
    if (taken.suspended() > NEGLIGIBLE * scale) {
      suspended = taken.suspended();
    }
  }

  /** A suspension does not change a check's verdict, and must not count as its time. */
  private CertificateOutcome withoutSuspension(CertificateOutcome check) {
    AwakeClock.Reading taken = inPhase();
    return taken.suspended() == 0
        ? check
        : check.with(check.file(), Math.min(check.checkSeconds(), taken.awake()));
  }

  private void readProgress(WorkerProcess worker) {
    WorkerMessage news;
    while (phase == Phase.SOLVING && (news = worker.pollProgress()) != null) {
      try {
        latest = ResultJson.read(news.json());
        trace.addAll(latest.details().trace());
      } catch (InputException absurd) {
        // A figure too long to read back. The news before it stands.
      }
    }
  }

  private void enter(Phase next) {
    phase = next;
    phaseStart = AwakeClock.now();
  }

  private AwakeClock.Reading inPhase() {
    return AwakeClock.now().since(phaseStart);
  }

  private double allowed() {
    return switch (phase) {
      case STARTING -> START_SECONDS;
      case SOLVING -> options.deadline(job);
      case CHECKING -> Math.max(30, options.checkDeadline(job));
    };
  }

  private WorkerProcess.Lost overrun() {
    String after = String.format(Locale.ROOT, "killed after %.1f s", allowed());
    return switch (phase) {
      case STARTING -> new WorkerProcess.Lost("the run did not start; " + after, null);
      case SOLVING ->
          new WorkerProcess.Lost("the solver overran its time limit; " + after, Limit.TIME);
      case CHECKING -> new WorkerProcess.Lost(after, null);
    };
  }

  private void lose(String cause, @Nullable Limit limit) {
    workerLost = true;
    double seconds = phase == Phase.STARTING ? 0 : inPhase().awake();
    Path file = job.certificate();
    if (phase != Phase.CHECKING) {
      // The watchdog counts no suspended time, so a solver that it stops has really overrun.
      // One that fails in the last try keeps its row too, or it would be tried for ever.
      if (!overran && !lastTry) {
        noteSuspension();
      }
      latest = failed(cause, limit, seconds);
    } else if (file != null && outcome == null) {
      outcome = CertificateOutcome.notChecked(file, file.toFile().length(), seconds, cause);
    }
  }

  /** An error that keeps the best plan and bound that the worker had reported. */
  private Result failed(String cause, @Nullable Limit limit, double seconds) {
    Result.Bounds bounds = latest == null ? Result.Bounds.NONE : latest.bounds();
    StatedPlan plan = latest == null ? null : latest.plan();
    List<String> warnings = latest == null ? List.of() : latest.details().warnings();
    Result.Details details = new Result.Details(warnings, trace, List.of(), List.of(), Map.of());
    return new Result(
        job.subject(), job.setup(), Status.ERROR, limit, cause, bounds, seconds, plan, details);
  }
}
