package dev.pitstop.io.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value whose errors name the file, the line, the key and the fix. A repeated key is an
 * error; {@link #allowOnly} makes a misspelt one an error too. Python's NaN and Infinity are parsed
 * as numbers, which {@link #decimal()} then refuses with their place.
 */
public final class JsonValue implements InputValue {
  /** Takes over one large member of the top object, so that no tree is built for it. */
  @FunctionalInterface
  public interface Streamed {
    /** Called at the value's first token; must return at its last. */
    void read(JsonParser parser) throws IOException;
  }

  private final Path file;
  private final long line;
  private final @Nullable JsonValue parent;
  private final String step;
  private final JsonToken kind;
  private final String text;
  // Filled by JsonTree before the value is handed out.
  List<JsonValue> items = List.of();
  Map<String, JsonValue> members = Map.of();

  JsonValue(
      Path file, long line, @Nullable JsonValue parent, String step, JsonToken kind, String text) {
    this.file = file;
    this.line = line;
    this.parent = parent;
    this.step = step;
    this.kind = kind;
    this.text = text;
  }

  /** Parses a file that holds one JSON value. */
  public static JsonValue read(Path file) {
    return read(TextFile.of(file), Map.of());
  }

  /** Parses a file, leaving the named members of the top object to their own readers. */
  public static JsonValue read(TextFile file, Map<String, Streamed> streamed) {
    try {
      return new JsonTree(file.path(), 1, streamed).parse(file.reader());
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Parses text that starts at a line (from 1) of a file, such as one line of a JSONL file. */
  public static JsonValue parse(String text, Path file, long line) {
    return new JsonTree(file, line, Map.of()).parse(new StringReader(text));
  }

  /** The line of the file in which it starts, from 1. */
  public long line() {
    return line;
  }

  public boolean isNull() {
    return kind == JsonToken.VALUE_NULL;
  }

  public boolean isNumber() {
    return kind.isNumeric();
  }

  public boolean isText() {
    return kind == JsonToken.VALUE_STRING;
  }

  public boolean isBoolean() {
    return kind.isBoolean();
  }

  public boolean isList() {
    return kind == JsonToken.START_ARRAY;
  }

  public boolean isObject() {
    return kind == JsonToken.START_OBJECT;
  }

  /** The value of a string. */
  @Override
  public String text() {
    expect(isText(), "text in double quotes");
    return text;
  }

  /** A string, number, boolean or null as it was written, without quotes. */
  public String scalarText() {
    expect(kind.isScalarValue(), "a single value");
    return text;
  }

  @Override
  public String numberText() {
    expect(isNumber(), "a number without quotes");
    return text;
  }

  public boolean bool() {
    expect(isBoolean(), "true or false");
    return kind == JsonToken.VALUE_TRUE;
  }

  /** The items of a list. */
  public List<JsonValue> list() {
    expect(isList(), "a list in [ ]");
    return Collections.unmodifiableList(items);
  }

  /** The members of an object, in the file's order. */
  public Map<String, JsonValue> members() {
    expect(isObject(), "an object in { }");
    return Collections.unmodifiableMap(members);
  }

  /** A member that must be there; it may be JSON's null. */
  public JsonValue get(String key) {
    JsonValue member = members().get(key);
    if (member == null) {
      throw error("the key \"" + key + "\" is missing; add it");
    }
    return member;
  }

  /** A member, or null if it is absent or JSON's null. */
  public @Nullable JsonValue find(String key) {
    JsonValue member = members().get(key);
    return member == null || member.isNull() ? null : member;
  }

  /** A member as a reader makes it, or null. */
  public <T> @Nullable T find(String key, Function<JsonValue, T> reader) {
    JsonValue member = find(key);
    return member == null ? null : reader.apply(member);
  }

  /** A member as a reader makes it, or a default. */
  public <T> T get(String key, Function<JsonValue, T> reader, T absent) {
    return Objects.requireNonNullElse(find(key, reader), absent);
  }

  /** A member's text; empty if it is left out. */
  public String textOf(String key) {
    return get(key, JsonValue::text, "");
  }

  /** The items of a member that is a list; none if it is left out. */
  public <T> List<T> listOf(String key, Function<JsonValue, T> reader) {
    return get(key, JsonValue::list, List.<JsonValue>of()).stream().map(reader).toList();
  }

  /** The values that are not null in a member that is an object; none if it is left out. */
  public <T> Map<String, T> mapOf(String key, Function<JsonValue, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    for (JsonValue value : get(key, JsonValue::members, Map.<String, JsonValue>of()).values()) {
      if (!value.isNull()) {
        values.put(value.step, reader.apply(value));
      }
    }
    return values;
  }

  /** Refuses any other key, with "did you mean". Editors' "$schema" is always allowed. */
  public JsonValue allowOnly(String... keys) {
    List<String> known = List.of(keys);
    for (String key : members().keySet()) {
      if (!known.contains(key) && !key.equals("$schema")) {
        throw get(key).error("unknown key; " + UserText.suggest(key, known));
      }
    }
    return this;
  }

  /** Checks that "format" is there and is the given "name/version", or an older version. */
  public JsonValue requireFormat(String format) {
    JsonValue stated = find("format");
    if (stated == null) {
      throw error("the key \"format\" is missing; add \"format\": \"" + format + "\"");
    }
    String name = format.substring(0, format.indexOf('/') + 1);
    String given = stated.text();
    if (!given.startsWith(name) || !given.substring(name.length()).matches("[1-9][0-9]{0,8}")) {
      throw stated.error(
          UserText.quote(given) + " is another kind of file; expected \"" + format + '"');
    }
    if (Integer.parseInt(given.substring(name.length()))
        > Integer.parseInt(format.substring(name.length()))) {
      throw stated.error(
          UserText.quote(given) + " is newer than this Pitstop reads (" + format + "); upgrade it");
    }
    return this;
  }

  @Override
  public InputException error(String problem) {
    String place = parent == null ? "" : ", " + UserText.quote(keyPath());
    return new InputException(file + ", line " + line + place + ": " + problem);
  }

  private String keyPath() {
    if (parent == null) {
      return "";
    }
    String above = parent.keyPath();
    return parent.isList() ? above + "[" + step + "]" : above.isEmpty() ? step : above + "." + step;
  }

  private void expect(boolean met, String wanted) {
    if (!met) {
      String found =
          isList() ? "a list" : isObject() ? "an object" : isText() ? UserText.quote(text) : text;
      throw error("expected " + wanted + ", found " + found);
    }
  }
}
