package dev.pitstop.cli;

import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.NamedLife;
import dev.pitstop.prognostics.Pricing;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SampledLife;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A cost curve for {@code make} from a remaining life, named or forecast. */
final class LifeOptions {
  private static final List<String> LIFE = List.of("--life", "--age");
  private static final List<String> MODEL =
      List.of("--model", "--readings", "--unit", "--until", "--paths", "--seed");
  private static final List<String> PRICING =
      List.of("--planned-cost", "--failure-cost", "--time-scale", "--weight", "--tolerance");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--life",
      paramLabel = "NAME:X,..",
      description =
          "Or the curve of a remaining life: weibull:SHAPE,SCALE, lognormal:MEDIAN,SIGMA,"
              + " inverse-gaussian:MEAN,SHAPE, gamma:SHAPE,SCALE or exponential:MEAN.")
  private @Nullable String life;

  @Option(names = "--age", paramLabel = "T", description = "The vehicle's age now, for --life.")
  private @Nullable Double age;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Or the curve forecast from this model, which fit writes, and --readings.")
  private @Nullable Path model;

  @Option(names = "--readings", paramLabel = "FILE", description = "The vehicle's readings.")
  private @Nullable Path readings;

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "Which vehicle, if there are several.")
  private @Nullable String unit;

  @Option(names = "--until", paramLabel = "T", description = "Leave out readings later than T.")
  private @Nullable Double until;

  @Option(names = "--paths", paramLabel = "M", description = "Paths to simulate, as in forecast.")
  private int paths = SampledLife.DEFAULT_PATHS;

  @Option(names = "--seed", paramLabel = "N", description = "Their seed (default 0).")
  private long seed;

  @Mixin private CostOptions costs;

  @Option(
      names = "--time-scale",
      paramLabel = "S",
      description = "Route time per unit of life (default 1).")
  private double timeScale = 1;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "Turns the cost rate into money (default 1).")
  private double weight = 1;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The curve's relative error (default 0.001).")
  private double tolerance = Pricing.TOLERANCE;

  /** Whether a life is given. An option that would have no effect is an error. */
  boolean isAsked() {
    if (life != null && model != null) {
      throw new InputException("--life and --model both give the curve; keep one");
    }
    boolean asked = life != null || model != null;
    onlyWith(life != null, "--life", LIFE);
    onlyWith(model != null, "--model", MODEL);
    onlyWith(asked, "--life or --model", PRICING);
    return asked;
  }

  private void onlyWith(boolean present, String needed, List<String> options) {
    for (String option : options) {
      if (!present && command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " has no effect without " + needed + "; leave it out");
      }
    }
  }

  CostTable table(Consumer<String> warn) {
    Pricing pricing = costs.pricing(timeScale, weight, tolerance);
    if (life != null) {
      if (age == null) {
        throw new InputException("--life needs the vehicle's age; add --age T, or --age 0 if new");
      }
      return CostTable.of(NamedLife.parse(life), age, pricing);
    }
    if (readings == null) {
      throw new InputException("--model needs the vehicle's readings; add --readings FILE");
    }
    DegradationModel fitted = ModelFile.read(Objects.requireNonNull(model), warn);
    Readings seen = ReadingsFile.vehicle(readings, fitted, unit, warn);
    return Forecast.of(fitted, until == null ? seen : seen.until(until), paths, seed)
        .curve(pricing);
  }

  /** The options given, as they were typed, but with files by name alone. */
  String describe() {
    return Stream.of(LIFE, MODEL, PRICING)
        .flatMap(List::stream)
        .map(command.commandLine().getParseResult()::matchedOption)
        .filter(Objects::nonNull)
        .map(option -> option.longestName() + " " + shown(option))
        .collect(Collectors.joining(" "));
  }

  private static String shown(OptionSpec option) {
    Object value = option.getValue();
    return value instanceof Path file
        ? String.valueOf(file.getFileName())
        : option.originalStringValues().get(0);
  }
}
