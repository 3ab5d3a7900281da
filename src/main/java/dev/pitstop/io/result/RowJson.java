package dev.pitstop.io.result;

import static dev.pitstop.io.text.JsonText.number;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A line of results.jsonl: a result with the batch's fields beside its own. Paths are stored from
 * the folder, so that it can move. An instance's is also stored whole, for when it moves alone.
 */
public final class RowJson {
  private final Path folder;

  /** Reads and writes the rows of one folder. */
  public RowJson(Path folder) {
    this.folder = real(folder);
  }

  /**
   * A folder, made or not, as an absolute path without links. A relative path needs that, because
   * ".." leaves the folder that a link leads to, not the link's own.
   */
  public static Path real(Path folder) {
    Path whole = folder.toAbsolutePath();
    try {
      return whole.toRealPath();
    } catch (IOException notMadeYet) {
      Path parent = whole.getParent();
      return parent == null ? whole : real(parent).resolve(whole.getFileName()).normalize();
    }
  }

  /** The folder as an absolute path without links. */
  public Path folder() {
    return folder;
  }

  /** The row on one line, without a line end. */
  public String line(StoredRun run) {
    return JsonText.line(json -> write(json, run));
  }

  /** A row's "certificate" alone, as {@link #readCertificate} takes it. */
  public String line(CertificateOutcome outcome) {
    return JsonText.line(json -> writeCertificate(json, outcome));
  }

  private void write(JsonGenerator json, StoredRun run) throws IOException {
    ResultWriter.write(json, run.result());
    json.writeObjectField("memoryLimit", run.memoryLimit());
    json.writeStringField("key", run.key().isEmpty() ? null : run.key());
    json.writeNumberField("repeat", run.repeat());
    Path instance = run.instanceFile();
    json.writeStringField("instanceFile", instance == null ? null : relative(instance));
    json.writeStringField(
        "instanceFileAbsolute", instance == null ? null : instance.toAbsolutePath().toString());
    Path log = run.log();
    json.writeStringField("log", log == null ? null : relative(log));
    JsonText.object(json, "certificate", run.certificate(), this::writeCertificate);
    JsonText.object(json, "known", run.known(), RowJson::writeKnown);
  }

  /** Reads a row, or a bare result. */
  public StoredRun read(JsonValue json) {
    OptionalFields fields = new OptionalFields(json);
    Path near = fields.get("instanceFile", this::resolve);
    Path far = fields.get("instanceFileAbsolute", this::resolve);
    return new StoredRun(
        ResultJson.read(json),
        fields.text("key"),
        fields.get("repeat", JsonValue::intValue, 1),
        near == null || (far != null && movedAlone(near, far)) ? far : near,
        fields.get("log", this::resolve),
        fields.get("certificate", this::readCertificate),
        fields.get("known", RowJson::readKnown),
        fields.get("memoryLimit", JsonValue::longValue));
  }

  /** Whether an instance is only at its whole path, and no longer at its path from the folder. */
  public static boolean movedAlone(Path near, Path far) {
    return !Files.exists(near) && Files.exists(far);
  }

  private void writeCertificate(JsonGenerator json, CertificateOutcome outcome) throws IOException {
    json.writeStringField("file", relative(outcome.file()));
    json.writeNumberField("bytes", outcome.bytes());
    number(json, "checkSeconds", outcome.checkSeconds());
    number(json, "provenLowerBound", outcome.provenLowerBound());
    json.writeBooleanField("provenInfeasible", outcome.provenInfeasible());
    json.writeStringField("failure", outcome.failure());
    json.writeStringField("unchecked", outcome.unchecked());
    json.writeStringField("recheckedBy", outcome.recheckedBy());
  }

  public CertificateOutcome readCertificate(JsonValue json) {
    OptionalFields fields = new OptionalFields(json);
    return new CertificateOutcome(
        resolve(json.get("file")),
        fields.get("bytes", JsonValue::longValue, 0L),
        fields.get("checkSeconds", JsonValue::number, 0.0),
        fields.number("provenLowerBound"),
        fields.flag("provenInfeasible"),
        fields.get("failure", JsonValue::text),
        fields.get("unchecked", JsonValue::text),
        fields.get("recheckedBy", JsonValue::text));
  }

  private static void writeKnown(JsonGenerator json, KnownValue known) throws IOException {
    json.writeBooleanField("infeasible", known.infeasible());
    number(json, "lowerBound", known.lowerBound());
    number(json, "upperBound", known.upperBound());
    number(json, "tolerance", known.tolerance());
    json.writeStringField("source", known.source());
  }

  private static KnownValue readKnown(JsonValue json) {
    OptionalFields fields = new OptionalFields(json);
    return new KnownValue(
        fields.flag("infeasible"),
        fields.number("lowerBound"),
        fields.number("upperBound"),
        fields.get("tolerance", JsonValue::number, 0.0),
        fields.text("source"));
  }

  /** A path as it is stored. */
  public String relative(Path file) {
    Path whole = file.toAbsolutePath();
    Path path = whole.getRoot().equals(folder.getRoot()) ? folder.relativize(whole) : whole;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private Path resolve(JsonValue path) {
    try {
      return folder.resolve(path.text()).normalize();
    } catch (InvalidPathException e) {
      throw path.error("this is no path here: " + e.getReason());
    }
  }
}
