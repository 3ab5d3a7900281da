package dev.pitstop.bench.worker;

import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Results that differ from another in one respect. */
public final class Results {
  private Results() {}

  /** The result as made on this machine, which need not be the one that planned it. */
  public static Result here(Result result) {
    return named(
        result, result.setup().solver(), result.setup().backend(), result.setup().backendVersion());
  }

  /** The result under the name that was asked for, and with what ran. */
  static Result named(Result result, String solver, String backend, String version) {
    Result.Setup old = result.setup();
    return new Result(
        result.subject(),
        new Result.Setup(
            solver,
            backend,
            version,
            old.parameters(),
            old.timeLimit(),
            old.threads(),
            old.seed(),
            Environment.current()),
        result.status(),
        result.limit(),
        result.error(),
        result.bounds(),
        result.seconds(),
        result.plan(),
        result.details());
  }

  /** A run that is under way. */
  static Result underWay(
      Result blank,
      Result.Bounds bounds,
      @Nullable StatedPlan plan,
      List<String> warnings,
      List<Result.TracePoint> trace) {
    return new Result(
        blank.subject(),
        blank.setup(),
        Status.UNKNOWN,
        null,
        null,
        bounds,
        0,
        plan,
        new Result.Details(warnings, trace, List.of(), List.of(), Map.of()));
  }
}
