package dev.pitstop.cli.solve;

import dev.pitstop.catalog.check.SolverCheck;
import dev.pitstop.catalog.check.SolverCheck.Outcome;
import dev.pitstop.catalog.check.SolverCheck.Trial;
import dev.pitstop.io.text.JsonObject;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.solver.Result;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What {@code solvers --check} prints. */
final class SolverCheckText {
  private SolverCheckText() {}

  static String table(List<SolverCheck> checks) {
    TableBuilder<SolverCheck> table = new TableBuilder<>(checks);
    table.text("solver", SolverCheck::solver);
    table.text("check", check -> check.outcome().label());
    table.text("passed", check -> share(check, trial -> trial.outcome() == Outcome.PASSED));
    table.text("proven", check -> share(check, Trial::proven));
    table.text("back end", SolverCheckText::backends);
    for (SolverCheck check : checks) {
      if (check.outcome() == Outcome.SKIPPED) {
        table.note(check.solver() + ": " + check.availability().detail());
      }
      check
          .results()
          .flatMap(result -> result.details().warnings().stream())
          .distinct()
          .forEach(warning -> table.note(check.solver() + ": " + warning));
      for (Trial trial : check.trials()) {
        if (trial.fault() != null) {
          table.note(
              check.solver() + " on " + trial.known().instance().name() + ": " + trial.fault());
        }
      }
    }
    return TableFormat.TERMINAL.render(table.build(""));
  }

  private static String share(SolverCheck check, Predicate<Trial> counts) {
    List<Trial> trials = check.trials();
    return trials.isEmpty() ? "" : trials.stream().filter(counts).count() + "/" + trials.size();
  }

  private static String backends(SolverCheck check) {
    return check
        .results()
        .map(result -> (result.setup().backend() + " " + result.setup().backendVersion()).strip())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  static String json(List<SolverCheck> checks, boolean passed) {
    JsonObject json =
        new JsonObject().put("format", "pitstop-solver-check/1").put("passed", passed);
    return json.putEach("solvers", checks, SolverCheckText::solver).pretty() + "\n";
  }

  private static JsonObject solver(SolverCheck check) {
    return new JsonObject()
        .put("name", check.solver())
        .put("outcome", check.outcome().label())
        .putText("detail", check.availability().detail())
        .putEach("runs", check.trials(), SolverCheckText::run);
  }

  private static JsonObject run(Trial trial) {
    Result result = trial.result();
    Result.Bounds bounds = result == null ? Result.Bounds.NONE : result.bounds();
    return new JsonObject()
        .put("instance", trial.known().instance().name())
        .put("optimum", trial.known().optimum())
        .put("outcome", trial.outcome().label())
        .put("fault", trial.fault())
        .put("status", result, Result::status)
        .put("z", bounds.z())
        .put("lowerBound", bounds.lowerBound())
        .put("backend", result, ran -> ran.setup().backend())
        .put("backendVersion", result, ran -> ran.setup().backendVersion())
        .put("warnings", result == null ? List.of() : result.details().warnings());
  }
}
