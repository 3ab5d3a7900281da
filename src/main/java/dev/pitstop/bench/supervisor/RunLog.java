package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.store.RowLog;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run's log, written as it comes, so that it can be followed. */
final class RunLog implements AutoCloseable {
  /** A solver that prints without end must not fill the disk that the results go to. */
  private static final long MOST_BYTES = 64L << 20;

  private final Path file;
  private final OutputStream out;
  private long written;
  private @Nullable IOException failure;

  RunLog(Path file) {
    this.file = file;
    try {
      Files.createDirectories(file.resolveSibling(""));
      this.out = new FileOutputStream(file.toFile());
    } catch (IOException e) {
      throw RowLog.cannotWrite(file, e);
    }
  }

  /** Adds what the worker printed. */
  synchronized void output(byte[] bytes) {
    if (written < MOST_BYTES) {
      write(bytes);
      if (written >= MOST_BYTES) {
        write("\n".getBytes(StandardCharsets.UTF_8));
        note("further output is dropped");
      }
    }
  }

  /** Adds a line of the harness's own. */
  synchronized void note(String line) {
    write(("[pitstop] " + line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private void write(byte[] bytes) {
    try {
      out.write(bytes);
      written += bytes.length;
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Closes the file, and reports a write that failed. */
  @Override
  public synchronized void close() {
    try {
      out.close();
    } catch (IOException e) {
      failure = e;
    }
    if (failure != null) {
      throw RowLog.cannotWrite(file, failure);
    }
  }
}
