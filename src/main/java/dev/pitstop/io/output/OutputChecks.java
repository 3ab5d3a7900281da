package dev.pitstop.io.output;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on where a command will write, made before its work so that a slip costs nothing. */
public final class OutputChecks {
  private OutputChecks() {}

  /** A file may replace an earlier one of its kind, or an empty one, and nothing else. */
  public static void checkFile(@Nullable Path output, OwnFileKind kind, List<Path> inputs) {
    if (output == null) {
      return;
    }
    checkNotInput(output, inputs);
    if (Files.isDirectory(output)) {
      throw new InputException(output + ": this is a folder; name a file to write");
    }
    if (Files.isRegularFile(output) && output.toFile().length() > 0 && !kind.matches(output)) {
      throw new InputException(
          "%s: this file holds something other than %s; delete it, or name another file to write"
              .formatted(output, kind.label()));
    }
  }

  public static void checkNotInput(Path output, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
          throw new InputException(output + ": this is an input; name another file to write");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void checkDistinct(@Nullable Path first, @Nullable Path second) {
    if (first != null
        && second != null
        && first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize())) {
      throw new InputException(second + ": two outputs have this name; give each its own");
    }
  }

  public static void checkFolder(@Nullable Path output) {
    if (output != null && Files.exists(output) && !Files.isDirectory(output)) {
      throw new InputException(output + ": this is a file; name a folder to write into");
    }
  }
}
