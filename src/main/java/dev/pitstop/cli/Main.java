package dev.pitstop.cli;

import dev.pitstop.cli.bench.BenchCommand;
import dev.pitstop.cli.bench.ReportCommand;
import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.instance.GenerateCommand;
import dev.pitstop.cli.instance.MakeCommand;
import dev.pitstop.cli.sensor.FitCommand;
import dev.pitstop.cli.sensor.ForecastCommand;
import dev.pitstop.cli.sensor.SimulateCommand;
import dev.pitstop.cli.solve.ExportCommand;
import dev.pitstop.cli.solve.ReviewCommand;
import dev.pitstop.cli.solve.SolveCommand;
import dev.pitstop.cli.solve.SolversCommand;
import dev.pitstop.cli.solve.VerifyCommand;
import dev.pitstop.solver.Environment;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParseResult;

/** The {@code pitstop} command. */
@Command(
    name = "pitstop",
    description = "Routing with time windows and sensor-driven maintenance (SDM-TSPTW).",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExample:",
      "  pitstop bench instances/quickstart --solvers mip,iam --time-limit 5 --out out",
      "%n'pitstop COMMAND --help' describes a command. Exit status: 0 done, 1 a claim",
      "failed its check, 2 bad usage or input, 3 a solver is missing or broke."
    })
public final class Main {
  static final List<String> COMMANDS =
      List.of(
          "solve",
          "bench",
          "report",
          "verify",
          "review",
          "export",
          "make",
          "generate",
          "fit",
          "forecast",
          "simulate",
          "solvers",
          "completion");

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // No option has one of these types, and picocli would load them all at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    StandardStream data = new StandardStream(FileDescriptor.out);
    PrintWriter err = new StandardStream(FileDescriptor.err).writer();
    int status = run(args, data.writer(), err);
    IOException lost = data.failure();
    if (lost != null) {
      status = FailureMessage.report(new IOException("standard output: " + lost.getMessage()), err);
    }
    System.exit(status);
  }

  /** Runs one command and returns its exit status. Every failure is one line on {@code err}. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      boolean asksForHelp = args.length > 0 && args[0].equals("help");
      String[] words = asksForHelp ? helpOn(args) : args;
      // Reading a command's annotations is slow, so only the one asked for is built.
      boolean named = words.length > 0 && COMMANDS.contains(words[0]);
      CommandLine line = commandLine(named ? List.of(words[0]) : COMMANDS);
      return execute(line.setOut(out).setErr(err).parseArgs(words));
    } catch (ExecutionException e) {
      return FailureMessage.report(e.getCause() == null ? e : e.getCause(), err);
    } catch (RuntimeException | Error e) {
      return FailureMessage.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String[] helpOn(String[] args) {
    return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
  }

  private static int execute(ParseResult parsed) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.OK;
    }
    if (!parsed.hasSubcommand()) {
      CommandLine root = parsed.commandSpec().commandLine();
      root.usage(root.getErr());
      return ExitCode.BAD_INPUT;
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** The parser for some of the {@link #COMMANDS}. */
  static CommandLine commandLine(List<String> names) {
    CommandLine root = standard(new Main());
    for (String name : names) {
      root.addSubcommand(name, standard(command(name)));
    }
    // These reach only the commands that have been added by now.
    root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    NumberConverters.register(root);
    return root;
  }

  private static CommandLine standard(Object command) {
    CommandLine line = new CommandLine(command);
    line.getCommandSpec()
        .mixinStandardHelpOptions(true)
        .version("pitstop " + Environment.productVersion())
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(24);
    return line;
  }

  private static Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "bench" -> new BenchCommand();
      case "report" -> new ReportCommand();
      case "verify" -> new VerifyCommand();
      case "review" -> new ReviewCommand();
      case "export" -> new ExportCommand();
      case "make" -> new MakeCommand();
      case "generate" -> new GenerateCommand();
      case "fit" -> new FitCommand();
      case "forecast" -> new ForecastCommand();
      case "simulate" -> new SimulateCommand();
      case "solvers" -> new SolversCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException("no command " + name);
    };
  }
}
