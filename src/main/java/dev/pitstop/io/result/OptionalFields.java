package dev.pitstop.io.result;

import dev.pitstop.io.text.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of a JSON object, any of which may be left out or null, as may the object. */
final class OptionalFields {
  private final @Nullable JsonValue object;

  OptionalFields(@Nullable JsonValue object) {
    this.object = object;
  }

  /** A member as a reader makes it, or null. */
  <T> @Nullable T get(String key, Function<JsonValue, T> reader) {
    JsonValue member = object == null ? null : object.find(key);
    return member == null ? null : reader.apply(member);
  }

  /** A member as a reader makes it, or a default. */
  <T> T get(String key, Function<JsonValue, T> reader, T absent) {
    T value = get(key, reader);
    return value == null ? absent : value;
  }

  /** A text, or the empty one. */
  String text(String key) {
    return get(key, JsonValue::text, "");
  }

  @Nullable Double number(String key) {
    return get(key, JsonValue::number);
  }

  boolean flag(String key) {
    return get(key, JsonValue::bool, false);
  }

  /** The items of a list; none if it is left out. */
  <T> List<T> list(String key, Function<JsonValue, T> reader) {
    return get(key, JsonValue::list, List.<JsonValue>of()).stream().map(reader).toList();
  }

  /** The members of an object that are not null; none if it is left out. */
  <T> Map<String, T> map(String key, Function<JsonValue, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    get(key, JsonValue::members, Map.<String, JsonValue>of())
        .forEach(
            (name, value) -> {
              if (!value.isNull()) {
                values.put(name, reader.apply(value));
              }
            });
    return values;
  }
}
