package dev.pitstop.cli.instance;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.generate.InstanceMaker;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.text.NewFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code make}. */
@Command(
    name = "make",
    description = {
      "Make an instance from a network, or a suite from a folder of networks.",
      "Maintenance needs capable nodes, a duration and a curve. With none of them, the instance is"
          + " the makespan problem."
    },
    footer = {
      "%nExamples:",
      "  pitstop make customers.csv --duration 15 --curve curve.csv --out tour.json",
      "  pitstop make networks --medians 3 --duration 20 --life weibull:3,200 \\",
      "      --age 100 --dip 0.5 --least-cost 300 --out suite"
    })
public final class MakeCommand extends Subcommand {

  @Parameters(
      paramLabel = "NETWORK",
      description = "A network in any format, an instance to change, or a folder of networks.")
  private Path input;

  @Mixin private NewFileOptions output;

  @Mixin private InstanceOptions options;

  @Option(
      names = "--distance-rule",
      paramLabel = "NAME",
      description =
          "For coordinates: dumas, euclidean, nearest, floor, ceiling, tenths or manhattan."
              + " Default: the one that the file suggests.")
  private @Nullable String rule;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Travel times for a customer table.")
  private @Nullable Path matrix;

  @Option(names = "--name", paramLabel = "NAME", description = "Default: that of the --out file.")
  private @Nullable String name;

  @Option(names = "--link", description = "Point at the network file rather than copy it.")
  private boolean link;

  @Override
  public Integer call() throws IOException {
    NetworkSource source =
        new NetworkSource(input, rule == null ? null : DistanceRule.named(rule), matrix);
    List<Path> inputs = new ArrayList<>();
    for (OptionSpec option : spec.options()) {
      if (option.getValue() instanceof Path file) {
        inputs.add(file);
      }
    }
    InstanceMaker maker = new InstanceMaker(source, options.recipe(), name, link, inputs);
    Path out = output.path();
    try (NewFiles files = output.files()) {
      if (Files.isDirectory(input)) {
        maker.addSuite(files, out, this::note);
      } else if (out == null) {
        maker.print(stdout());
      } else {
        maker.add(
            files, output.namesFolder() ? out.resolve(InstanceFiles.nameOf(input) + ".json") : out);
      }
      files.commit();
    }
    maker.warnings().forEach(this::warn);
    note(maker.summary());
    return ExitCode.OK;
  }
}
