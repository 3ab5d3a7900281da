package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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

  @Option(names = "--paths", paramLabel = "M", description = "Simulated paths (default: 20000).")
  private int paths = SampledLife.DEFAULT_PATHS;

  @Option(names = "--seed", paramLabel = "N", description = "Their random seed (default: 0).")
  private long seed;

  @Mixin private CostOptions costs;

  @Option(
      names = "--time-scale",
      paramLabel = "S",
      description = "Units of route time in one unit of sensor time (default: 1).")
  private double timeScale = 1;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description =
          "Multiplies the cost rate; the mean life makes it the cost of a cycle (default: 1).")
  private @Nullable Double weight;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative error allowed in the cost table (default: 0.001).")
  private double tolerance = CostParameters.TOLERANCE;

  public CostParameters costParameters() {
    return costs.costParameters(timeScale, Objects.requireNonNullElse(weight, 1.0), tolerance);
  }

  public Readings readings(Path file, DegradationModel model, Consumer<String> warn) {
    Readings all = ReadingsFile.vehicle(file, model, unit, warn);
    return until == null ? all : all.until(until);
  }

  public Forecast forecast(DegradationModel model, Readings readings) {
    return Forecast.of(model, readings, paths, seed);
  }

  /** An unweighted rate is tiny beside a route's cost, and the plan then all but ignores it. */
  public Optional<String> advice(DegradationModel model) {
    return weight != null
        ? Optional.empty()
        : Optional.of(
            "no --weight: the curve is a cost per unit of sensor time; --weight "
                + NumberText.estimate(model.meanLife())
                + ", the mean life, makes it the cost of a cycle, to set against the route's");
  }
}
