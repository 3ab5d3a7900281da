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
public final class ResultWriter {
  private ResultWriter() {}

  static void write(JsonGenerator json, Result result) throws IOException {
    Result.Bounds bounds = result.bounds();
    Limit limit = result.limit();
    json.writeStringField("format", ResultJson.FORMAT);
    names(json, result.subject(), result.setup());
    json.writeStringField("status", result.status().name());
    number(json, "z", bounds.z());
    number(json, "upperBound", bounds.upperBound());
    number(json, "lowerBound", bounds.lowerBound());
    number(json, "estimatedLowerBound", bounds.estimatedLowerBound());
    number(json, "gap", bounds.gap());
    number(json, "seconds", result.seconds());
    json.writeStringField("limit", limit == null ? null : limit.name());
    json.writeStringField("error", result.error());
    JsonText.object(json, "plan", result.plan(), ResultWriter::plan);
    setup(json, result.subject(), result.setup());
    details(json, result.details());
  }

  /** Writes the fields that are known before a run starts into an open object. */
  public static void writeInput(JsonGenerator json, Result.Subject subject, Result.Setup setup)
      throws IOException {
    names(json, subject, setup);
    setup(json, subject, setup);
  }

  private static void names(JsonGenerator json, Result.Subject subject, Result.Setup setup)
      throws IOException {
    json.writeStringField("instance", subject.name());
    json.writeStringField("solver", setup.solver());
  }

  private static void plan(JsonGenerator json, StatedPlan plan) throws IOException {
    json.writeArrayFieldStart("route");
    for (int node : plan.route()) {
      json.writeNumber(node);
    }
    json.writeEndArray();
    JsonText.object(json, "maintenance", plan.maintenance(), ResultWriter::stop);
    json.writeNumberField("duration", plan.duration());
  }

  private static void stop(JsonGenerator json, StatedPlan.Stop stop) throws IOException {
    json.writeNumberField("node", stop.node());
    json.writeNumberField("start", stop.start());
  }

  private static void setup(JsonGenerator json, Result.Subject subject, Result.Setup setup)
      throws IOException {
    text(json, "instanceHash", subject.hash());
    json.writeNumberField("customers", subject.customers());
    json.writeNumberField("capableNodes", subject.capableNodes());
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
    JsonText.objects(
        json, "trace", details.trace(), (out, at) -> point(out, at.time(), at.upper(), at.lower()));
    JsonText.objects(json, "iterations", details.iterations(), ResultWriter::iteration);
    JsonText.objects(json, "tangents", details.tangents(), ResultWriter::tangent);
  }

  private static void iteration(JsonGenerator json, Result.Iteration step) throws IOException {
    point(json, step.time(), step.upper(), step.lower());
    json.writeNumberField("subintervals", step.subintervals());
  }

  private static void tangent(JsonGenerator json, Result.Tangent line) throws IOException {
    number(json, "from", line.from());
    number(json, "to", line.to());
    number(json, "intercept", line.intercept());
    number(json, "slope", line.slope());
  }

  private static void point(
      JsonGenerator json, double time, @Nullable Double upper, @Nullable Double lower)
      throws IOException {
    number(json, "time", time);
    number(json, "upper", upper);
    number(json, "lower", lower);
  }

  private static void text(JsonGenerator json, String key, String value) throws IOException {
    json.writeStringField(key, value.isEmpty() ? null : value);
  }
}
