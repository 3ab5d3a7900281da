package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.FleetForecast;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How one vehicle's readings become a cost curve, in {@code forecast} and {@code make} alike. */
public final class ForecastOptions {
  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "The vehicle, if the readings are of several.")
  private @Nullable String unit;

  @Option(names = "--until", paramLabel = "T", description = "Use no reading after time T.")
  private @Nullable Double until;

  @Option(
      names = "--paths",
      paramLabel = "M",
      description = "Simulated paths (default: 20000; for a fleet, the closed form).")
  private @Nullable Integer paths;

  @Option(names = "--seed", paramLabel = "N", description = "Their random seed (default: 0).")
  private long seed;

  @Mixin private CostOptions costs;

  @Mixin private TimeScaleOptions units;

  @Mixin private LayoutOptions table;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative error allowed in the cost table (default: 0.001).")
  private double tolerance = CostParameters.TOLERANCE;

  /**
   * The parameters of a curve.
   *
   * @param known the unit of the life's times, or null
   * @param meanLife is asked only if it is to be the weight
   */
  public CostParameters costParameters(@Nullable DurationUnit known, DoubleSupplier meanLife) {
    if (units.routeUnit() != null && units.hasTimeScale()) {
      throw new InputException("--time-scale and --route-unit both set the time scale; keep one");
    }
    Double weight = units.fixedWeight();
    if (weight == null) {
      weight = units.hasWeight() ? meanLife.getAsDouble() : 1;
    }
    return costs.costParameters(
        Objects.requireNonNullElse(units.timeScale(known), 1.0), weight, tolerance);
  }

  /** The unit of route time, if it was said. */
  public @Nullable DurationUnit routeUnit() {
    return units.routeUnit();
  }

  public Readings readings(Path file, DegradationModel model, Consumer<String> warn) {
    return ReadingsFile.vehicle(file, model, table.layout(), unit, until, warn);
  }

  public Forecast forecast(DegradationModel model, Readings readings) {
    return Forecast.of(
        model, readings, Objects.requireNonNullElse(paths, SampledLife.DEFAULT_PATHS), seed);
  }

  FleetForecast fleet(
      Path file, DegradationModel model, CostParameters costParameters, Consumer<String> warn) {
    if (unit != null) {
      throw new InputException("--fleet takes every vehicle, and --unit only one; keep one");
    }
    if (paths != null) {
      SampledLife.checkPaths(paths);
    }
    Function<Readings, Forecast> forecaster =
        readings ->
            paths == null ? Forecast.closedForm(model, readings) : forecast(model, readings);
    return new FleetForecast(
        ReadingsFile.fleet(file, model, table.layout(), until, warn).stream()
            .map(
                log ->
                    FleetForecast.Vehicle.of(
                        log.readings(), forecaster, costParameters, log.warnings()))
            .toList());
  }

  /** Unsaid units would turn hours into minutes, and the plan would stop 60 times too soon. */
  public Optional<String> timeAdvice(DegradationModel model) {
    return units.warning(model.timeUnit());
  }

  /** An unweighted rate is tiny beside a route's cost, and the plan then all but ignores it. */
  public Optional<String> weightAdvice(DegradationModel model) {
    return units.hasWeight()
        ? Optional.empty()
        : Optional.of(
            "no --weight: the curve is a cost per unit of sensor time, which a plan all but ignores; --weight mean-life, here "
                + NumberText.estimate(model.meanLife())
                + ", makes it the cost of a cycle, to set against the route's");
  }
}
