package dev.pitstop.io.result;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import dev.pitstop.verify.Claim;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of the result format. It judges nothing. The same fields give a {@link Result},
 * with doubles, or a {@link Claim}, whose figures keep the decimals that they were written with.
 */
public final class ResultReader {
  /** Solvers write this, or infinity, for a figure that they do not have. */
  private static final BigDecimal INFINITE = new BigDecimal("1e100");

  private final JsonValue json;
  private final OptionalFields fields;

  /** Takes a result, which need not name its format. */
  public ResultReader(JsonValue json) {
    this.json = json.find("format") == null ? json : json.requireFormat(ResultJson.FORMAT);
    this.fields = new OptionalFields(json);
  }

  /**
   * What the result claims.
   *
   * @param plan the object that holds the route, or null
   */
  public Claim claim(@Nullable JsonValue plan) {
    return new Claim(
        plan == null ? null : plan(plan),
        plan == null ? figure(json.find("z")) : fields.get("z", JsonValue::decimal),
        figure(json.find("upperBound")),
        lowerBound(json.find("lowerBound")),
        figure(json.find("gap")),
        fields.get("status", word -> status(word).name()),
        fields.get("instanceHash", JsonValue::text));
  }

  Result result() {
    if (json.find("format") == null
        && Stream.of("status", "plan", "z", "upperBound", "lowerBound")
            .noneMatch(json.members()::containsKey)) {
      throw json.error("this is no result: it has no \"status\", \"plan\", \"z\" or bound");
    }
    StatedPlan plan = fields.get("plan", ResultReader::plan);
    return new Result(
        subject(),
        setup(),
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
        details());
  }

  /** The fields that say which instance the run is on. */
  public Result.Subject subject() {
    return new Result.Subject(
        fields.text("instance"),
        fields.text("instanceHash"),
        fields.get("customers", JsonValue::intValue, 0),
        fields.get("capableNodes", JsonValue::intValue, 0));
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

  /** A figure, or null for one that is absent or infinite. */
  public static @Nullable BigDecimal figure(@Nullable JsonValue value) {
    if (value == null) {
      return null;
    }
    String text = value.numberText();
    if (!Character.isDigit(text.charAt(text.length() - 1))) {
      return null;
    }
    BigDecimal figure = value.decimal();
    return figure.abs().compareTo(INFINITE) >= 0 ? null : figure;
  }

  /** An infinite lower bound claims that no plan exists, which a plan beside it refutes. */
  public static @Nullable BigDecimal lowerBound(@Nullable JsonValue value) {
    BigDecimal figure = figure(value);
    boolean infinite = figure == null && value != null && !value.numberText().matches("-.*|NaN");
    return infinite ? INFINITE : figure;
  }

  private static @Nullable Double bound(JsonValue json, String key) {
    BigDecimal figure = figure(json.find(key));
    return figure == null ? null : figure.doubleValue();
  }

  /** A word that is not understood could mean optimal, and must not pass unchecked. */
  private static Status status(JsonValue word) {
    Optional<Status> status = named(Status.values(), word.text());
    if (status.isEmpty()) {
      throw word.error(
          UserText.quote(word.text())
              + " is no status; use one of: "
              + String.join(", ", Claim.STATUSES));
    }
    return status.get();
  }

  private static <E extends Enum<E>> Optional<E> named(E[] values, String text) {
    return Arrays.stream(values).filter(e -> e.name().equalsIgnoreCase(text.strip())).findFirst();
  }

  /** The fields that say how the run is set up. */
  public Result.Setup setup() {
    OptionalFields machine = new OptionalFields(json.find("environment"));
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

  private Result.Details details() {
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
