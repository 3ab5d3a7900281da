package dev.pitstop.io.suite;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.pitstop.io.text.JsonBinding;
import dev.pitstop.io.text.JsonBinding.AnyScalar;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.UserText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link Preset} as JSON. */
public final class PresetFile {
  private static final String FORMAT = "pitstop-solver/1";

  /** The keys of the file. Only {@link JsonBinding} calls the constructor. */
  record Stored(
      String format,
      @Nullable String name,
      @Nullable String description,
      @Nullable String solver,
      @JsonDeserialize(contentUsing = AnyScalar.class) List<String> command,
      @JsonDeserialize(using = AnyScalar.class) @Nullable String version,
      @JsonDeserialize(contentUsing = AnyScalar.class) Map<String, String> parameters,
      @Nullable Integer threads) {
    Stored {
      JsonBinding.require(threads == null || threads > 0, "threads", "must be 1 or more");
    }
  }

  private PresetFile() {}

  /** Reads a preset, which is named after its file unless it says otherwise. */
  public static Preset read(Path file) {
    JsonValue json = JsonValue.read(file);
    JsonValue words = json.requireFormat(FORMAT).find("command");
    if (words != null && (!words.isList() || words.list().isEmpty())) {
      throw words.error("no shell is used, so give a list, as in [\"mysolver\", \"{instance}\"]");
    }
    Stored stored = JsonBinding.read(json, Stored.class);
    if ((stored.solver == null) == (words == null)) {
      throw json.error("give either \"solver\", to set up one of Pitstop's, or \"command\"");
    }
    String fileName = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    Path directory = file.toAbsolutePath().resolveSibling("").normalize();
    String name = requireNonNullElse(stored.name, fileName);
    if (name.isBlank()) {
      throw json.error("the name is empty; give a \"name\"");
    }
    return new Preset(
        name,
        requireNonNullElse(stored.description, ""),
        stored.solver != null ? new Preset.Named(stored.solver) : command(json, stored, directory),
        stored.parameters,
        stored.threads);
  }

  private static Preset.Command command(JsonValue json, Stored stored, Path directory) {
    JsonValue words = json.get("command");
    List<String> known = new ArrayList<>(Placeholders.ALL);
    for (String name : stored.parameters.keySet()) {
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
        new Preset.Command(stored.command, directory, requireNonNullElse(stored.version, ""));
    if (!command.uses(Placeholders.INSTANCE) && !command.uses(Placeholders.INSTANCE_JSON)) {
      throw words.error("the command is never told the instance; add \"{instance}\"");
    }
    return command;
  }
}
