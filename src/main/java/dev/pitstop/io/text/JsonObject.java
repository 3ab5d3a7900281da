package dev.pitstop.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object to write. It uses Jackson's streaming classes alone, which start fast. */
public final class JsonObject {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /**
   * Adds a number, Boolean, list, map, object or null; anything else goes as its text. A number
   * that is not finite is written as null.
   */
  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a value in another form, or null. */
  public <T> JsonObject put(String key, @Nullable T value, Function<T, Object> form) {
    return put(key, value == null ? null : form.apply(value));
  }

  /** Adds a list with each item in another form. */
  public <T> JsonObject putEach(String key, List<T> items, Function<T, Object> form) {
    return put(key, items.stream().map(form).toList());
  }

  /** Adds a text, or null for the empty one. */
  public JsonObject putText(String key, String text) {
    return put(key, text.isEmpty() ? null : text);
  }

  /** The object on one line, without a line end. */
  public String line() {
    return text(json -> write(json, this), false);
  }

  /** The object with one member a line, without a final line end. */
  public String pretty() {
    return text(json -> write(json, this), true);
  }

  /** Writes one whole value. */
  interface ValueWriter {
    void write(JsonGenerator json) throws IOException;
  }

  static String text(ValueWriter value, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      value.write(pretty ? json.setPrettyPrinter(new MemberPerLine()) : json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      json.writeNull();
    } else if (value instanceof JsonObject object) {
      write(json, object.members);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(
          value instanceof Number || value instanceof Boolean ? value : value.toString());
    }
  }

  private static final class MemberPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private int depth;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(++depth == 1 ? "{\n  " : "{");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(depth-- == 1 ? "\n}" : "}");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(depth == 1 ? ",\n  " : ", ");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(", ");
    }
  }
}
