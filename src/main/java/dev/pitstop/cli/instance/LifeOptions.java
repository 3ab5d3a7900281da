package dev.pitstop.cli.instance;

import dev.pitstop.cli.sensor.ForecastOptions;
import dev.pitstop.generate.CurveRecipe.Source;
import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.NamedLife;
import dev.pitstop.prognostics.SampledLife;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      List.of(
          "--model",
          "--readings",
          "--unit",
          "--until",
          "--paths",
          "--seed",
          "--unit-column",
          "--time-column",
          "--wide",
          "--age-from",
          "--as-read");
  private static final List<String> PRICING =
      List.of(
          "--planned-cost",
          "--failure-cost",
          "--sensor-unit",
          "--route-unit",
          "--time-scale",
          "--weight",
          "--tolerance");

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

  @Mixin private ForecastOptions options;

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

  /** The curve, or null if no life is given. */
  @Nullable Source source() {
    if (life == null && model == null) {
      return null;
    }
    if (life != null) {
      if (age == null) {
        throw new InputException("--life needs the vehicle's age; add --age T, or --age 0 if new");
      }
      LifeDistribution left = NamedLife.parse(life);
      double now = age;
      CostTable table =
          CostTable.of(
              left, now, options.costParameters(null, () -> now + SampledLife.evenly(left).mean()));
      return Source.of(table, describe(), List.of(), options.routeUnit(), null, null);
    }
    if (readings == null) {
      throw new InputException("--model needs the vehicle's readings; add --readings FILE");
    }
    List<String> warnings = new ArrayList<>();
    DegradationModel fitted = ModelFile.read(Objects.requireNonNull(model), warnings::add);
    CostParameters costParameters = options.costParameters(fitted.timeUnit(), fitted::meanLife);
    CostTable table =
        options
            .forecast(fitted, options.readings(readings, fitted, warnings::add))
            .curve(costParameters);
    return Source.of(
        table,
        describe(),
        warnings,
        options.routeUnit(),
        options.timeAdvice(fitted).orElse(null),
        options.weightAdvice(fitted).orElse(null));
  }

  /** The options given, as they were typed, but with files by name alone. */
  private String describe() {
    return Stream.of(LIFE, MODEL, PRICING)
        .flatMap(List::stream)
        .map(command.commandLine().getParseResult()::matchedOption)
        .filter(Objects::nonNull)
        .map(
            option ->
                option.longestName() + (option.typeInfo().isBoolean() ? "" : " " + shown(option)))
        .collect(Collectors.joining(" "));
  }

  private static String shown(OptionSpec option) {
    Object value = option.getValue();
    return value instanceof Path file
        ? String.valueOf(file.getFileName())
        : option.originalStringValues().get(0);
  }
}
