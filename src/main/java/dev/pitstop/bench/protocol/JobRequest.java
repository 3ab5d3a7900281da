package dev.pitstop.bench.protocol;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.result.ResultReader;
import dev.pitstop.io.result.ResultWriter;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.io.text.JsonObject;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.List;

/**
 * A job on its way to a worker, which is never told the known value. It is not bound with Jackson's
 * object mapper, whose start-up every new worker would pay for.
 */
public final class JobRequest {
  private JobRequest() {}

  /** The body of a request to run or probe a job. */
  public static String write(Job job) {
    JsonObject json = ResultWriter.withInput(new JsonObject(), job.subject(), job.setup());
    json.put("key", job.key()).put("repeat", job.repeat()).put("memoryLimit", job.memory());
    json.put("instanceFile", job.instanceFile()).put("log", job.log());
    json.put("readOptions", job.readOptions().json(Path::toString));
    if (job.method() instanceof Preset.Command command) {
      json.put("command", command.words()).put("directory", command.directory());
    }
    return json.put("certificate", job.certificate()).line();
  }

  /** Reads what {@link #write} wrote. */
  public static Job read(JsonValue json) {
    ResultReader input = new ResultReader(json);
    Result.Setup setup = input.setup();
    List<String> words = json.listOf("command", JsonValue::text);
    return new Job(
        json.get("key").text(),
        json.get("repeat").intValue(),
        input.subject(),
        path(json.get("instanceFile")),
        ReadOptions.within(json, Path.of("")),
        words.isEmpty()
            ? new Preset.Named(setup.backend())
            : new Preset.Command(words, path(json.get("directory")), setup.backendVersion()),
        setup,
        json.get("memoryLimit").longValue(),
        path(json.get("log")),
        json.find("certificate", JobRequest::path),
        null);
  }

  private static Path path(JsonValue text) {
    return Path.of(text.text());
  }
}
