package dev.pitstop.io.result;

import dev.pitstop.solver.Result;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A row of a results folder. Its paths are ready to open, wherever the folder now is. Instance
 * names repeat across folders, so tell instances apart by name and hash together.
 *
 * @param key a digest of all that decides the run; empty in a row that no batch wrote
 * @param repeat counts runs with the same solver and seed, from 1
 * @param instanceFile where the instance was; it may have gone or changed, so compare the hash
 * @param log the solver's log, or null where none was kept
 * @param memoryLimit the bytes that the run could use, or null where that is not recorded
 */
public record StoredRun(
    Result result,
    String key,
    int repeat,
    @Nullable Path instanceFile,
    @Nullable Path log,
    @Nullable CertificateOutcome certificate,
    @Nullable KnownValue known,
    @Nullable Long memoryLimit) {

  /** A result that belongs to no batch. */
  public static StoredRun of(Result result) {
    return new StoredRun(result, "", 1, null, null, null, null, null);
  }

  public StoredRun withInstanceFile(@Nullable Path file) {
    return new StoredRun(result, key, repeat, file, log, certificate, known, memoryLimit);
  }

  public StoredRun withLog(@Nullable Path file) {
    return new StoredRun(result, key, repeat, instanceFile, file, certificate, known, memoryLimit);
  }

  public StoredRun withCertificate(@Nullable CertificateOutcome outcome) {
    return new StoredRun(result, key, repeat, instanceFile, log, outcome, known, memoryLimit);
  }

  public StoredRun withKnown(@Nullable KnownValue value) {
    return new StoredRun(result, key, repeat, instanceFile, log, certificate, value, memoryLimit);
  }
}
