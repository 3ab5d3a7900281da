package dev.pitstop.io.suite;

import dev.pitstop.io.result.OptionalFields;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@link Suite} as JSON. A misspelt key is an error, since it would change the experiment. */
public final class SuiteFile {
  public static final String FORMAT = "pitstop-suite/1";

  private static final Pattern MARK =
      Pattern.compile("\"format\"\\s*:\\s*\"pitstop-suite/|\"instances\"\\s*:\\s*[\\[\"]");

  private SuiteFile() {}

  /** Whether a path is meant as a suite, even a damaged one. */
  public static boolean recognises(Path file) {
    return Files.isRegularFile(file) && MARK.matcher(TextFile.of(file).head(1 << 13)).find();
  }

  /** Reads a suite, whose paths start from the file's folder. */
  public static Suite read(Path file) {
    JsonValue json = JsonValue.read(file).requireFormat(FORMAT);
    json.allowOnly(
        "format",
        "description",
        "instances",
        "solvers",
        "timeLimit",
        "threads",
        "memory",
        "seeds",
        "repeats",
        "parameters",
        "known",
        "knownTolerance",
        "certificates");
    OptionalFields fields = new OptionalFields(json);
    List<String> instances = several(json.get("instances"), JsonValue::text);
    if (instances.isEmpty()) {
      throw json.get("instances").error("name at least one file, folder or glob");
    }
    return new Suite(
        file.resolveSibling(""),
        fields.text("description"),
        instances,
        several(json.find("solvers"), JsonValue::text),
        new Suite.Limits(
            fields.get("timeLimit", SuiteFile::seconds),
            fields.get("threads", SuiteFile::count),
            fields.get("memory", SuiteFile::size)),
        several(json.find("seeds"), JsonValue::longValue),
        fields.get("repeats", SuiteFile::count),
        fields.map("parameters", JsonValue::scalarText),
        several(json.find("known"), JsonValue::text),
        fields.get("knownTolerance", KnownTable::tolerance),
        fields.get("certificates", JsonValue::bool));
  }

  /** A list, where one item may stand without its brackets. */
  private static <T> List<T> several(@Nullable JsonValue json, Function<JsonValue, T> reader) {
    if (json == null) {
      return List.of();
    }
    return (json.isList() ? json.list() : List.of(json)).stream().map(reader).toList();
  }

  static int count(JsonValue json) {
    if (json.intValue() < 1) {
      throw json.error("must be 1 or more");
    }
    return json.intValue();
  }

  private static double seconds(JsonValue json) {
    if (json.number() <= 0) {
      throw json.error("must be a positive number of seconds");
    }
    return json.number();
  }

  private static long size(JsonValue json) {
    String text = json.scalarText();
    return MemorySizes.parse(text)
        .orElseThrow(() -> json.error(UserText.quote(text) + " is not a size such as 512m or 4g"));
  }
}
