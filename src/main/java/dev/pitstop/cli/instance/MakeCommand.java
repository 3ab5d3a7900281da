package dev.pitstop.cli.instance;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.instance.InstanceWriter;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.suite.SuiteFile;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.NewFiles;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
public final class MakeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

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

  private final Map<String, Set<Path>> warnings = new LinkedHashMap<>();
  private String summary = "";

  @Override
  public Integer call() throws IOException {
    Path out = output.path();
    try (NewFiles files = output.files()) {
      if (Files.isDirectory(input)) {
        suite(files, out);
      } else if (out == null) {
        write(input, InstanceFiles.nameOf(input), Path.of(""), spec.commandLine().getOut());
      } else {
        boolean folder = output.namesFolder();
        add(files, input, folder ? out.resolve(InstanceFiles.nameOf(input) + ".json") : out);
      }
      files.commit();
    }
    warnings.forEach(this::warn);
    say(summary);
    return ExitCode.OK;
  }

  private void suite(NewFiles files, @Nullable Path out) {
    if (out == null || name != null || matrix != null) {
      throw new InputException(
          input + ": a folder needs --out FOLDER, and takes neither --name nor --matrix");
    }
    InstanceFolder folder = InstanceFolder.networks(input);
    String skipped = folder.skippedNote();
    if (folder.files().isEmpty()) {
      throw new InputException(
          input + ": holds no network" + (skipped == null ? "" : "; " + skipped));
    }
    OutputChecks.checkFolder(out);
    List<String> made = new ArrayList<>();
    for (Path network : folder.files()) {
      Path relative =
          input.relativize(network).resolveSibling(InstanceFiles.nameOf(network) + ".json");
      add(files, network, out.resolve(relative));
      made.add(slashes(relative));
    }
    String json =
        JsonText.pretty(
            members -> {
              members.writeStringField("format", SuiteFile.FORMAT);
              JsonText.texts(members, "instances", made);
            });
    Path suite = out.resolve("suite.json");
    files.add(suite, text -> text.write(json + "\n"));
    if (skipped != null) {
      say(skipped);
    }
    summary =
        "wrote " + made.size() + (made.size() == 1 ? " instance and " : " instances and ") + suite;
  }

  private void add(NewFiles files, Path network, Path target) {
    Path folder = target.resolveSibling(".");
    boolean device = Files.exists(target) && !Files.isRegularFile(target);
    List<Path> inputs = new ArrayList<>();
    for (OptionSpec option : spec.options()) {
      if (option.getValue() instanceof Path file) {
        inputs.add(file);
      }
    }
    // An instance may be changed in place, with --force.
    if (!network.toString().endsWith(".json")) {
      inputs.add(network);
    }
    OutputChecks.checkNotInput(target, inputs);
    files.add(
        target,
        text -> write(network, InstanceFiles.nameOf(device ? network : target), folder, text));
    summary = "wrote " + target + ": " + summary;
  }

  private void write(Path network, String usualName, Path folder, Writer text) throws IOException {
    LoadedNetwork loaded =
        LoadedNetwork.read(
            new NetworkSource(network, rule == null ? null : DistanceRule.named(rule), matrix));
    Map<String, String> notes = new LinkedHashMap<>();
    Map<String, String> pointer = new LinkedHashMap<>();
    if (link && loaded.isInstanceFile()) {
      throw new InputException(network + ": an instance cannot be pointed at; leave out --link");
    }
    Map<String, String> parts = link ? pointer : notes;
    parts.put("network", pathFrom(folder, network));
    if (matrix != null) {
      parts.put("matrix", pathFrom(folder, matrix));
    }
    DistanceRule used = loaded.distanceRule();
    if (used != null) {
      parts.put("distanceRule", used.toString());
    }
    Consumer<String> warn =
        warning -> warnings.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(network);
    Instance instance = options.on(loaded, name != null ? name : usualName, notes, warn);
    instance.warnings().forEach(warn);
    InstanceWriter.write(instance, notes, pointer, text);
    summary = describe(instance);
  }

  /** A link needs the way there. A note names the file alone, to be the same on every machine. */
  private String pathFrom(Path folder, Path file) throws IOException {
    if (!link) {
      return String.valueOf(file.getFileName());
    }
    Path from = folder.toRealPath();
    Path to = file.toRealPath();
    return slashes(from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to);
  }

  private static String slashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static String describe(Instance instance) {
    String customers = (instance.size() - 1) + " customers, ";
    if (instance.maintenance() == null) {
      return customers + "no maintenance";
    }
    List<String> names = instance.network().names();
    return customers
        + "capable nodes "
        + instance.capableNodes().stream()
            .map(node -> node + (names.isEmpty() ? "" : " " + UserText.quote(names.get(node))))
            .toList()
        + ", least cost "
        + instance.curve().minimum().toPlainString()
        + " at time "
        + instance.scale().format(instance.noStopLimit());
  }

  /** Said once, and in a folder with the networks that it is about. */
  private void warn(String warning, Set<Path> networks) {
    String more = networks.size() > 1 ? " and " + (networks.size() - 1) + " more" : "";
    String where = networks.contains(input) ? "" : networks.iterator().next() + more + ": ";
    say("warning: " + where + warning);
  }

  private void say(String line) {
    spec.commandLine().getErr().println(UserText.printable(line));
  }
}
