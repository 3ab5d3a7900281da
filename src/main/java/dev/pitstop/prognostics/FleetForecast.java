package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forecasts of many vehicles under one model, the shortest median life first. */
public record FleetForecast(List<Vehicle> vehicles) {
  /**
   * One vehicle.
   *
   * @param forecast null if none can be made, and then a warning says why
   * @param curve null if it has no forecast or no cost curve
   */
  public record Vehicle(
      Readings readings,
      @Nullable Forecast forecast,
      @Nullable CostTable curve,
      List<String> warnings) {
    public Vehicle {
      warnings = List.copyOf(warnings);
    }

    /** Forecasts a vehicle. What would stop a single forecast must not hide the other vehicles. */
    public static Vehicle of(
        Readings readings,
        Function<Readings, Forecast> forecaster,
        CostParameters costParameters,
        List<String> earlierWarnings) {
      List<String> warnings = new ArrayList<>(earlierWarnings);
      Forecast forecast = null;
      CostTable curve = null;
      try {
        forecast = forecaster.apply(readings);
        curve = forecast.curve(costParameters);
        warnings.addAll(curve.warnings());
      } catch (InputException e) {
        warnings.add(String.valueOf(e.getMessage()));
      }
      return new Vehicle(readings, forecast, curve, warnings);
    }

    /** A quantile of the remaining life; infinite if there is no forecast. */
    public double lifeLeft(double chance) {
      return forecast == null ? Double.POSITIVE_INFINITY : forecast.life().quantile(chance);
    }
  }

  public FleetForecast {
    vehicles =
        vehicles.stream().sorted(Comparator.comparingDouble(one -> one.lifeLeft(0.5))).toList();
  }
}
