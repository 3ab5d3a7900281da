package dev.pitstop.bench.worker;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Follows one job through a worker, and makes its row whatever becomes of the worker. */
final class Attempt {
  /** For a JVM to start, natives to load and an instance to be read, on a slow file server. */
  static final double START_SECONDS = 300;

  private final Job job;
  private final RowJson rows;
  private final WorkerOptions options;
  private final List<Result.TracePoint> trace = new ArrayList<>();
  private Result latest;
  private @Nullable CertificateOutcome outcome;
  private Phase phase = Phase.STARTING;
  private double phaseStart = Worker.now();
  private boolean workerLost;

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

  Attempt(Job job, RowJson rows, WorkerOptions options) {
    this.job = job;
    this.rows = rows;
    this.options = options;
    this.latest = Results.here(job.blank().result());
  }

  StoredRun run(Worker worker, RunLog log) throws InterruptedException, Refused {
    worker.send(
        new Message(Message.Kind.RUN, job.line(rows)),
        log,
        job.preset().method() instanceof Preset.Command);
    try {
      follow(worker);
    } catch (Worker.Lost e) {
      catchUp(worker);
      lose(String.valueOf(e.getMessage()), e.limit);
    } catch (InputException e) {
      lose("the solver's result cannot be read: " + e.getMessage(), null);
    }
    return job.blank().withResult(latest).withCertificate(outcome);
  }

  boolean workerLost() {
    return workerLost;
  }

  private void follow(Worker worker) throws Worker.Lost, InterruptedException, Refused {
    while (true) {
      Message message = worker.next(phaseStart + allowed(), () -> catchUp(worker));
      if (message == null) {
        throw overrun();
      }
      switch (message.kind()) {
        case STARTED -> enter(Phase.SOLVING);
        case RESULT -> {
          latest = ResultJson.read(message.json());
          enter(Phase.CHECKING);
        }
        case CHECKED -> outcome = rows.read(message.json()).certificate();
        case REFUSED -> throw new Refused(message.body());
        default -> {
          return;
        }
      }
    }
  }

  private void catchUp(Worker worker) {
    Message news;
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
    phaseStart = Worker.now();
  }

  private double allowed() {
    return switch (phase) {
      case STARTING -> START_SECONDS;
      case SOLVING -> options.deadline(job);
      case CHECKING -> Math.max(30, options.checkDeadline(job));
    };
  }

  private Worker.Lost overrun() {
    String after = String.format(Locale.ROOT, "killed after %.1f s", allowed());
    return switch (phase) {
      case STARTING -> new Worker.Lost("the run did not start; " + after, null);
      case SOLVING -> new Worker.Lost("the solver overran its time limit; " + after, Limit.TIME);
      case CHECKING -> new Worker.Lost(after, null);
    };
  }

  private void lose(String cause, @Nullable Limit limit) {
    workerLost = true;
    double seconds = phase == Phase.STARTING ? 0 : Worker.now() - phaseStart;
    Path file = job.certificate();
    if (phase != Phase.CHECKING) {
      Result.Details known = latest.details();
      latest =
          new Result(
              latest.subject(),
              latest.setup(),
              Status.ERROR,
              limit,
              cause,
              latest.bounds(),
              seconds,
              latest.plan(),
              new Result.Details(
                  known.warnings(), trace, List.of(), List.of(), known.statistics()));
    } else if (file != null && outcome == null) {
      outcome =
          new CertificateOutcome(file, file.toFile().length(), seconds, null, false, null, cause);
    }
  }
}
