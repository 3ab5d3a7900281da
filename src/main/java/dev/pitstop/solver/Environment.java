package dev.pitstop.solver;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where a run was made. Times compare only between runs with the same environment. */
public record Environment(String product, String jvm, String os, String cpu, int cores) {
  private static final Environment CURRENT =
      new Environment(
          productVersion(),
          System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
          System.getProperty("os.name") + " " + System.getProperty("os.arch"),
          cpuModel(),
          Runtime.getRuntime().availableProcessors());

  public static Environment current() {
    return CURRENT;
  }

  /** Pitstop's version, from its jar. */
  public static String productVersion() {
    return Objects.requireNonNullElse(
        Environment.class.getPackage().getImplementationVersion(), "development");
  }

  private static String cpuModel() {
    String fallback = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "unknown");
    try (BufferedReader lines = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("model name")) {
          return line.substring(line.indexOf(':') + 1).strip();
        }
      }
      return fallback;
    } catch (IOException notLinux) {
      return fallback;
    }
  }
}
