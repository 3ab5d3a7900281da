package dev.pitstop.io.sensor;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.text.NumberText;
import java.io.IOException;
import java.util.List;

/** One vehicle's forecast as JSON, with the cost curve that an instance can be made from. */
public final class ForecastFile {
  public static final String FORMAT = "pitstop-forecast/1";

  private ForecastFile() {}

  /** The file's text. Times of the life are the sensor's; those of the curve are the route's. */
  public static String text(
      Forecast forecast, CostParameters pricing, CostTable table, List<String> warnings) {
    return JsonText.pretty(
            json -> {
              json.writeStringField("format", FORMAT);
              json.writeStringField("unit", forecast.unit());
              json.writeNumberField("age", forecast.condition().age());
              json.writeNumberField("signal", forecast.condition().signal());
              json.writeBooleanField("failed", forecast.condition().failed());
              ModelFile.write(json, "posterior", forecast.condition().posterior());
              json.writeNumberField("paths", forecast.paths());
              json.writeNumberField("seed", forecast.seed());
              write(json, forecast.life());
              json.writeNumberField("plannedCost", pricing.plannedCost());
              json.writeNumberField("failureCost", pricing.failureCost());
              json.writeNumberField("timeScale", pricing.timeScale());
              json.writeNumberField("weight", pricing.weight());
              write(json, table);
              JsonText.texts(json, "warnings", warnings);
            })
        + "\n";
  }

  private static void write(JsonGenerator json, SampledLife life) throws IOException {
    json.writeObjectFieldStart("remainingLife");
    JsonText.number(json, "median", life.quantile(0.5));
    json.writeNumberField("mean", life.mean());
    json.writeObjectFieldStart("quantiles");
    for (double chance : Forecast.CHANCES) {
      JsonText.number(json, NumberText.estimate(chance), life.quantile(chance));
    }
    json.writeEndObject();
    json.writeNumberField("horizon", life.horizon());
    json.writeNumberField("beyondHorizon", life.beyondHorizon());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, CostTable table) throws IOException {
    json.writeNumberField("tMin", table.cheapest().time());
    json.writeNumberField("lambda", table.cheapest().cost());
    json.writeNumberField("tableError", table.error());
    json.writeArrayFieldStart("costCurve");
    for (CostTable.Point point : table.points()) {
      json.writeStartArray();
      json.writeNumber(point.time());
      json.writeNumber(point.cost());
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
