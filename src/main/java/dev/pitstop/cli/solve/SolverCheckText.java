package dev.pitstop.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.catalog.check.SolverCheck;
import dev.pitstop.catalog.check.SolverCheck.Outcome;
import dev.pitstop.catalog.check.SolverCheck.Trial;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.report.table.Cell;
import dev.pitstop.solver.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What {@code solvers --check} prints. */
final class SolverCheckText {
  private SolverCheckText() {}

  static String table(List<SolverCheck> checks) {
    List<List<Cell>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (SolverCheck check : checks) {
      rows.add(
          SolversCommand.cells(
              check.solver(),
              check.outcome().label(),
              share(check, trial -> trial.outcome() == Outcome.PASSED),
              share(check, Trial::proven),
              check
                  .results()
                  .map(SolverCheckText::backend)
                  .distinct()
                  .collect(Collectors.joining(", "))));
      if (check.outcome() == Outcome.SKIPPED) {
        notes.add(check.solver() + ": " + check.availability().detail());
      }
      check
          .results()
          .flatMap(result -> result.details().warnings().stream())
          .distinct()
          .forEach(warning -> notes.add(check.solver() + ": " + warning));
      for (Trial trial : check.trials()) {
        if (trial.fault() != null) {
          notes.add(
              check.solver() + " on " + trial.known().instance().name() + ": " + trial.fault());
        }
      }
    }
    return SolversCommand.table(rows, notes, "solver", "check", "passed", "proven", "back end");
  }

  private static String share(SolverCheck check, Predicate<Trial> counts) {
    List<Trial> trials = check.trials();
    return trials.isEmpty() ? "" : trials.stream().filter(counts).count() + "/" + trials.size();
  }

  private static String backend(Result result) {
    return (result.setup().backend() + " " + result.setup().backendVersion()).strip();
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
