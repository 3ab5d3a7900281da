package dev.pitstop.io.result;

import static dev.pitstop.io.text.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a result's fields, those that people look for first. */
final class ResultWriter {
  private ResultWriter() {}

  static void write(JsonGenerator json, Result result) throws IOException {
    Result.Bounds bounds = result.bounds();
    Limit limit = result.limit();
    json.writeStringField("format", ResultJson.FORMAT);
    json.writeStringField("instance", result.subject().name());
    json.writeStringField("solver", result.setup().solver());
    json.writeStringField("status", result.status().name());
    number(json, "z", bounds.z());
    number(json, "upperBound", bounds.upperBound());
    number(json, "lowerBound", bounds.lowerBound());
    number(json, "estimatedLowerBound", bounds.estimatedLowerBound());
    number(json, "gap", bounds.gap());
    number(json, "seconds", result.seconds());
    json.writeStringField("limit", limit == null ? null : limit.name());
    json.writeStringField("error", result.error());
    plan(json, result.plan());
    text(json, "instanceHash", result.subject().hash());
    json.writeNumberField("customers", result.subject().customers());
    json.writeNumberField("capableNodes", result.subject().capableNodes());
    setup(json, result.setup());
    details(json, result.details());
  }

  private static void plan(JsonGenerator json, @Nullable StatedPlan plan) throws IOException {
    if (plan == null) {
      json.writeNullField("plan");
      return;
    }
    json.writeObjectFieldStart("plan");
    json.writeArrayFieldStart("route");
    for (int node : plan.route()) {
      json.writeNumber(node);
    }
    json.writeEndArray();
    StatedPlan.Stop stop = plan.maintenance();
    if (stop == null) {
      json.writeNullField("maintenance");
    } else {
      json.writeObjectFieldStart("maintenance");
      json.writeNumberField("node", stop.node());
      json.writeNumberField("start", stop.start());
      json.writeEndObject();
    }
    json.writeNumberField("duration", plan.duration());
    json.writeEndObject();
  }

  private static void setup(JsonGenerator json, Result.Setup setup) throws IOException {
    text(json, "backend", setup.backend());
    text(json, "backendVersion", setup.backendVersion());
    JsonText.texts(json, "parameters", setup.parameters());
    number(json, "timeLimit", setup.timeLimit() > 0 ? setup.timeLimit() : null);
    json.writeNumberField("threads", setup.threads());
    json.writeNumberField("seed", setup.seed());
    Environment environment = setup.environment();
    json.writeObjectFieldStart("environment");
    text(json, "product", environment.product());
    text(json, "jvm", environment.jvm());
    text(json, "os", environment.os());
    text(json, "cpu", environment.cpu());
    json.writeNumberField("cores", environment.cores());
    json.writeEndObject();
  }

  private static void details(JsonGenerator json, Result.Details details) throws IOException {
    JsonText.texts(json, "warnings", details.warnings());
    json.writeObjectFieldStart("statistics");
    for (Map.Entry<String, Long> count : details.statistics().entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("trace");
    for (Result.TracePoint point : details.trace()) {
      startPoint(json, point.time(), point.upper(), point.lower());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("iterations");
    for (Result.Iteration step : details.iterations()) {
      startPoint(json, step.time(), step.upper(), step.lower());
      json.writeNumberField("subintervals", step.subintervals());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("tangents");
    for (Result.Tangent line : details.tangents()) {
      json.writeStartObject();
      number(json, "from", line.from());
      number(json, "to", line.to());
      number(json, "intercept", line.intercept());
      number(json, "slope", line.slope());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void startPoint(
      JsonGenerator json, double time, @Nullable Double upper, @Nullable Double lower)
      throws IOException {
    json.writeStartObject();
    number(json, "time", time);
    number(json, "upper", upper);
    number(json, "lower", lower);
  }

  private static void text(JsonGenerator json, String key, String value) throws IOException {
    json.writeStringField(key, value.isEmpty() ? null : value);
  }
}
