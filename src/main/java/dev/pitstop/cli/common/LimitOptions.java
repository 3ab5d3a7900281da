package dev.pitstop.cli.common;

import dev.pitstop.io.suite.MemorySizes;
import dev.pitstop.solver.Settings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The limits of a run, for every command that runs a solver. */
public final class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds of wall time for a run (default: 60).")
  private double timeLimit = Settings.DEFAULT_TIME_LIMIT;

  @Option(names = "--threads", paramLabel = "K", description = "Threads for a run (default: 1).")
  private int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 0).")
  private long seed;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Bytes.class,
      description = "Memory for a run, as in 512m or 4g; a bare number is megabytes.")
  private long memory = Long.MAX_VALUE;

  public Settings settings() {
    return Settings.ofSeconds(timeLimit)
        .withThreads(threads)
        .withSeed(seed)
        .withMemoryLimit(memory);
  }

  /** A size such as 512m, 1.5G or 4GB. */
  public static final class Bytes implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      String problem = "'" + text + "' is not a size such as 512m or 4g";
      return MemorySizes.parse(text).orElseThrow(() -> new TypeConversionException(problem));
    }
  }
}
