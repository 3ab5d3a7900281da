package dev.pitstop.cli.instance;

import dev.pitstop.io.text.NewFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code make} and {@code generate} write. */
final class NewFileOptions {
  // Text, since a Path forgets the final slash that asks for a folder.
  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file to write, or the folder for several (default: standard output).")
  private @Nullable String out;

  @Option(names = "--force", description = "Replace files that differ.")
  private boolean force;

  /** The path, or null for standard output. */
  @Nullable Path path() {
    return out == null || out.equals("-") ? null : Path.of(out);
  }

  boolean namesFolder() {
    return out != null
        && (out.endsWith("/") || out.endsWith(File.separator) || Files.isDirectory(Path.of(out)));
  }

  NewFiles files() {
    return new NewFiles(force);
  }
}
