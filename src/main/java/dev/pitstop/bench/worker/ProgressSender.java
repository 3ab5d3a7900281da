package dev.pitstop.bench.worker;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.protocol.WorkerMessage;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Tells the supervisor a run's best so far, for the row that a crash would leave. News goes at
 * once, unless the solver floods: then it is gathered and sent twenty times a second.
 */
final class ProgressSender {
  private static final int BURST = 16;
  private static final long TICK_NANOS = 50_000_000;

  private final SupervisorLink supervisor;
  private final List<String> warnings = new ArrayList<>();
  private final List<Result.TracePoint> unsent = new ArrayList<>();
  private @Nullable Job job;
  private Result.Bounds bounds = Result.Bounds.NONE;
  private @Nullable StatedPlan plan;
  private double seconds;
  private double nextLogLine;
  private boolean dirty;
  private int allowance;

  ProgressSender(SupervisorLink supervisor) {
    this.supervisor = supervisor;
  }

  /** Sends gathered news for as long as the worker lives. */
  void tickForever() {
    while (true) {
      LockSupport.parkNanos(TICK_NANOS);
      try {
        tick();
      } catch (OutOfMemoryError e) {
        // The solver meets the same lack, and it decides what becomes of the run.
      }
    }
  }

  private synchronized void tick() {
    if (dirty) {
      flush();
    } else {
      allowance = Math.min(BURST, allowance + 1);
    }
  }

  synchronized void begin(Job next) {
    job = next;
    warnings.clear();
    unsent.clear();
    bounds = Result.Bounds.NONE;
    plan = null;
    seconds = 0;
    nextLogLine = 1;
    allowance = BURST;
    // Sent before the clock starts, so that no run pays for loading the code that sends.
    dirty = true;
    flush();
  }

  synchronized void best(Result.Bounds figures, @Nullable StatedPlan best, double time) {
    bounds = figures;
    plan = best;
    seconds = time;
    unsent.add(new Result.TracePoint(time, figures.z(), figures.lowerBound()));
    changed();
  }

  synchronized void warning(String message) {
    warnings.add(message);
    changed();
  }

  private void changed() {
    dirty = true;
    if (allowance > 0) {
      allowance--;
      flush();
    }
  }

  /** Sends what is still gathered. */
  synchronized void flush() {
    if (dirty && job != null) {
      Result.Details details = new Result.Details(warnings, unsent, List.of(), List.of(), Map.of());
      Result soFar =
          new Result(
              job.subject(), job.setup(), Status.UNKNOWN, null, null, bounds, 0, plan, details);
      supervisor.send(WorkerMessage.Kind.PROGRESS, ResultJson.line(soFar));
      if (seconds >= nextLogLine) {
        nextLogLine = seconds + 1;
        String figures = "z " + bounds.z() + ", lower bound " + bounds.lowerBound();
        System.out.println("[pitstop] " + Math.round(seconds) + " s: " + figures);
      }
    }
    unsent.clear();
    dirty = false;
  }

  /** Nothing more is sent of this run, even by a thread that its solver left behind. */
  synchronized void end() {
    job = null;
  }
}
