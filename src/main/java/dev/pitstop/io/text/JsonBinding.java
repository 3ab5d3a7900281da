package dev.pitstop.io.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Reads JSON into records and writes records as JSON, with jackson-databind. That library is slow
 * to start, so instances, presets and results do not use this class.
 *
 * <p>A record's components are the keys, in their order. A key may be absent or null only if its
 * component is {@code @Nullable}, a list or a map; the last two are then empty, unless they have
 * {@code @JsonProperty(required = true)}. An unknown key is an error, unless the record has
 * {@code @JsonIgnoreProperties(ignoreUnknown = true)}. Every error names the file, the line and the
 * key, also one that a record's constructor throws.
 */
public final class JsonBinding {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(module())
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  private JsonBinding() {}

  /** Reads a file of a format into a record that has the component "format". */
  public static <T> T read(Path file, String format, Class<T> type) {
    return read(JsonValue.read(file).requireFormat(format), type);
  }

  /** Reads a value, such as a line from {@link JsonValue#parse} or a part of a file. */
  public static <T> T read(JsonValue json, Class<T> type) {
    try (TokenBuffer tokens = new TokenBuffer(MAPPER, false)) {
      tokens.writeEmbeddedObject(json);
      return MAPPER.readValue(tokens.asParser(), type);
    } catch (IOException e) {
      throw e.getCause() instanceof InputException placed ? placed : new UncheckedIOException(e);
    }
  }

  /** The record on one line, without a line end. A number that is not finite is written as null. */
  public static String line(Record value) {
    return JsonObject.text(json -> MAPPER.writeValue(json, value), false);
  }

  /** As {@link #line}, with one member a line. */
  public static String pretty(Record value) {
    return JsonObject.text(json -> MAPPER.writeValue(json, value), true);
  }

  /** In a record's constructor: refuses the value of a key, so that the error has its place. */
  public static void require(boolean holds, String key, String problem) {
    if (!holds) {
      throw new RefusedMember(key, problem);
    }
  }

  /** For {@code @JsonDeserialize}: text that may also be written as a bare number or Boolean. */
  public static final class AnyScalar extends ScalarReader<String> {
    public AnyScalar() {
      super(JsonValue::scalarText);
    }
  }

  private static SimpleModule module() {
    SimpleModule module = new SimpleModule();
    module.setDeserializerModifier(new PlacedDeserializer.Modifier());
    read(module, JsonValue::text, List.of(String.class));
    read(module, JsonValue::bool, List.of(Boolean.class, boolean.class));
    read(module, JsonValue::intValue, List.of(Integer.class, int.class));
    read(module, JsonValue::longValue, List.of(Long.class, long.class));
    read(module, JsonValue::number, List.of(Double.class, double.class));
    read(module, json -> Path.of(json.text()), List.of(Path.class));
    return module
        .addSerializer(Path.class, ToStringSerializer.instance)
        .addSerializer(Double.class, new FiniteWriter())
        .addSerializer(double.class, new FiniteWriter());
  }

  private static <T> void read(
      SimpleModule module, Function<JsonValue, T> reader, List<Class<T>> types) {
    types.forEach(type -> module.addDeserializer(type, new ScalarReader<>(reader)));
  }

  /** Jackson's own readers would take "3" for a number, and 2.5 for the whole number 2. */
  private static class ScalarReader<T> extends JsonDeserializer<T> {
    private final Function<JsonValue, T> reader;

    ScalarReader(Function<JsonValue, T> reader) {
      this.reader = reader;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return reader.apply((JsonValue) parser.getEmbeddedObject());
    }
  }

  private static final class FiniteWriter extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      JsonObject.write(json, value);
    }
  }

  /** A constructor's complaint about one of its components. */
  static final class RefusedMember extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String key;

    private RefusedMember(String key, String problem) {
      super(problem);
      this.key = key;
    }

    InputException in(JsonValue object) {
      return object.get(key).error(String.valueOf(getMessage()));
    }
  }
}
