package dev.pitstop.io.result;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a result claims, and judges none of it. */
final class ResultReader {
  /** Solvers write 1e100, or infinity, for a bound that they do not have. */
  private static final double INFINITE = 1e100;

  private ResultReader() {}

  static Result read(JsonValue json) {
    if (json.find("format") != null) {
      json.requireFormat(ResultJson.FORMAT);
    } else if (Stream.of("status", "plan", "z", "upperBound", "lowerBound")
        .noneMatch(json.members()::containsKey)) {
      throw json.error("this is no result: it has no \"status\", \"plan\", \"z\" or bound");
    }
    OptionalFields fields = new OptionalFields(json);
    StatedPlan plan = fields.get("plan", ResultReader::plan);
    return new Result(
        new Result.Subject(
            fields.text("instance"),
            fields.text("instanceHash"),
            fields.get("customers", JsonValue::intValue, 0),
            fields.get("capableNodes", JsonValue::intValue, 0)),
        setup(fields, new OptionalFields(json.find("environment"))),
        fields.get("status", ResultReader::status, plan == null ? Status.UNKNOWN : Status.FEASIBLE),
        named(Limit.values(), fields.text("limit")).orElse(null),
        fields.get("error", JsonValue::text),
        new Result.Bounds(
            bound(json, "z"),
            bound(json, "upperBound"),
            bound(json, "lowerBound"),
            bound(json, "estimatedLowerBound"),
            bound(json, "gap")),
        fields.get("seconds", JsonValue::number, 0.0),
        plan,
        details(fields));
  }

  static StatedPlan plan(JsonValue json) {
    OptionalFields fields = new OptionalFields(json);
    return new StatedPlan(
        json.get("route").list().stream().map(JsonValue::intValue).toList(),
        fields.get(
            "maintenance",
            stop -> new StatedPlan.Stop(stop.get("node").intValue(), stop.get("start").decimal())),
        fields.get("duration", JsonValue::decimal));
  }

  private static @Nullable Double bound(JsonValue json, String key) {
    JsonValue value = json.find(key);
    if (value == null || !Character.isDigit(last(value.numberText()))) {
      return null;
    }
    double number = value.decimal().doubleValue();
    return Math.abs(number) >= INFINITE ? null : number;
  }

  private static char last(String text) {
    return text.charAt(text.length() - 1);
  }

  private static Status status(JsonValue json) {
    List<String> names = Arrays.stream(Status.values()).map(Status::name).toList();
    return named(Status.values(), json.text())
        .orElseThrow(
            () ->
                json.error(
                    UserText.quote(json.text())
                        + " is no status; use one of: "
                        + String.join(", ", names)));
  }

  private static <E extends Enum<E>> Optional<E> named(E[] values, String text) {
    return Arrays.stream(values).filter(e -> e.name().equalsIgnoreCase(text.strip())).findFirst();
  }

  private static Result.Setup setup(OptionalFields fields, OptionalFields machine) {
    return new Result.Setup(
        fields.text("solver"),
        fields.text("backend"),
        fields.text("backendVersion"),
        fields.map(
            "parameters", value -> value.isList() || value.isObject() ? "..." : value.scalarText()),
        fields.get("timeLimit", JsonValue::number, 0.0),
        fields.get("threads", JsonValue::intValue, 0),
        fields.get("seed", JsonValue::longValue, 0L),
        new Environment(
            machine.text("product"),
            machine.text("jvm"),
            machine.text("os"),
            machine.text("cpu"),
            machine.get("cores", JsonValue::intValue, 0)));
  }

  private static Result.Details details(OptionalFields fields) {
    return new Result.Details(
        fields.list("warnings", JsonValue::text),
        fields.list(
            "trace",
            point ->
                new Result.TracePoint(
                    point.get("time").number(), bound(point, "upper"), bound(point, "lower"))),
        fields.list(
            "iterations",
            step ->
                new Result.Iteration(
                    step.get("time").number(),
                    bound(step, "upper"),
                    bound(step, "lower"),
                    step.get("subintervals").intValue())),
        fields.list("tangents", ResultReader::tangent),
        fields.map("statistics", JsonValue::longValue));
  }

  private static Result.Tangent tangent(JsonValue line) {
    OptionalFields ends = new OptionalFields(line);
    return new Result.Tangent(
        ends.get("from", JsonValue::number, Double.NEGATIVE_INFINITY),
        ends.get("to", JsonValue::number, Double.POSITIVE_INFINITY),
        line.get("intercept").number(),
        line.get("slope").number());
  }
}
