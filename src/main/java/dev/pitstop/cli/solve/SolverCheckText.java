package dev.pitstop.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.catalog.check.SolverCheck;
import dev.pitstop.catalog.check.SolverCheck.Outcome;
import dev.pitstop.catalog.check.SolverCheck.Trial;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.solver.Result;
import java.io.IOException;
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
    return JsonText.pretty(
            json -> {
              json.writeStringField("format", "pitstop-solver-check/1");
              json.writeBooleanField("passed", passed);
              json.writeArrayFieldStart("solvers");
              for (SolverCheck check : checks) {
                write(json, check);
              }
              json.writeEndArray();
            })
        + "\n";
  }

  private static void write(JsonGenerator json, SolverCheck check) throws IOException {
    String detail = check.availability().detail();
    json.writeStartObject();
    json.writeStringField("name", check.solver());
    json.writeStringField("outcome", check.outcome().label());
    json.writeStringField("detail", detail.isEmpty() ? null : detail);
    json.writeArrayFieldStart("runs");
    for (Trial trial : check.trials()) {
      write(json, trial);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Trial trial) throws IOException {
    Result result = trial.result();
    Result.Bounds bounds = result == null ? Result.Bounds.NONE : result.bounds();
    json.writeStartObject();
    json.writeStringField("instance", trial.known().instance().name());
    JsonText.number(json, "optimum", trial.known().optimum());
    json.writeStringField("outcome", trial.outcome().label());
    json.writeStringField("fault", trial.fault());
    json.writeStringField("status", result == null ? null : result.status().name());
    JsonText.number(json, "z", bounds.z());
    JsonText.number(json, "lowerBound", bounds.lowerBound());
    json.writeStringField("backend", result == null ? null : result.setup().backend());
    json.writeStringField(
        "backendVersion", result == null ? null : result.setup().backendVersion());
    JsonText.texts(json, "warnings", result == null ? List.of() : result.details().warnings());
    json.writeEndObject();
  }
}
