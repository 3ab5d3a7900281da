package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.solver.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The time that a batch has left, by the share of its limit that each solver has used so far. */
final class RemainingTime {
  private final Map<String, Tally> solvers = new HashMap<>();
  private final int atOnce;

  private static final class Tally {
    double limitsLeft;
    double limitsDone;
    double secondsDone;
  }

  RemainingTime(List<Job> jobs, int atOnce) {
    this.atOnce = atOnce;
    jobs.forEach(job -> tally(job.setup()).limitsLeft += job.setup().timeLimit());
  }

  private Tally tally(Result.Setup setup) {
    return solvers.computeIfAbsent(setup.solver(), name -> new Tally());
  }

  void finished(Result.Setup setup, double wallSeconds) {
    Tally tally = tally(setup);
    tally.limitsLeft -= setup.timeLimit();
    tally.limitsDone += setup.timeLimit();
    tally.secondsDone += wallSeconds;
  }

  /** The seconds left, given how long the runs under way have had between them. */
  double secondsLeft(double underWay) {
    double work =
        solvers.values().stream()
            .mapToDouble(t -> t.limitsLeft * (t.limitsDone == 0 ? 1 : t.secondsDone / t.limitsDone))
            .sum();
    return Math.max(0, work - underWay) / atOnce;
  }

  /** As 4:05 or 31:04:05. */
  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
