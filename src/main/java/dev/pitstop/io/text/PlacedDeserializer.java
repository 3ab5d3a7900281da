package dev.pitstop.io.text;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets Jackson bind a record, list or map without losing its place in the file. Each value reaches
 * Jackson as one token that embeds a {@link JsonValue}. This class opens that value by one level
 * for Jackson's own deserializer, and words a failure with the value's place.
 */
final class PlacedDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  private PlacedDeserializer(JsonDeserializer<?> delegate) {
    super(delegate);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new PlacedDeserializer(delegate);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    JsonValue json = (JsonValue) parser.getEmbeddedObject();
    try (TokenBuffer tokens = context.bufferForInputBuffering(parser)) {
      open(json, tokens);
      return _delegatee.deserialize(tokens.asParserOnFirstToken(), context);
    } catch (ValueInstantiationException e) {
      if (e.getCause() instanceof JsonBinding.RefusedMember refused) {
        throw refused.in(json);
      } else if (e.getCause() instanceof InputException refused) {
        throw json.error(String.valueOf(refused.getMessage()));
      }
      throw e;
    } catch (MismatchedInputException e) {
      json.list();
      throw e;
    }
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return isList(handledType()) ? List.of() : isMap(handledType()) ? Map.of() : null;
  }

  private void open(JsonValue json, TokenBuffer tokens) throws IOException {
    Class<?> type = handledType();
    if (!isList(type)) {
      tokens.writeStartObject();
      for (String key : type.isRecord() ? keys(json, type) : json.members().keySet()) {
        JsonValue member = isRequired(type, key) ? json.get(key) : json.find(key);
        if (member != null) {
          tokens.writeFieldName(key);
          tokens.writeEmbeddedObject(member);
        }
      }
      tokens.writeEndObject();
    } else if (json.isList()) {
      tokens.writeStartArray();
      for (JsonValue item : json.list()) {
        tokens.writeEmbeddedObject(item);
      }
      tokens.writeEndArray();
    } else {
      // The component may take one item without its brackets.
      tokens.writeEmbeddedObject(json);
    }
  }

  /** A record's keys. Others are refused first, since a misspelt key is also a missing one. */
  private static List<String> keys(JsonValue json, Class<?> record) {
    String[] keys =
        Arrays.stream(record.getRecordComponents())
            .map(RecordComponent::getName)
            .toArray(String[]::new);
    JsonIgnoreProperties ignored = record.getAnnotation(JsonIgnoreProperties.class);
    if (ignored == null || !ignored.ignoreUnknown()) {
      json.allowOnly(keys);
    }
    return List.of(keys);
  }

  private static boolean isRequired(Class<?> type, String key) {
    return type.isRecord()
        && Arrays.stream(type.getRecordComponents())
            .anyMatch(component -> component.getName().equals(key) && isRequired(component));
  }

  private static boolean isRequired(RecordComponent component) {
    if (isList(component.getType()) || isMap(component.getType())) {
      JsonProperty property = component.getAccessor().getAnnotation(JsonProperty.class);
      return property != null && property.required();
    }
    return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static boolean isList(Class<?> type) {
    return List.class.isAssignableFrom(type);
  }

  private static boolean isMap(Class<?> type) {
    return Map.class.isAssignableFrom(type);
  }

  /** Puts a {@link PlacedDeserializer} around each of Jackson's own. */
  static final class Modifier extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> own) {
      return bean.getBeanClass().isRecord() ? new PlacedDeserializer(own) : own;
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
        DeserializationConfig config,
        CollectionType type,
        BeanDescription bean,
        JsonDeserializer<?> own) {
      return new PlacedDeserializer(own);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
        DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> own) {
      return new PlacedDeserializer(own);
    }
  }
}
