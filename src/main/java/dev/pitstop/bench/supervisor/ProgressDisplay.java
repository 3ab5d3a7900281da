package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.bench.process.DaemonThreads;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.text.UserText;
import dev.pitstop.solver.Result;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Shows a batch's progress: as a bar with an estimate on a terminal, and else as a line a run. */
public final class ProgressDisplay implements RunListener {
  private static final int BAR = 20;
  private static final int WIDTH = 79;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final int MOST_RUN_WARNINGS = 10;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final Map<String, Running> running = new LinkedHashMap<>();
  private final Set<String> warned = new HashSet<>();
  private RemainingTime estimate = new RemainingTime(List.of(), 1);
  private @Nullable Thread ticker;
  private double start;
  private int total;
  private int done;

  private record Running(String label, double since) {}

  public ProgressDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public synchronized void begin(List<Job> jobs, int atOnce) {
    estimate = new RemainingTime(jobs, atOnce);
    start = AwakeClock.steadySeconds();
    total = jobs.size();
    done = 0;
    String longest = RemainingTime.clock(estimate.secondsLeft(0));
    note("Runs to make: " + total + "; at their time limits they take " + longest);
    if (terminal) {
      ticker = DaemonThreads.daemon("bar", this::drawUntilEnd);
    }
  }

  private void drawUntilEnd() {
    while (!Thread.currentThread().isInterrupted()) {
      draw();
      LockSupport.parkNanos(REDRAW_NANOS);
    }
  }

  @Override
  public synchronized void started(Job job) {
    running.put(
        job.key(), new Running(label(job.subject(), job.setup()), AwakeClock.steadySeconds()));
  }

  @Override
  public synchronized void finished(StoredRun row) {
    Result result = row.result();
    Running run = running.remove(row.key());
    estimate.finished(
        result.setup(), run == null ? result.seconds() : AwakeClock.steadySeconds() - run.since());
    done++;
    if (!terminal || result.error() != null) {
      note("[" + done + "/" + total + "] " + describe(result));
    }
    for (String message : result.details().warnings()) {
      if (warned.size() < MOST_RUN_WARNINGS && warned.add(message)) {
        warning(label(result.subject(), result.setup()) + ": " + message);
      }
    }
  }

  private static String label(Result.Subject instance, Result.Setup setup) {
    return instance.name() + " " + setup.solver();
  }

  /** A run in one line. */
  static String describe(Result result) {
    Double z = result.bounds().z();
    Double gap = result.bounds().gap();
    return label(result.subject(), result.setup())
        + ": "
        + result.status()
        + (z == null ? "" : String.format(Locale.ROOT, ", z %.7g", z))
        + (gap == null || gap <= Result.OPTIMAL_GAP
            ? ""
            : String.format(Locale.ROOT, ", gap %.2f%%", Math.ceil(1e4 * gap - 1e-9) / 100))
        + String.format(Locale.ROOT, ", %.2f s", result.seconds())
        + (result.error() == null ? "" : "; " + result.error());
  }

  private synchronized void draw() {
    if (ticker == null) {
      return;
    }
    double now = AwakeClock.steadySeconds();
    double underWay = running.values().stream().mapToDouble(run -> now - run.since()).sum();
    int filled = (int) ((long) BAR * done / total);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %d/%d  %s, about %s left  %s",
            "#".repeat(filled),
            "-".repeat(BAR - filled),
            done,
            total,
            RemainingTime.clock(now - start),
            RemainingTime.clock(estimate.secondsLeft(underWay)),
            UserText.printable(
                String.join(", ", running.values().stream().map(Running::label).toList())));
    // With wrapping off, a narrow terminal cuts the line short and does not scroll.
    err.print(ERASE + "\033[?7l" + line.substring(0, Math.min(line.length(), WIDTH)) + "\033[?7h");
    err.flush();
  }

  @Override
  public synchronized void end() {
    if (ticker != null) {
      ticker.interrupt();
      ticker = null;
      err.print(ERASE);
      err.flush();
    }
  }

  @Override
  public synchronized void note(String message) {
    err.println((ticker == null ? "" : ERASE) + UserText.printable(message));
    err.flush();
  }

  @Override
  public void warning(String message) {
    note("warning: " + message);
  }
}
