package dev.pitstop.bench.store;

import dev.pitstop.problem.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One batch's hold on a folder. The system lets go when the process ends, so none goes stale. */
record FolderLock(Path folder, RandomAccessFile file) implements Closeable {
  /** Opening and closing the file a second time would drop this process's own lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  static FolderLock take(Path folder) throws IOException {
    if (!HELD.add(folder)) {
      throw busy(folder);
    }
    RandomAccessFile file = null;
    try {
      file = new RandomAccessFile(folder.resolve(".lock").toFile(), "rw");
      if (file.getChannel().tryLock() == null) {
        throw busy(folder);
      }
      return new FolderLock(folder, file);
    } catch (IOException | RuntimeException e) {
      if (file != null) {
        file.close();
      }
      HELD.remove(folder);
      throw e;
    }
  }

  private static InputException busy(Path folder) {
    return new InputException(
        folder + ": another batch is writing here; wait for it, or choose another --out");
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      HELD.remove(folder);
    }
  }
}
