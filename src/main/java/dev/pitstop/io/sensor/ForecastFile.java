package dev.pitstop.io.sensor;

import dev.pitstop.io.text.JsonBinding;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.FleetForecast;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.prognostics.WienerProcess;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Forecasts as JSON: one vehicle's, with the cost curve that makes an instance, or a fleet's. */
public final class ForecastFile {
  public static final String FORMAT = "pitstop-forecast/1";

  private static final String FLEET_FORMAT = "pitstop-fleet/1";

  private record StoredFleet(
      String format,
      @Nullable String timeUnit,
      double plannedCost,
      double failureCost,
      double timeScale,
      double weight,
      List<StoredVehicle> vehicles,
      List<String> warnings) {}

  private record StoredVehicle(
      String unit,
      double age,
      @Nullable Double signal,
      boolean failed,
      @Nullable RemainingLife remainingLife,
      @Nullable BigDecimal tMin,
      @Nullable BigDecimal lambda,
      List<String> warnings) {
    static StoredVehicle of(FleetForecast.Vehicle vehicle) {
      Forecast forecast = vehicle.forecast();
      CostTable curve = vehicle.curve();
      return new StoredVehicle(
          vehicle.readings().unit(),
          vehicle.readings().age(),
          forecast == null ? null : forecast.condition().signal(),
          forecast != null && forecast.condition().failed(),
          forecast == null ? null : summary(forecast.life()),
          curve == null ? null : curve.cheapest().time(),
          curve == null ? null : curve.cheapest().cost(),
          vehicle.warnings());
    }
  }

  private record Stored(
      String format,
      String unit,
      double age,
      double signal,
      boolean failed,
      WienerProcess posterior,
      int paths,
      long seed,
      RemainingLife remainingLife,
      double plannedCost,
      double failureCost,
      double timeScale,
      double weight,
      BigDecimal tMin,
      BigDecimal lambda,
      double tableError,
      List<List<BigDecimal>> costCurve,
      List<String> warnings) {}

  private record RemainingLife(
      double median,
      double mean,
      Map<String, Double> quantiles,
      double horizon,
      double beyondHorizon) {}

  private ForecastFile() {}

  /** The file's text. Times of the life are the sensor's; those of the curve are the route's. */
  public static String text(
      Forecast forecast, CostParameters costParameters, CostTable table, List<String> warnings) {
    Stored stored =
        new Stored(
            FORMAT,
            forecast.unit(),
            forecast.condition().age(),
            forecast.condition().signal(),
            forecast.condition().failed(),
            forecast.condition().posterior(),
            forecast.paths(),
            forecast.seed(),
            summary(forecast.life()),
            costParameters.plannedCost(),
            costParameters.failureCost(),
            costParameters.timeScale(),
            costParameters.weight(),
            table.cheapest().time(),
            table.cheapest().cost(),
            table.error(),
            table.points().stream().map(point -> List.of(point.time(), point.cost())).toList(),
            warnings);
    return JsonBinding.pretty(stored) + "\n";
  }

  /**
   * A fleet's file.
   *
   * @param warnings those that hold for all its vehicles
   */
  public static String text(
      FleetForecast fleet,
      @Nullable DurationUnit timeUnit,
      CostParameters costParameters,
      List<String> warnings) {
    StoredFleet stored =
        new StoredFleet(
            FLEET_FORMAT,
            timeUnit == null ? null : timeUnit.label(),
            costParameters.plannedCost(),
            costParameters.failureCost(),
            costParameters.timeScale(),
            costParameters.weight(),
            fleet.vehicles().stream().map(StoredVehicle::of).toList(),
            warnings);
    return JsonBinding.pretty(stored) + "\n";
  }

  private static RemainingLife summary(SampledLife life) {
    Map<String, Double> quantiles = new LinkedHashMap<>();
    Forecast.CHANCES.forEach(chance -> quantiles.put(chance.toString(), life.quantile(chance)));
    return new RemainingLife(
        life.quantile(0.5), life.mean(), quantiles, life.horizon(), life.beyondHorizon());
  }
}
