package dev.pitstop.bench.worker;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** A worker's own temporary folder. A killed JVM would leave its unpacked natives behind. */
final class Scratch {
  private Scratch() {}

  /** Deletes what it can, and follows no link. */
  static void delete(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child.toPath());
      }
    }
    path.toFile().delete();
  }
}
