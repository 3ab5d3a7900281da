package dev.pitstop.io.claim;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.UserText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Another program's JSON, which has its route under "tour" or the like, and not under "route". */
final class TourJson {
  private static final Set<String> HOLDERS =
      Set.of("plan", "solution", "result", "best", "bestsolution");
  private static final Set<String> OTHER_ROUTE_KEYS = Set.of("path", "solution", "bestsolution");

  private final WrittenResult result = new WrittenResult();
  private boolean found;

  private TourJson() {}

  /** What an object says, or null if it has no such route. */
  static @Nullable WrittenResult read(JsonValue json) {
    if (!hasRoute(json) && json.members().entrySet().stream().noneMatch(TourJson::holdsRoute)) {
      return null;
    }
    TourJson reader = new TourJson();
    reader.object("", json);
    return reader.result;
  }

  private static boolean holdsRoute(Map.Entry<String, JsonValue> member) {
    return HOLDERS.contains(UserText.fold(member.getKey()))
        && member.getValue().isObject()
        && hasRoute(member.getValue());
  }

  private static boolean hasRoute(JsonValue object) {
    return object.members().entrySet().stream().anyMatch(TourJson::isRoute);
  }

  private static boolean isRoute(Map.Entry<String, JsonValue> member) {
    JsonValue value = member.getValue();
    return ResultLabel.of(member.getKey()) == ResultLabel.ROUTE
        ? value.isList() || value.isText()
        : value.isList() && OTHER_ROUTE_KEYS.contains(UserText.fold(member.getKey()));
  }

  private void object(String prefix, JsonValue object) {
    for (Map.Entry<String, JsonValue> member : object.members().entrySet()) {
      String key = member.getKey();
      JsonValue value = member.getValue();
      if (!found && isRoute(member)) {
        found = true;
        result.route(nodes(value));
      } else if (!found && prefix.isEmpty() && holdsRoute(member)) {
        object(key + ".", value);
      } else if (key.equals("maintenance") && (value.isNull() || value.isObject())) {
        stop(prefix, value);
      } else if (ClaimKey.named(key) == ClaimKey.HASH && value.isText()) {
        result.hash(value.text());
      } else if (!value.isNull() && !take(prefix + key, ResultLabel.of(key), value)) {
        result.passOver(prefix + key);
      }
    }
  }

  private void stop(String prefix, JsonValue stop) {
    if (stop.isNull()) {
      result.stop(null, null);
      return;
    }
    result.stop(stop.get("node").intValue(), stop.find("start", JsonValue::decimal));
    stop.members().keySet().stream()
        .filter(key -> !key.equals("node") && !key.equals("start"))
        .forEach(key -> result.passOver(prefix + "maintenance." + key));
  }

  private boolean take(String path, @Nullable ResultLabel label, JsonValue value) {
    if (label == null || label == ResultLabel.ROUTE || value.isList() || value.isObject()) {
      return false;
    }
    if (label != ResultLabel.INSTANCE && label != ResultLabel.METHOD) {
      result.put(path, label, new LiteralValue(value.scalarText(), value::error));
    }
    return true;
  }

  /** Programs for several vehicles write a list of routes, also when there is one. */
  private static List<Integer> nodes(JsonValue route) {
    if (route.isText()) {
      return RouteText.nodes(route);
    }
    List<JsonValue> items = route.list();
    if (!items.isEmpty() && items.stream().allMatch(JsonValue::isList)) {
      List<JsonValue> used = items.stream().filter(one -> !one.list().isEmpty()).toList();
      if (used.size() > 1) {
        throw route.error("there are " + used.size() + " routes, but a plan is for one vehicle");
      }
      items = used.isEmpty() ? List.of() : used.get(0).list();
    }
    if (items.isEmpty()) {
      throw route.error("the route is empty; list the nodes, as in [0, 3, 1, 2, 0]");
    }
    return items.stream().map(item -> RouteText.node(item.scalarText(), item::error)).toList();
  }
}
