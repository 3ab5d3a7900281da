package dev.pitstop.bench.protocol;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.io.result.ResultReader;
import dev.pitstop.io.result.ResultWriter;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A job on its way to a worker, which is never told the known value. It is not bound with Jackson's
 * object mapper, whose start-up every new worker would pay for.
 */
public final class JobRequest {
  private JobRequest() {}

  /** The body of a request to run or probe a job. */
  public static String write(Job job) {
    return JsonText.line(
        json -> {
          ResultWriter.writeInput(json, job.subject(), job.setup());
          json.writeStringField("key", job.key());
          json.writeNumberField("repeat", job.repeat());
          json.writeStringField("instanceFile", job.instanceFile().toString());
          json.writeNumberField("memoryLimit", job.memory());
          json.writeStringField("log", job.log().toString());
          json.writeStringField("certificate", Objects.toString(job.certificate(), null));
          if (job.method() instanceof Preset.Command command) {
            JsonText.texts(json, "command", command.words());
            json.writeStringField("directory", command.directory().toString());
          }
        });
  }

  /** Reads what {@link #write} wrote. */
  public static Job read(JsonValue json) {
    ResultReader input = new ResultReader(json);
    Result.Setup setup = input.setup();
    JsonValue command = json.find("command");
    JsonValue certificate = json.find("certificate");
    return new Job(
        json.get("key").text(),
        json.get("repeat").intValue(),
        input.subject(),
        path(json.get("instanceFile")),
        command == null
            ? new Preset.Named(setup.backend())
            : new Preset.Command(
                command.list().stream().map(JsonValue::text).toList(),
                path(json.get("directory")),
                setup.backendVersion()),
        setup,
        json.get("memoryLimit").longValue(),
        path(json.get("log")),
        certificate == null ? null : path(certificate),
        null);
  }

  private static Path path(JsonValue text) {
    return Path.of(text.text());
  }
}
