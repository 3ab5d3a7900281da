package dev.pitstop.solver;

import dev.pitstop.problem.InputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The limits and parameters of one run. Immutable: each {@code with} method returns a copy. */
public final class Settings {
  /** The time limit, in seconds, where the user gives none. */
  public static final double DEFAULT_TIME_LIMIT = 60;

  private static final int MAX_THREADS = 1024;

  private final double timeLimit;
  private final int threads;
  private final long seed;
  private final long memoryLimit;
  private final Map<String, String> parameters;
  private final @Nullable Path certificate;

  private Settings(
      double timeLimit,
      int threads,
      long seed,
      long memoryLimit,
      Map<String, String> parameters,
      @Nullable Path certificate) {
    if (!(timeLimit > 0) || Double.isInfinite(timeLimit)) {
      throw new InputException(
          "the time limit is " + timeLimit + "; it must be a positive number of seconds");
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("threads is " + threads + "; it must be from 1 to " + MAX_THREADS);
    }
    if (memoryLimit <= 0) {
      throw new InputException("the memory limit is " + memoryLimit + "; it must be positive");
    }
    this.timeLimit = timeLimit;
    this.threads = threads;
    this.seed = seed;
    this.memoryLimit = memoryLimit;
    this.parameters = Map.copyOf(parameters);
    this.certificate = certificate;
  }

  /** A time limit in seconds, one thread, seed 0, and the whole heap. */
  public static Settings ofSeconds(double timeLimit) {
    return new Settings(timeLimit, 1, 0, Long.MAX_VALUE, Map.of(), null);
  }

  public Settings withThreads(int count) {
    return new Settings(timeLimit, count, seed, memoryLimit, parameters, certificate);
  }

  public Settings withSeed(long value) {
    return new Settings(timeLimit, threads, value, memoryLimit, parameters, certificate);
  }

  public Settings withMemoryLimit(long bytes) {
    return new Settings(timeLimit, threads, seed, bytes, parameters, certificate);
  }

  /** Sets values for the solver's {@link Solver#options options}, by name. */
  public Settings withParameters(Map<String, String> values) {
    return new Settings(timeLimit, threads, seed, memoryLimit, values, certificate);
  }

  /** Asks for a proof of the lower bound, written to a file. */
  public Settings withCertificate(Path file) {
    return new Settings(timeLimit, threads, seed, memoryLimit, parameters, file);
  }

  /** Seconds of wall time, from the parsed instance to the answer. */
  public double timeLimit() {
    return timeLimit;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  /** The bytes that a solver may use; {@link Long#MAX_VALUE} leaves it to the heap's size. */
  public long memoryLimit() {
    return memoryLimit;
  }

  public Map<String, String> parameters() {
    return parameters;
  }

  public Optional<Path> certificate() {
    return Optional.ofNullable(certificate);
  }
}
