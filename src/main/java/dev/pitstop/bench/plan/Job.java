package dev.pitstop.bench.plan;

import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.KnownValue;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The specification of one run.
 *
 * @param key a digest of all that decides the run
 * @param repeat counts runs with the same solver and seed, from 1
 * @param memoryLimit in bytes, or null until the machine that runs it has set one
 * @param certificate where its proof goes, or null if none is wanted
 */
public record Job(
    String key,
    int repeat,
    Result.Subject subject,
    Path instanceFile,
    ReadOptions readOptions,
    Preset.Method method,
    Result.Setup setup,
    @Nullable Long memoryLimit,
    Path log,
    @Nullable Path certificate,
    @Nullable KnownValue known) {

  /** The set-up of a run on this machine, which need not be the one that planned it. */
  public static Result.Setup setupOf(
      String solver,
      Preset.Method method,
      Map<String, String> parameters,
      double timeLimit,
      int threads,
      long seed) {
    String backend = method instanceof Preset.Named named ? named.solver() : "command";
    String version = method instanceof Preset.Command command ? command.version() : "";
    return new Result.Setup(
        solver, backend, version, parameters, timeLimit, threads, seed, Environment.current());
  }

  /** Whether the solver is another program. */
  public boolean isExternal() {
    return method instanceof Preset.Command;
  }

  /** The bytes that it may use; {@link Long#MAX_VALUE} if it has no limit yet. */
  public long memory() {
    return Objects.requireNonNullElse(memoryLimit, Long.MAX_VALUE);
  }

  /** This job with another memory limit. Its key stays. */
  public Job withMemory(long bytes) {
    return new Job(
        key,
        repeat,
        subject,
        instanceFile,
        readOptions,
        method,
        setup,
        bytes,
        log,
        certificate,
        known);
  }

  /** This job with a memory limit, if it has none of its own. */
  public Job withDefaultMemory(long bytes) {
    return memoryLimit == null ? withMemory(bytes) : this;
  }

  /** The row of the finished run. */
  public StoredRun row(Result result, @Nullable CertificateOutcome check) {
    return new StoredRun(
        result, key, repeat, instanceFile, readOptions, log, check, known, memoryLimit);
  }
}
