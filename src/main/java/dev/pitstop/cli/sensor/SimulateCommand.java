package dev.pitstop.cli.sensor;

import dev.pitstop.catalog.preset.PresetSolver;
import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.LimitOptions;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.Quantities;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SimulatedFleet;
import dev.pitstop.report.sensor.PolicyReport;
import dev.pitstop.report.sensor.PolicyTables;
import dev.pitstop.report.sensor.ScenarioTable;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.simulation.Cohort;
import dev.pitstop.simulation.FlexibilityInstances;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.SimulationProtocol;
import dev.pitstop.simulation.SimulationStudy;
import dev.pitstop.solver.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code simulate}. */
@Command(
    name = "simulate",
    description = "Compare sensor-driven with periodic maintenance on held-out vehicles.",
    footer = {
      "%nExample:",
      "  pitstop simulate instances/quickstart/n20w100-s1.json --out policies",
      "  pitstop simulate a.json b.json --history fleet.csv --threshold 10 --out policies"
    })
public final class SimulateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INSTANCE",
      description = "Instances with maintenance. Their cost curves are not used.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "The vehicles' histories; may be repeated (default: simulated vehicles).")
  private List<Path> historyFiles = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The most vehicles to try; none is used twice (default: 100).")
  private int runs = 100;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the tables as text, CSV and LaTeX, every run, and a page with plots.")
  private @Nullable Path out;

  @Option(
      names = "--flexibility",
      paramLabel = "INSTANCE",
      description = "The instance whose capable nodes are varied (default: the first).")
  private @Nullable Path flexibility;

  @Option(
      names = "--capable",
      paramLabel = "K",
      split = ",",
      description = "The numbers of capable nodes to try there; 0 for none (default: 1,2,3,5,7).")
  private @Nullable List<Integer> counts;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "A solver or preset (default: exact).")
  private String solverName = "exact";

  @Mixin private ProtocolOptions rules;
  @Mixin private LearningOptions learning;
  @Mixin private LimitOptions limits;
  @Mixin private SampleOptions samples;
  @Mixin private SensorOutput output;

  @Override
  public Integer call() throws IOException {
    SimulationProtocol protocol = rules.protocol();
    Settings settings = limits.settings();
    Quantities.require(runs >= 3, "--runs", runs, "at least 3");
    if (files.isEmpty() && !samples.any()) {
      throw new InputException(
          "name an instance, or give --write-history; see 'pitstop simulate --help'");
    }
    if (samples.any() && !historyFiles.isEmpty()) {
      throw new InputException("simulated vehicles are written only when there is no --history");
    }
    OutputChecks.checkFolder(out);
    samples.write(runs, settings.seed(), protocol.departureAge(), files);
    if (!files.isEmpty()) {
      compare(protocol, settings);
    }
    return ExitCode.OK;
  }

  private void compare(SimulationProtocol protocol, Settings settings) throws IOException {
    PresetSolver solver = PresetSolver.of(solverName);
    Settings planning = solver.apply(settings);
    List<Instance> instances = files.stream().map(this::read).toList();
    List<Instance> varied = varied(flexibility == null ? instances.get(0) : read(flexibility));
    boolean simulated = historyFiles.isEmpty();
    FitOptions options =
        simulated ? learning.withDefault(SimulatedFleet.THRESHOLD) : learning.given();
    List<Readings> histories =
        simulated
            ? SimulatedFleet.of(runs, settings.seed())
            : learning.read(historyFiles, output::warn);
    String source =
        simulated
            ? "simulated, seed " + settings.seed()
            : String.join(", ", LearningOptions.names(historyFiles));
    if (out != null) {
      // Before the long part, so that a folder that cannot be made costs no work.
      Files.createDirectories(out);
    }
    Cohort cohort = Cohort.of(histories, options, protocol, runs, settings.seed());
    if (options.threshold() == null) {
      output.note("no --threshold: each unit is taken to fail at its last reading");
    }
    if (cohort.neverFailed() > 0) {
      output.warn(cohort.account());
    }
    Function<Instance, PolicyComparison> contest =
        instance -> {
          output.note("planning " + instance.name() + ", capable nodes " + instance.capableNodes());
          return PolicyComparison.run(instance, cohort, protocol, solver, planning);
        };
    report(
        new SimulationStudy(
            source,
            solver.name(),
            protocol,
            cohort,
            instances.stream().map(contest).toList(),
            varied.stream().map(contest).toList()));
  }

  private Instance read(Path file) {
    Instance instance = InstanceFiles.read(file);
    if (instance.maintenance() == null) {
      throw new InputException(
          file + ": has no maintenance; give it capable nodes and a duration with 'pitstop make'");
    }
    instance.warnings().forEach(output::warn);
    return instance;
  }

  private List<Instance> varied(Instance instance) {
    return FlexibilityInstances.vary(
        instance,
        counts == null
            ? FlexibilityInstances.paperCounts(instance)
            : counts.stream().filter(count -> count != 0).toList());
  }

  private void report(SimulationStudy study) {
    Table setup = PolicyReport.setup(study);
    Map<String, Table> named = PolicyTables.of(study);
    List<Table> tables = List.copyOf(named.values());
    output.print(setup, tables);
    if (study.unproven() > 0) {
      output.warn(
          study.solver()
              + " did not prove "
              + study.unproven()
              + " decisions optimal; raise --time-limit or use an exact solver");
    }
    if (out != null) {
      Path folder = out;
      named.forEach(
          (name, table) ->
              AtomicFile.write(folder.resolve(name + ".csv"), TableFormat.CSV.render(table)));
      AtomicFile.write(folder.resolve("runs.csv"), TableFormat.CSV.render(ScenarioTable.of(study)));
      AtomicFile.write(
          folder.resolve("policies.txt"), SensorOutput.render(TableFormat.TERMINAL, setup, tables));
      AtomicFile.write(
          folder.resolve("policies.tex"), SensorOutput.render(TableFormat.LATEX, setup, tables));
      AtomicFile.write(folder.resolve("policies.html"), PolicyReport.page(study));
      output.note("wrote " + folder.resolve("policies.html") + " and the tables beside it");
    }
  }
}
