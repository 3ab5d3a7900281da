package dev.pitstop.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object as text, with Jackson's streaming classes, which start fast. */
public final class JsonText {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  /** Writes the members of an object. */
  @FunctionalInterface
  public interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  /** Writes the members of the object that stands for a value. */
  @FunctionalInterface
  public interface MembersOf<T> {
    void write(JsonGenerator json, T value) throws IOException;
  }

  private JsonText() {}

  /** The object on one line, without a line end. */
  public static String line(Members members) {
    return write(json -> object(json, members), false);
  }

  /** The object with one member a line, without a final line end. */
  public static String pretty(Members members) {
    return write(json -> object(json, members), true);
  }

  static void object(JsonGenerator json, Members members) throws IOException {
    json.writeStartObject();
    members.write(json);
    json.writeEndObject();
  }

  /** The text of a writer that gives its own braces. */
  static String write(Members whole, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      if (pretty) {
        json.setPrettyPrinter(new MemberPerLine());
      }
      whole.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes a number, or null for one that is absent or not finite. */
  public static void number(JsonGenerator json, String key, @Nullable Double value)
      throws IOException {
    if (value == null || !Double.isFinite(value)) {
      json.writeNullField(key);
    } else {
      json.writeNumberField(key, value);
    }
  }

  /** Writes a value as an object, or null. */
  public static <T> void object(
      JsonGenerator json, String key, @Nullable T value, MembersOf<T> members) throws IOException {
    if (value == null) {
      json.writeNullField(key);
      return;
    }
    json.writeObjectFieldStart(key);
    members.write(json, value);
    json.writeEndObject();
  }

  /** Writes a list with an object for each item. */
  public static <T> void objects(
      JsonGenerator json, String key, List<T> items, MembersOf<T> members) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      members.write(json, item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes a list of the items' texts. */
  public static void texts(JsonGenerator json, String key, Collection<?> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  /** Writes an object of texts. */
  public static void texts(JsonGenerator json, String key, Map<String, String> members)
      throws IOException {
    json.writeObjectFieldStart(key);
    for (Map.Entry<String, String> member : members.entrySet()) {
      json.writeStringField(member.getKey(), member.getValue());
    }
    json.writeEndObject();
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
