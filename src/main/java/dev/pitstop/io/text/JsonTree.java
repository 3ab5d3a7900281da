package dev.pitstop.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds {@link JsonValue}s from Jackson's tokens; its object mapper is too slow to start. */
final class JsonTree {
  private static final int DEEPEST = 100;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private final Path file;
  private final long linesBefore;
  private final Map<String, JsonValue.Streamed> streamed;

  JsonTree(Path file, long firstLine, Map<String, JsonValue.Streamed> streamed) {
    this.file = file;
    this.linesBefore = firstLine - 1;
    this.streamed = streamed;
  }

  JsonValue parse(Reader text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw error(parser.currentLocation(), "there is no JSON here, only blank space");
        }
        JsonValue root = value(parser, null, "");
        JsonToken more = parser.nextToken();
        if (more == JsonToken.START_OBJECT) {
          throw error(
              parser.currentTokenLocation(),
              "more follows the end of the JSON: the file holds several instances or other objects; save each in a file of its own");
        } else if (more != null) {
          throw error(parser.currentTokenLocation(), "more follows the end of the JSON; remove it");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw error(e.getLocation() != null ? e.getLocation() : parser.currentLocation(), why(e));
      }
    } catch (IOException e) {
      throw new InputException(file + ": " + UserText.reason(e), e);
    }
  }

  private JsonValue value(JsonParser parser, @Nullable JsonValue parent, String step)
      throws IOException {
    JsonValue value = leaf(parser, parent, step);
    if (value.isList()) {
      value.items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value.items.add(value(parser, value, Integer.toString(value.items.size())));
      }
    } else if (value.isObject()) {
      value.members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        if (value.members.containsKey(key)) {
          throw leaf(parser, value, key).error("this key is repeated; keep one of them");
        }
        JsonValue.Streamed reader = parent == null ? streamed.get(key) : null;
        if (reader != null && parser.currentToken() == JsonToken.START_ARRAY) {
          value.members.put(key, leaf(parser, value, key));
          reader.read(parser);
        } else {
          value.members.put(key, value(parser, value, key));
        }
      }
    }
    return value;
  }

  private JsonValue leaf(JsonParser parser, @Nullable JsonValue parent, String step)
      throws IOException {
    long line = linesBefore + parser.currentTokenLocation().getLineNr();
    return new JsonValue(file, line, parent, step, parser.currentToken(), parser.getText());
  }

  private InputException error(JsonLocation at, String problem) {
    long line = linesBefore + at.getLineNr();
    return new InputException(
        file + ", line " + line + ", column " + at.getColumnNr() + ": " + problem);
  }

  /** Jackson's message, without the advice that is meant for programmers. */
  private static String why(JsonProcessingException e) {
    String said = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || said.contains("end-of-input")) {
      return "the JSON ends too early; the file is cut short, or a bracket or quote is not closed";
    } else if (e instanceof StreamConstraintsException) {
      return said.contains("nesting depth")
          ? "the JSON has brackets within brackets more than "
              + DEEPEST
              + " deep, which is too deep to read"
          : "a number, key or text in the JSON is too long to read";
    } else if (said.contains("comment")) {
      return "JSON has no comments; remove this one";
    }
    String cause = said.replaceAll("(?s)(: enable `| \\(for | \\(start marker|, from `).*", "");
    String hint =
        said.matches("(?s)Unexpected character \\('[\\]}]'.*")
            ? "; remove any comma before the bracket"
            : said.contains("character escape") ? "; write paths with / or \\\\" : "";
    return "not valid JSON: " + UserText.printable(cause) + hint;
  }
}
