package dev.pitstop.cli.solve;

import dev.pitstop.catalog.preset.PresetSolver;
import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.FileNameConverter;
import dev.pitstop.cli.common.LimitOptions;
import dev.pitstop.cli.common.NetworkOptions;
import dev.pitstop.cli.common.ParameterOptions;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.report.RunPage;
import dev.pitstop.report.table.Table;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description = {
      "Solve one instance and print its schedule.",
      "Ctrl-C stops the search and prints the best so far."
    },
    footer = {
      "%nExamples:",
      "  pitstop solve case.json",
      "  pitstop solve customers.csv --html route.html",
      "  pitstop solve case.json --solver mip --tangents 10 --time-limit 30",
      "  pitstop solve case.json --json --certificate proof.gz > result.json"
    })
public final class SolveCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "An instance, or a bare TSPTW network.")
  private Path file;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "A solver or preset; 'pitstop solvers' lists them (default: exact).")
  private String name = "exact";

  @Mixin private LimitOptions limits;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--certificate",
      converter = FileNameConverter.class,
      paramLabel = "OUT",
      description = "Write a proof of the lower bound, for 'pitstop verify'.")
  private @Nullable Path certificate;

  @Option(
      names = "--html",
      converter = FileNameConverter.class,
      paramLabel = "OUT",
      description = "Write a page with the route on a map, the schedule and the bounds.")
  private @Nullable Path html;

  @Mixin private ParameterOptions parameters;

  @Option(
      names = {"-v", "--verbose"},
      description = "Print every bound and the solver's log on standard error.")
  private boolean verbose;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress; warnings still show.")
  private boolean quiet;

  @Mixin private NetworkOptions network;

  @Override
  public Integer call() throws IOException {
    PresetSolver solver = PresetSolver.of(name);
    Settings settings = solver.apply(limits.settings().withParameters(parameters.given()));
    Instance instance = network.read(file, quiet ? line -> {} : this::note);
    OutputChecks.checkFile(html, OwnFileKind.PAGE, network.inputs(file));
    OutputChecks.checkDistinct(certificate, html);
    if (certificate != null) {
      OutputChecks.checkFile(certificate, OwnFileKind.CERTIFICATE, network.inputs(file));
      Path folder = certificate.getParent();
      if (folder != null && solver.writesCertificates() && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      settings = settings.withCertificate(certificate);
    }

    try (InterruptHook interruption = InterruptHook.ofThisThread();
        ProgressLines progress = new ProgressLines(stderr(), verbose, quiet)) {
      Result result = solver.solve(instance, settings, progress);
      interruption.searchEnded();
      if (json) {
        print(ResultJson.pretty(result) + "\n");
      } else if (result.status() != Status.ERROR || result.plan() != null) {
        print(ResultText.of(instance, result, progress.lastPlan()));
      }

      if (html != null) {
        Plan plan = progress.lastPlan();
        Table visits = plan == null ? null : new ScheduleText(instance, plan).table("Visits");
        AtomicFile.write(html, RunPage.render(instance, result, visits));
      }
      if (result.status() == Status.ERROR) {
        throw new SolverException(name + ": " + result.error());
      }
    }
    return ExitCode.OK;
  }
}
