package dev.pitstop.bench.process;

import dev.pitstop.io.text.UserText;
import dev.pitstop.solver.SolverException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A worker's own temporary folder. A killed JVM would leave its unpacked natives behind. */
public final class ScratchFolder {
  public static final String FLAG = "-Djava.io.tmpdir=";

  private ScratchFolder() {}

  /**
   * Makes one in the folder that a worker's flags name, or else in this JVM's. That folder is made
   * too, since a node's own disk need not have what the submitting machine has.
   */
  public static Path create(List<String> javaOptions) {
    String parent = System.getProperty("java.io.tmpdir");
    for (String option : javaOptions) {
      if (option.startsWith(FLAG)) {
        parent = option.substring(FLAG.length());
      }
    }
    try {
      Path folder = Path.of(parent).toAbsolutePath();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return Files.createTempDirectory(folder, "pitstop-worker-");
    } catch (IOException e) {
      throw new SolverException(
          "a worker needs a temporary folder, but " + parent + " gives: " + UserText.reason(e), e);
    }
  }

  /** Deletes what it can, and follows no link. */
  public static void delete(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child.toPath());
      }
    }
    path.toFile().delete();
  }
}
