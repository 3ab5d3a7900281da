package dev.pitstop.io.result;

import dev.pitstop.io.text.Words;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs stored in a folder.
 *
 * @param warnings what was passed over, such as a line that a crash cut short
 */
public record ResultFolder(Path directory, List<StoredRun> runs, List<String> warnings) {
  /** The file that holds one result a line. */
  public static final String RESULTS = "results.jsonl";

  /** The folder where a cluster's tasks write their rows until they are collected. */
  public static final String PARTS = "parts";

  public ResultFolder {
    runs = List.copyOf(runs);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads a folder's results, those not yet collected from a cluster included, or one file of
   * results. Of two rows with one key, the later stands.
   */
  public static ResultFolder read(Path path) {
    boolean whole = Files.isDirectory(path);
    Path directory = whole ? path : path.toAbsolutePath().resolveSibling("");
    List<Path> files = new ArrayList<>(List.of(whole ? path.resolve(RESULTS) : path));
    if (whole) {
      if (!Files.exists(files.get(0))) {
        throw new InputException(path + ": has no " + RESULTS + "; name the --out of a bench");
      }
      files.addAll(parts(path));
    }
    RowJson rows = new RowJson(directory);
    Map<Object, StoredRun> runs = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Path file : files) {
      RowFile read = RowFile.read(file, rows);
      for (RowFile.Line line : read.lines()) {
        Object key = line.run().key().isEmpty() ? new Object() : line.run().key();
        if (file.equals(files.get(0)) || replaces(line.run(), runs.get(key))) {
          runs.put(key, line.run());
        }
      }
      if (read.tornLine() > 0) {
        warnings.add(file + ", line " + read.tornLine() + ": cut short, and left out");
      }
    }
    return new ResultFolder(directory, List.copyOf(runs.values()), warnings);
  }

  /** Whether a task's row is news: its run has no row yet, or it is a second try at an error. */
  public static boolean replaces(StoredRun fromTask, @Nullable StoredRun stored) {
    return stored == null
        || (stored.result().status() == Status.ERROR && !stored.result().equals(fromTask.result()));
  }

  /** The files that a cluster's tasks have written, oldest submission first. */
  public static List<Path> parts(Path directory) {
    Path parts = directory.resolve(PARTS);
    if (!Files.isDirectory(parts)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(parts)) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    } catch (IOException e) {
      throw new InputException(parts + ": " + Words.reason(e), e);
    }
  }
}
