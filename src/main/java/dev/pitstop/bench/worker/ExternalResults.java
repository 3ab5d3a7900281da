package dev.pitstop.bench.worker;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import dev.pitstop.verify.Claim;
import dev.pitstop.verify.ClaimCheck;
import dev.pitstop.verify.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a row from the results that a user's program prints. The last one counts. The time is ours,
 * and so is z where the program's is right or absent; a false claim is kept for the audit to name.
 */
final class ExternalResults {
  private static final Pattern MEANT_AS_RESULT =
      Pattern.compile("[\"'](status|plan|z|lowerBound)[\"']\\s*:");

  private final Job job;
  private final Instance instance;
  private final ProgressSender relay;
  private final List<Result.TracePoint> trace = new ArrayList<>();
  private final double start = AwakeClock.steadySeconds();
  private @Nullable Result last;
  private Result.Bounds bounds = Result.Bounds.NONE;
  private @Nullable String unreadable;
  private boolean over;

  ExternalResults(Job job, Instance instance, ProgressSender relay) {
    this.job = job;
    this.instance = instance;
    this.relay = relay;
  }

  double seconds() {
    return AwakeClock.steadySeconds() - start;
  }

  synchronized void hear(String json) {
    if (over || !MEANT_AS_RESULT.matcher(json).find()) {
      return;
    }
    double time = seconds();
    try {
      Result said = ResultJson.read(JsonValue.parse(json, Path.of("its result"), 1));
      bounds = priced(said);
      last = said;
      unreadable = null;
      trace.add(new Result.TracePoint(time, bounds.z(), bounds.lowerBound()));
      relay.best(bounds, said.plan(), time);
    } catch (InputException e) {
      unreadable = e.getMessage();
    }
  }

  private Result.Bounds priced(Result said) {
    Result.Bounds claimed = said.bounds();
    StatedPlan plan = said.plan();
    Double z = claimed.z();
    if (plan != null) {
      Verdict verdict =
          ClaimCheck.check(
              instance, new Claim(plan, Claim.figure(z), null, null, null, null, null));
      if (verdict.holds() && verdict.price() != null) {
        z = verdict.price().z().toDouble();
      }
    }
    Double lower = inStep(claimed.lowerBound(), claimed.z(), z);
    if (lower == null && said.status() == Status.OPTIMAL) {
      lower = z;
    }
    Double upper = claimed.upperBound() == null ? z : inStep(claimed.upperBound(), claimed.z(), z);
    return new Result.Bounds(
        z, upper, lower, claimed.estimatedLowerBound(), Result.Bounds.gapOf(z, lower));
  }

  /** A bound that the program gave as equal to its rounded z stays equal to the exact one. */
  private static @Nullable Double inStep(
      @Nullable Double bound, @Nullable Double claimedZ, @Nullable Double z) {
    return bound != null && bound.equals(claimedZ) ? z : bound;
  }

  /** The row, once the program has ended, with the cause if it failed. */
  synchronized Result result(double seconds, @Nullable String failure) {
    over = true;
    Result blank = job.blank().result();
    Result said = last == null ? blank : last;
    String error = failure != null ? failure : fault(said);
    Status status = error != null ? Status.ERROR : status(said);
    boolean open = status == Status.FEASIBLE || status == Status.UNKNOWN;
    Result.Details own = said.details();
    List<String> warnings = new ArrayList<>(own.warnings());
    if (said.status() == Status.OPTIMAL && status == Status.FEASIBLE) {
      warnings.add("the program says OPTIMAL at a gap above " + Result.OPTIMAL_GAP);
    }
    List<Result.TracePoint> heard =
        trace.stream()
            .map(p -> new Result.TracePoint(Math.min(p.time(), seconds), p.upper(), p.lower()))
            .toList();
    Result row =
        new Result(
            blank.subject(),
            blank.setup(),
            status,
            said.limit() == null && open && seconds >= job.setup().timeLimit()
                ? Limit.TIME
                : said.limit(),
            error,
            bounds,
            seconds,
            said.plan(),
            new Result.Details(
                warnings,
                own.trace().isEmpty() ? heard : own.trace(),
                own.iterations(),
                own.tangents(),
                own.statistics()));
    return Results.named(
        row,
        job.setup().solver(),
        said.setup().backend().isEmpty() ? job.setup().backend() : said.setup().backend(),
        said.setup().backendVersion().isEmpty()
            ? job.setup().backendVersion()
            : said.setup().backendVersion());
  }

  private @Nullable String fault(Result said) {
    if (unreadable != null) {
      return unreadable;
    }
    if (last == null) {
      return "the program printed no result: a JSON object that starts a line of its standard output";
    }
    if (said.status() == Status.ERROR) {
      return said.error() == null ? "the program reports ERROR" : said.error();
    }
    return null;
  }

  /** Between a plan's two statuses the gap decides, whatever the program calls it. */
  private Status status(Result said) {
    if (said.plan() == null || said.status() == Status.INFEASIBLE) {
      return said.status();
    }
    Double gap = bounds.gap();
    return gap != null && gap <= Result.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE;
  }
}
