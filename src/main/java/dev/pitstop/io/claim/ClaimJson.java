package dev.pitstop.io.claim;

import dev.pitstop.io.result.ResultReader;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Instance;
import dev.pitstop.verify.Claim;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a result file says, for {@code verify}: its claim, and any keys beside the format's. */
public final class ClaimJson {
  static final List<String> CLAIMS =
      List.of("plan", "z", "upperBound", "lowerBound", "gap", "status", "instanceHash");
  static final List<String> PLAN = List.of("route", "maintenance", "duration");

  private ClaimJson() {}

  /** Reads a result. Any field may be left out, and the plan's fields may stand at the top. */
  public static StatedClaims read(Instance instance, JsonValue json) {
    WrittenResult tour = asTour(json);
    return tour == null ? result(instance, json) : tour.on(instance);
  }

  /** What an object says, if its route is not where a result has it; else null. */
  static @Nullable WrittenResult asTour(JsonValue json) {
    JsonValue plan = json.find("plan");
    boolean result =
        json.find("route") != null
            || (plan != null && plan.isObject() && plan.find("route") != null);
    return result ? null : TourJson.read(json);
  }

  private static StatedClaims result(Instance instance, JsonValue json) {
    ResultReader reader = new ResultReader(json);
    refuseRespelt(json, CLAIMS);
    JsonValue plan = json.find("route") != null ? json : json.find("plan");
    if (plan != null) {
      refuseRespelt(plan, PLAN);
    }
    StatedClaims statement =
        json.find("format") == null
            ? ClaimInput.renumbered(instance, reader.claim(plan))
            : new StatedClaims(reader.claim(plan));
    ExtraResultKeys.read(json, plan, statement);
    ExtraResultKeys.readTrace(json.find("trace"), statement);
    if (statement.claim().equals(Claim.NONE)) {
      throw json.error(
          "there is nothing to check; a result has a \"plan\", a \"tour\", a bound or a \"status\"");
    }
    return statement;
  }

  /** The keys that the reader of results passes over, and that may hold a claim. */
  public static List<String> unreadKeys(JsonValue result) {
    StatedClaims statement = new StatedClaims(Claim.NONE);
    ExtraResultKeys.read(result, result.find("plan"), statement);
    return Stream.concat(statement.aliases().stream(), statement.passedOver().stream()).toList();
  }

  /** A report would pass over "lower_bound", so it is best put right. */
  private static void refuseRespelt(JsonValue object, List<String> keys) {
    for (String given : object.members().keySet()) {
      for (String key : keys) {
        if (!given.equals(key) && UserText.fold(given).equals(UserText.fold(key))) {
          throw object.get(given).error("write this key as \"" + key + "\"");
        }
      }
    }
  }
}
