package dev.pitstop.io.claim;

import dev.pitstop.io.result.OptionalFields;
import dev.pitstop.io.result.ResultJson;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.verify.Claim;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a result claims, each figure with the decimals that it was written with. */
public final class ClaimJson {
  /** Solvers write this, or infinity, for a figure that they do not have. */
  private static final BigDecimal INFINITE = new BigDecimal("1e100");

  static final List<String> CLAIMS =
      List.of("plan", "z", "upperBound", "lowerBound", "gap", "status", "instanceHash");
  static final List<String> PLAN = List.of("route", "maintenance", "duration");

  private ClaimJson() {}

  /** Reads a result. Any field may be left out, and the plan's fields may stand at the top. */
  public static StatedClaims read(Path file) {
    JsonValue json = JsonValue.read(file);
    if (json.find("format") != null) {
      json.requireFormat(ResultJson.FORMAT);
    }
    refuseRespelt(json, CLAIMS);
    JsonValue plan = json.find("route") != null ? json : json.find("plan");
    if (plan != null) {
      refuseRespelt(plan, PLAN);
    }
    OptionalFields fields = new OptionalFields(json);
    Claim claim =
        new Claim(
            plan == null ? null : ResultJson.readPlan(plan),
            plan == null ? figure(json.find("z")) : fields.get("z", JsonValue::decimal),
            figure(json.find("upperBound")),
            lowerBound(json.find("lowerBound")),
            figure(json.find("gap")),
            fields.get("status", ClaimJson::status),
            fields.get("instanceHash", JsonValue::text));
    StatedClaims statement = new StatedClaims(claim);
    ExtraResultKeys.read(json, plan, statement);
    ExtraResultKeys.readTrace(json.find("trace"), statement);
    if (statement.claim().equals(Claim.NONE)) {
      throw json.error(
          "there is nothing to check; a result has a \"plan\", a bound or a \"status\"");
    }
    return statement;
  }

  /** The keys that the reader of results passes over, and that may hold a claim. */
  public static List<String> unreadKeys(JsonValue result) {
    StatedClaims statement = new StatedClaims(Claim.NONE);
    ExtraResultKeys.read(result, result.find("plan"), statement);
    return Stream.concat(statement.aliases().stream(), statement.passedOver().stream()).toList();
  }

  /** The other readers of a result would pass over "lower_bound", so it is best put right. */
  private static void refuseRespelt(JsonValue object, List<String> keys) {
    object
        .members()
        .forEach(
            (given, value) -> {
              for (String key : keys) {
                if (!given.equals(key) && UserText.fold(given).equals(UserText.fold(key))) {
                  throw value.error("write this key as \"" + key + "\"");
                }
              }
            });
  }

  /** A word that is not understood could mean optimal, and must not pass unchecked. */
  private static String status(JsonValue value) {
    String word = value.text().strip().toUpperCase(Locale.ROOT);
    if (!Claim.STATUSES.contains(word)) {
      throw value.error(
          UserText.quote(value.text()) + " is no status; use " + String.join(", ", Claim.STATUSES));
    }
    return word;
  }

  /** An infinite lower bound says that no plan exists, which a plan beside it refutes. */
  static @Nullable BigDecimal lowerBound(@Nullable JsonValue value) {
    BigDecimal figure = figure(value);
    boolean infinite = figure == null && value != null && !value.numberText().matches("-.*|NaN");
    return infinite ? INFINITE : figure;
  }

  static @Nullable BigDecimal figure(@Nullable JsonValue value) {
    if (value == null || value.numberText().matches("NaN|[+-]?(Infinity|INF)")) {
      return null;
    }
    return value.decimal().abs().compareTo(INFINITE) >= 0 ? null : value.decimal();
  }
}
