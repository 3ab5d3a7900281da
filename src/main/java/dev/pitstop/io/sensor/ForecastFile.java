package dev.pitstop.io.sensor;

import dev.pitstop.io.text.JsonBinding;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.prognostics.WienerProcess;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One vehicle's forecast as JSON, with the cost curve that an instance can be made from. */
public final class ForecastFile {
  public static final String FORMAT = "pitstop-forecast/1";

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

  private static RemainingLife summary(SampledLife life) {
    Map<String, Double> quantiles = new LinkedHashMap<>();
    Forecast.CHANCES.forEach(chance -> quantiles.put(chance.toString(), life.quantile(chance)));
    return new RemainingLife(
        life.quantile(0.5), life.mean(), quantiles, life.horizon(), life.beyondHorizon());
  }
}
