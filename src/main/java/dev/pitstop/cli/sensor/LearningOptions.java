package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.ModelFamily;
import dev.pitstop.prognostics.Readings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How histories are read and fitted, for every command that learns from them. */
final class LearningOptions {
  @Option(
      names = "--threshold",
      paramLabel = "X",
      description =
          "The signal at failure (default: each unit fails at its last reading, and the median of those is taken).")
  private @Nullable Double threshold;

  @Option(
      names = "--censored",
      paramLabel = "UNIT",
      split = ",",
      description = "Units that did not fail; needed only without --threshold.")
  private List<String> censored = new ArrayList<>();

  @Option(
      names = "--sensors",
      paramLabel = "COLUMN",
      split = ",",
      description = "The columns to use (default: 'signal', or else all that hold numbers).")
  private List<String> sensors = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "linear, exponential, power or exponential-from-start (default: chosen by leave-one-unit-out).")
  private @Nullable String model;

  @Option(names = "--power", paramLabel = "P", description = "Fix the power; 0 is plain ln D.")
  private @Nullable Double power;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Thin each unit to N steps to estimate the noise (default: chosen).")
  private @Nullable Integer steps;

  @Option(
      names = "--smoothing",
      paramLabel = "T",
      description = "Read a level from the readings within time T; 0 for none (default: chosen).")
  private @Nullable Double smoothing;

  /** The options as the user gave them. */
  FitOptions given() {
    return withDefault(null);
  }

  /** The options, with a threshold for when the user gave none. */
  FitOptions withDefault(@Nullable Double knownThreshold) {
    return new FitOptions(
        threshold != null ? threshold : knownThreshold,
        Set.copyOf(censored),
        model == null ? null : ModelFamily.labelled(model),
        power,
        steps,
        smoothing);
  }

  List<Readings> read(List<Path> files, Consumer<String> warn) {
    return ReadingsFile.histories(files, sensors, warn);
  }

  /** The files without their folders, which are no part of a result. */
  static List<String> names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
  }
}
