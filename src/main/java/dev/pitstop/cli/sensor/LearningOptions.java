package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.LifeRegression;
import dev.pitstop.prognostics.ModelFamily;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.ReadingsScreening;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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
      description =
          "The columns to use, by heading or position (default: 'signal', or else all that are sensors).")
  private List<String> sensors = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "linear, exponential, power, exponential-from-start or regression (default: chosen on held-out units).")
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

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Hold the units out in K groups (default: one by one, or 10 groups for large histories).")
  private @Nullable Integer folds;

  @Mixin private LayoutOptions table;

  /** The options as the user gave them. */
  FitOptions given() {
    return withDefault(null);
  }

  /** The options, with a threshold for when the user gave none. */
  FitOptions withDefault(@Nullable Double knownThreshold) {
    boolean regression = LifeRegression.LABEL.equalsIgnoreCase(model);
    return new FitOptions(
        threshold != null ? threshold : knownThreshold,
        Set.copyOf(censored),
        model == null || regression ? null : ModelFamily.labelled(model),
        regression,
        power,
        steps,
        smoothing);
  }

  ReadingsFile.Histories read(List<Path> files, Consumer<String> warn) {
    FitOptions options = given();
    ReadingsFile.Histories read = ReadingsFile.histories(files, sensors, table.layout(), warn);
    return new ReadingsFile.Histories(
        ReadingsScreening.startingHealthy(read.units(), options, warn), read.timeUnit());
  }

  HeldOutFits fit(List<Readings> units, FitOptions options) {
    return folds == null ? new HeldOutFits(units, options) : new HeldOutFits(units, options, folds);
  }

  /** The files without their folders, which are no part of a result. */
  static List<String> names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).toList();
  }
}
