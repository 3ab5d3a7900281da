package dev.pitstop.bench.plan;

import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.io.suite.PresetFile;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run that is yet to be made.
 *
 * @param blank its row, with all that is known before it starts
 * @param certificate where its proof goes, or null if none is wanted
 */
public record Job(StoredRun blank, Preset preset, @Nullable Path certificate) {
  private static final String FORMAT = "pitstop-job/1";

  public String key() {
    return blank.key();
  }

  public Result.Setup setup() {
    return blank.result().setup();
  }

  public Path instanceFile() {
    return Objects.requireNonNull(blank.instanceFile());
  }

  public Path log() {
    return Objects.requireNonNull(blank.log());
  }

  /** This job with a memory limit, if it has none of its own. Its key stays. */
  public Job withDefaultMemory(long bytes) {
    return new Job(
        blank.withMemoryLimit(Objects.requireNonNullElse(blank.memoryLimit(), bytes)),
        preset,
        certificate);
  }

  /** The bytes that it may use; {@link Long#MAX_VALUE} if it has no limit yet. */
  public long memory() {
    return Objects.requireNonNullElse(blank.memoryLimit(), Long.MAX_VALUE);
  }

  /** The job as one line of JSON, for a worker or a cluster's task. */
  public String line(RowJson rows) {
    return JsonText.line(
        json -> {
          json.writeStringField("format", FORMAT);
          json.writeObjectFieldStart("row");
          rows.write(json, blank);
          json.writeEndObject();
          json.writeObjectFieldStart("preset");
          PresetFile.write(json, preset);
          json.writeEndObject();
          json.writeStringField(
              "presetDir",
              preset.method() instanceof Preset.Command command
                  ? command.directory().toString()
                  : "");
          json.writeStringField("certificate", certificate == null ? null : certificate.toString());
        });
  }

  /** Reads what {@link #line} wrote. */
  public static Job read(JsonValue json, RowJson rows) {
    JsonValue certificate = json.requireFormat(FORMAT).find("certificate");
    return new Job(
        rows.read(json.get("row")),
        PresetFile.read(json.get("preset"), "", Path.of(json.get("presetDir").text())),
        certificate == null ? null : Path.of(certificate.text()));
  }
}
