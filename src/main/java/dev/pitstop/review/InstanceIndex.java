package dev.pitstop.review;

import dev.pitstop.io.claim.InstanceNames;
import dev.pitstop.io.claim.ResultRow;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The instances of a review, by the names that results give them. */
final class InstanceIndex {
  private final Path source;
  private final Function<Path, Instance> reader;
  private final List<Path> files;
  private final InstanceNames names;

  /** What each file that was read holds; empty for one that is no instance. */
  private final Map<Path, Optional<Result.Subject>> subjects = new HashMap<>();

  /** Lists a folder, or takes one file. */
  InstanceIndex(Path source, Function<Path, Instance> reader) {
    this.reader = reader;
    if (!Files.exists(source)) {
      throw new InputException(source + ": no such file or folder");
    }
    this.source = source;
    this.files =
        Files.isDirectory(source)
            ? InstanceFolder.among(ResultFiles.below(source))
            : List.of(source);
    this.names = new InstanceNames(files);
    if (files.isEmpty()) {
      throw new InputException(source + ": no instance is there");
    }
  }

  /** Results may lie beside their instances. */
  boolean holds(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return names.files(whole.toString()).stream()
        .anyMatch(
            one -> one.toAbsolutePath().normalize().equals(whole) && subject(one).isPresent());
  }

  /**
   * The file of a result's instance.
   *
   * @throws InputException if there is none, or several that differ
   */
  Path fileOf(ResultRow row) {
    if (row.name().isEmpty()) {
      throw new InputException(
          row.file() + ", line " + row.line() + ": the instance's name is missing");
    }
    for (String name : row.names()) {
      List<Path> found =
          names.files(name).stream().filter(file -> !file.equals(row.file())).toList();
      if (!found.isEmpty()) {
        return only(name, found);
      }
    }
    if (!Files.isDirectory(source) && !row.inTable()) {
      return source;
    }
    // An instance in JSON has a name of its own, which only reading it shows.
    for (String name : row.names()) {
      List<Path> found =
          files.stream()
              .filter(
                  file ->
                      file.toString().endsWith(".json")
                          && subject(file).filter(own -> own.name().equals(name)).isPresent())
              .toList();
      if (!found.isEmpty()) {
        return only(name, found);
      }
    }
    throw new InputException(
        "no instance in " + source + " is called " + UserText.quote(row.name()));
  }

  private Path only(String name, List<Path> found) {
    List<Path> readable =
        found.size() == 1
            ? found
            : found.stream().filter(file -> subject(file).isPresent()).toList();
    if (readable.size() > 1
        && readable.stream().map(file -> subject(file).map(Result.Subject::hash)).distinct().count()
            > 1) {
      throw new InputException(
          "%s fits different instances, such as %s and %s; give the folder that holds the one that is meant"
              .formatted(UserText.quote(name), readable.get(0), readable.get(1)));
    }
    return (readable.isEmpty() ? found : readable).get(0);
  }

  private Optional<Result.Subject> subject(Path file) {
    return subjects.computeIfAbsent(
        file,
        unread -> {
          try {
            return Optional.of(Result.Subject.of(reader.apply(file)));
          } catch (InputException noInstance) {
            return Optional.empty();
          }
        });
  }
}
