package dev.pitstop.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.catalog.Solvers;
import dev.pitstop.catalog.check.SolverCheck;
import dev.pitstop.catalog.preset.PresetSolver;
import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.io.suite.PresetFile;
import dev.pitstop.io.suite.PresetFinder;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.problem.InputException;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Escape;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.solver.Availability;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code solvers}. */
@Command(
    name = "solvers",
    description = "List the solvers, their versions, and why any cannot run here.",
    footer = {
      "%nExamples:",
      "  pitstop solvers",
      "  pitstop solvers iam",
      "  pitstop solvers gurobi --check"
    })
public final class SolversCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "Show one solver, with its parameters.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print the list as JSON.")
  private boolean json;

  @Option(
      names = "--check",
      description = "Hold each solver that can run against small instances of known optimum.")
  private boolean check;

  @Override
  public Integer call() {
    List<PresetSolver> solvers =
        name != null
            ? List.of(PresetSolver.of(name))
            : Solvers.all().stream().map(PresetSolver::of).toList();
    if (check) {
      return check(solvers);
    }
    List<Preset> presets = name == null ? presets() : List.of();
    String text;
    if (json) {
      text = JsonText.pretty(out -> write(out, solvers, presets)) + "\n";
    } else {
      text = overview(solvers) + "\n" + (presets.isEmpty() ? "" : list(presets) + "\n");
      text +=
          name == null
              ? "'pitstop solvers NAME' lists a solver's parameters.\n"
              : parameters(solvers.get(0));
    }
    spec.commandLine().getOut().print(text);
    return ExitCode.OK;
  }

  private int check(List<PresetSolver> solvers) {
    List<SolverCheck> checks = solvers.stream().map(SolverCheck::of).toList();
    int status = status(checks, name != null);
    spec.commandLine()
        .getOut()
        .print(
            json
                ? SolverCheckText.json(checks, status == ExitCode.OK)
                : SolverCheckText.table(checks));
    return status;
  }

  /** A solver that cannot run is no failure, unless it is the one that was asked for. */
  static int status(List<SolverCheck> checks, boolean named) {
    SolverCheck.Outcome worst = Collections.max(checks.stream().map(SolverCheck::outcome).toList());
    return switch (worst) {
      case PASSED -> ExitCode.OK;
      case SKIPPED -> named ? ExitCode.BROKEN : ExitCode.OK;
      case BROKE -> ExitCode.BROKEN;
      case FAILED -> ExitCode.CHECK_FAILED;
    };
  }

  private static String overview(List<PresetSolver> solvers) {
    List<List<Cell>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (PresetSolver solver : solvers) {
      Availability here = solver.availability();
      rows.add(
          cells(
              solver.name(),
              here.available() ? "yes" : "no",
              here.version(),
              solver.description()));
      if (!here.detail().isEmpty()) {
        notes.add(solver.name() + ": " + here.detail());
      }
    }
    return table(rows, notes, "solver", "available", "version", "method");
  }

  /** A damaged preset is no reason to hide the rest. */
  private List<Preset> presets() {
    List<Preset> presets = new ArrayList<>();
    for (Map.Entry<String, Path> file : PresetFinder.files(Path.of("")).entrySet()) {
      try {
        Preset read = PresetFile.read(file.getValue());
        presets.add(new Preset(file.getKey(), read.description(), read.method(), Map.of(), null));
      } catch (InputException e) {
        spec.commandLine()
            .getErr()
            .println("warning: " + Escape.line(String.valueOf(e.getMessage())));
      }
    }
    return presets;
  }

  private static String list(List<Preset> presets) {
    return table(
        presets.stream().map(preset -> cells(preset.name(), preset.description())).toList(),
        List.of(),
        "preset",
        "description");
  }

  private static String parameters(PresetSolver solver) {
    List<List<Cell>> rows =
        solver.options().stream()
            .map(option -> cells(option.name(), solver.defaultOf(option), option.description()))
            .toList();
    return rows.isEmpty()
        ? "It takes no parameters.\n"
        : table(rows, List.of("Give one with --set KEY=VALUE."), "parameter", "default", "meaning");
  }

  static List<Cell> cells(String... texts) {
    return Stream.of(texts).map(Cell::text).toList();
  }

  static String table(List<List<Cell>> rows, List<String> notes, String... titles) {
    return TableFormat.TERMINAL.render(
        new Table("", Stream.of(titles).map(Column::text).toList(), rows, notes));
  }

  private static void write(JsonGenerator json, List<PresetSolver> solvers, List<Preset> presets)
      throws IOException {
    json.writeStringField("format", "pitstop-solvers/1");
    json.writeArrayFieldStart("solvers");
    for (PresetSolver solver : solvers) {
      Availability here = solver.availability();
      json.writeStartObject();
      json.writeStringField("name", solver.name());
      json.writeBooleanField("available", here.available());
      json.writeStringField("version", here.version().isEmpty() ? null : here.version());
      json.writeStringField("detail", here.detail().isEmpty() ? null : here.detail());
      json.writeStringField("description", solver.description());
      json.writeObjectFieldStart("defaults");
      for (var option : solver.options()) {
        json.writeStringField(option.name(), solver.defaultOf(option));
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    JsonText.texts(json, "presets", presets.stream().map(Preset::name).toList());
  }
}
