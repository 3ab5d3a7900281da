package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import dev.pitstop.storage.DraftFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Files that appear together, once all are written, and that replace nothing unasked. Writing what
 * a file already holds is no replacement, so a command can be run twice.
 */
public final class NewFiles implements AutoCloseable {
  private final boolean replace;
  private final Map<Path, DraftFile> drafts = new LinkedHashMap<>();

  /** Starts an empty set; {@code replace} is the user's --force. */
  public NewFiles(boolean replace) {
    this.replace = replace;
  }

  /** Writes a file's content beside it, to be moved into place by {@link #commit}. */
  public void add(Path file, AtomicFile.Content content) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      AtomicFile.write(file, content);
      return;
    }
    try {
      DraftFile draft = AtomicFile.draftFor(file);
      Path target = draft.target();
      if (drafts.putIfAbsent(target, draft) != null) {
        throw new InputException(file + ": two outputs have this name; rename one of the inputs");
      }
      draft.path().toFile().deleteOnExit(); // A batch may be long, and be ended by Ctrl-C.
      AtomicFile.fill(draft.open(), content);
      if (!replace && Files.exists(target) && Files.mismatch(draft.path(), target) >= 0) {
        throw new InputException(
            file
                + ": this file exists and differs; add --force to replace it, or choose another --out");
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  /** Puts every file in its place. */
  public void commit() {
    for (DraftFile draft : drafts.values()) {
      try {
        draft.commit();
      } catch (IOException e) {
        throw AtomicFile.failure(draft.target(), e);
      }
    }
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() throws IOException {
    for (DraftFile draft : drafts.values()) {
      draft.close();
    }
  }
}
