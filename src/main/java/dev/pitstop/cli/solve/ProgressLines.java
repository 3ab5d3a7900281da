package dev.pitstop.cli.solve;

import dev.pitstop.problem.Plan;
import dev.pitstop.report.table.Escape;
import dev.pitstop.solver.Progress;
import dev.pitstop.solver.Result;
import dev.pitstop.text.NumberText;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A run's progress on standard error: the latest bounds once a second, or everything. */
final class ProgressLines implements Progress, AutoCloseable {
  private static final long PERIOD_MILLIS = 1000;

  private final PrintWriter err;
  private final boolean verbose;
  private final Timer timer = new Timer("progress", true);
  private Result.@Nullable TracePoint pending;
  private volatile @Nullable Plan lastPlan;

  ProgressLines(PrintWriter err, boolean verbose, boolean quiet) {
    this.err = err;
    this.verbose = verbose;
    if (!quiet) {
      TimerTask tick =
          new TimerTask() {
            @Override
            public void run() {
              printPending();
            }
          };
      timer.schedule(tick, PERIOD_MILLIS, PERIOD_MILLIS);
    }
  }

  /** The run's best plan. */
  @Nullable Plan lastPlan() {
    return lastPlan;
  }

  @Override
  public void plan(Plan plan) {
    lastPlan = plan;
  }

  @Override
  public synchronized void bounds(Result.TracePoint point) {
    pending = point;
    if (verbose) {
      printPending();
    }
  }

  @Override
  public void warning(String message) {
    err.println("warning: " + Escape.line(message));
  }

  @Override
  public void log(String line) {
    if (verbose) {
      line.replace('\t', ' ').lines().map(Escape::line).forEach(err::println);
    }
  }

  private synchronized void printPending() {
    if (pending == null) {
      return;
    }
    Double upper = pending.upper();
    Double lower = pending.lower();
    Double gap = Result.Bounds.gapOf(upper, lower);
    err.println(
        NumberText.fixed(pending.time(), 2)
            + " s  "
            + (upper == null ? "no plan yet" : "z " + NumberText.cost(upper))
            + (lower == null ? "" : "  lower bound " + NumberText.cost(lower))
            + (gap == null ? "" : "  gap " + NumberText.gap(gap)));
    pending = null;
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    pending = null;
  }
}
