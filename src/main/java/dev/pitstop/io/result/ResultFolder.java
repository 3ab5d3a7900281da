package dev.pitstop.io.result;

import java.nio.file.Path;
import java.util.List;

/**
 * The runs stored in a folder.
 *
 * @param warnings what was passed over, such as a line that a crash cut short
 */
public record ResultFolder(Path directory, List<StoredRun> runs, List<String> warnings) {
  /** The file that holds one result a line. */
  public static final String RESULTS = "results.jsonl";

  public ResultFolder {
    runs = List.copyOf(runs);
    warnings = List.copyOf(warnings);
  }

  /** Reads a folder's results, or a file of them. Of two rows with one key, the later stands. */
  public static ResultFolder read(Path directory) {
    return new ResultFolder(directory, List.of(), List.of("rows are not read yet"));
  }
}
