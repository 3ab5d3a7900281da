package dev.pitstop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Standard output or error in UTF-8. It keeps the failure that a PrintWriter would swallow. */
final class StandardStream extends FileOutputStream {
  private volatile @Nullable IOException failure;

  StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  PrintWriter writer() {
    return new PrintWriter(this, true, StandardCharsets.UTF_8);
  }

  /** Why data was lost, or null. A reader that left early, as {@code head} does, lost nothing. */
  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        failure = e;
      }
    }
  }
}
