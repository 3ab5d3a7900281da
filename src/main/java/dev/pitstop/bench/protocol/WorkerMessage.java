package dev.pitstop.bench.protocol;

import dev.pitstop.io.text.JsonValue;
import java.nio.file.Path;

/** One line between a worker and its supervisor. */
public record WorkerMessage(Kind kind, String body) {
  /** How a worker ends when it has no heap left even to say so. */
  public static final int OUT_OF_MEMORY_STATUS = 97;

  /** What a message says, and so what its body is. */
  public enum Kind {
    /** To the worker: can this job's solver run here? The answer is DONE or REFUSED. */
    PROBE,
    /** To the worker: a job. */
    RUN,
    /** The instance is read, and the run's clock starts. */
    STARTED,
    /** A result with the best so far, whose trace is the points since the last such message. */
    PROGRESS,
    /** The run's result. */
    RESULT,
    /** The certificate's outcome, if there is one. */
    CHECKED,
    /** The worker is free and healthy. */
    DONE,
    /** Why the request cannot be started. The worker is free and healthy. */
    REFUSED,
    /** Why the worker cannot go on. */
    BROKE,
    /** The worker's heap is used up. */
    OUT_OF_MEMORY
  }

  public static WorkerMessage parse(String line) {
    int space = line.indexOf(' ');
    return new WorkerMessage(Kind.valueOf(line.substring(0, space)), line.substring(space + 1));
  }

  public String line() {
    return kind + " " + body.replace('\n', ' ').replace('\r', ' ');
  }

  public JsonValue json() {
    return JsonValue.parse(body, Path.of("worker"), 1);
  }
}
