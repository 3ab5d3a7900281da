package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes UTF-8 so that the file is either as it was or complete, however the process ends. Missing
 * folders are made, and a link is followed. {@code write} fails with an {@link InputException}.
 */
public final class AtomicFile {
  /** Produces a file's text. It may close the writer, but need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes the text, replacing the file if there is one. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Writes what the content produces, replacing the file if there is one. */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file to write");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A rename would replace the device or pipe itself.
        fill(Files.newOutputStream(file), content);
      } else {
        replace(target(file), content, false);
      }
    } catch (IOException e) {
      throw failure(file, e);
    } catch (UncheckedIOException e) {
      throw failure(file, new IOException(e.getMessage(), e));
    }
  }

  /**
   * Replaces a file so that even a power cut loses nothing: the text reaches the disk before it
   * takes the file's name. A failure is left to the caller to word.
   */
  public static void writeDurably(Path file, Content content) throws IOException {
    Path target = target(file);
    replace(target, content, true);
    try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot open a folder; they order renames themselves.
    }
  }

  static InputException failure(Path file, IOException e) {
    return new InputException(file + ": cannot be written: " + UserText.reason(e), e);
  }

  private static void replace(Path target, Content content, boolean sync) throws IOException {
    Path draft = draftFor(target);
    try {
      fill(draft, content);
      if (sync) {
        // Not through a channel, which an interrupt would close.
        try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
          written.getFD().sync();
        }
      }
      move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  /** A new name beside the target. Files.createTempFile would let only the owner read the file. */
  static Path draftFor(Path target) throws IOException {
    // A rename needs only the folder's permission, and would override the file's.
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return target.resolveSibling(
        ".pitstop-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  static void move(Path draft, Path target) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  static void fill(Path draft, Content content) throws IOException {
    fill(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), content);
  }

  private static void fill(OutputStream bytes, Content content) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
  }
}
