package dev.pitstop.io.suite;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.result.OptionalFields;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A {@link Preset} as JSON. */
public final class PresetFile {
  static final String FORMAT = "pitstop-solver/1";

  private PresetFile() {}

  /** Reads a preset, which is named after its file unless it says otherwise. */
  public static Preset read(Path file) {
    return read(
        JsonValue.read(file),
        String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", ""),
        file.toAbsolutePath().resolveSibling("").normalize());
  }

  /** Reads a preset that stands, or once stood, in a folder. */
  public static Preset read(JsonValue json, String defaultName, Path directory) {
    json.requireFormat(FORMAT)
        .allowOnly(
            "format",
            "name",
            "description",
            "solver",
            "command",
            "version",
            "parameters",
            "threads");
    OptionalFields fields = new OptionalFields(json);
    JsonValue solver = json.find("solver");
    if ((solver == null) == (json.find("command") == null)) {
      throw json.error("give either \"solver\", to set up one of Pitstop's, or \"command\"");
    }
    String name = fields.get("name", JsonValue::text, defaultName);
    if (name.isBlank()) {
      throw json.error("the name is empty; give a \"name\"");
    }
    Map<String, String> parameters = fields.map("parameters", JsonValue::scalarText);
    return new Preset(
        name,
        fields.text("description"),
        solver != null ? new Preset.Named(solver.text()) : command(json, parameters, directory),
        parameters,
        fields.get("threads", SuiteFile::count));
  }

  private static Preset.Command command(
      JsonValue json, Map<String, String> parameters, Path directory) {
    JsonValue words = json.get("command");
    if (!words.isList() || words.list().isEmpty()) {
      throw words.error("no shell is used, so give a list, as in [\"mysolver\", \"{instance}\"]");
    }
    List<String> known = new ArrayList<>(Placeholders.ALL);
    for (String name : parameters.keySet()) {
      if (known.contains(name)) {
        throw json.get("parameters").get(name).error("the batch sets this; use another name");
      }
      known.add(name);
    }
    for (JsonValue word : words.list()) {
      for (String name : Placeholders.in(word.scalarText())) {
        if (!known.contains(name)) {
          throw word.error(
              "{"
                  + name
                  + "} is no placeholder (for plain braces, double them); "
                  + UserText.suggest(name, known));
        }
      }
    }
    Preset.Command command =
        new Preset.Command(
            words.list().stream().map(JsonValue::scalarText).toList(),
            directory,
            new OptionalFields(json).get("version", JsonValue::scalarText, ""));
    if (!command.uses(Placeholders.INSTANCE) && !command.uses(Placeholders.INSTANCE_JSON)) {
      throw words.error("the command is never told the instance; add \"{instance}\"");
    }
    return command;
  }

  /** Writes a preset's members into an open object. A command's folder is not among them. */
  public static void write(JsonGenerator json, Preset preset) throws IOException {
    json.writeStringField("format", FORMAT);
    json.writeStringField("name", preset.name());
    json.writeStringField("description", preset.description());
    if (preset.method() instanceof Preset.Named named) {
      json.writeStringField("solver", named.solver());
    } else if (preset.method() instanceof Preset.Command command) {
      JsonText.texts(json, "command", command.words());
      json.writeStringField("version", command.version());
    }
    JsonText.texts(json, "parameters", preset.parameters());
    json.writeObjectField("threads", preset.threads());
  }
}
