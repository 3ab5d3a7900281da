package dev.pitstop.io.instance;

import dev.pitstop.io.network.NamedArrays;
import dev.pitstop.io.network.NetworkDraft;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A network in the JSON of OR-Tools' examples, or of MiniZinc's data. */
final class ForeignJson {
  private static final int HEAD = 1 << 18;
  private static final Pattern OURS =
      Pattern.compile("\"format\"\\s*+:\\s*+\"(sdm-|pitstop-)|\"(travelTimes|travelCostRate)\"");
  private static final Pattern TABLE_KEY = Pattern.compile("\"(\\w{1,30})\"\\s*+:\\s*+\\[\\s*+\\[");

  private ForeignJson() {}

  /** Whether JSON has no mark of our own, but a matrix or windows under a known name. */
  static boolean recognises(TextFile file) {
    if (OURS.matcher(file.head(1 << 10)).find()) {
      return false;
    }
    String head = file.head(HEAD);
    return !OURS.matcher(head).find()
        && TABLE_KEY
            .matcher(head)
            .results()
            .map(key -> key.group(1))
            .anyMatch(key -> NamedArrays.namesMatrix(key) || key.equals("time_windows"));
  }

  static NetworkDraft read(TextFile file, TimeReader times) {
    Map<String, JsonMatrix> matrices = new HashMap<>();
    List<String> keys =
        new ArrayList<>(List.of("time_matrix", "distance_matrix", "timeMatrix", "distanceMatrix"));
    for (Matcher key = TABLE_KEY.matcher(file.head(HEAD)); key.find(); ) {
      keys.add(key.group(1));
    }
    keys.stream()
        .filter(NamedArrays::namesMatrix)
        .forEach(key -> matrices.put(key, new JsonMatrix(file, key, times)));
    JsonValue root =
        InstanceJson.one(JsonValue.read(file, Map.<String, JsonValue.Streamed>copyOf(matrices)));
    NamedArrays entries = new NamedArrays(file, times);
    for (Map.Entry<String, JsonValue> member : root.members().entrySet()) {
      JsonValue value = member.getValue();
      InputValue name = new LiteralValue(member.getKey(), value::error);
      JsonMatrix matrix = matrices.get(member.getKey());
      if (matrix != null && value.isList()) {
        entries.addMatrix(name, matrix.square(value));
      } else if (!value.isNull()) {
        List<InputValue> values = new ArrayList<>();
        flatten(value, UserText.fold(member.getKey()).contains("window"), values);
        entries.add(name, values, 0);
      }
    }
    return entries.network();
  }

  private static void flatten(JsonValue value, boolean windows, List<InputValue> values) {
    if (!value.isList()) {
      boolean number = value.isNumber();
      String text =
          value.isObject() ? "{...}" : windows && value.isNull() ? "inf" : value.scalarText();
      values.add(
          new LiteralValue(number || !value.isText() ? text : UserText.quote(text), value::error));
      return;
    }
    for (JsonValue item : value.list()) {
      if (windows && item.isList() && item.list().size() != 2) {
        throw item.error(
            "a window has two numbers, not " + item.list().size() + "; write [opens, closes]");
      }
      flatten(item, windows, values);
    }
  }
}
