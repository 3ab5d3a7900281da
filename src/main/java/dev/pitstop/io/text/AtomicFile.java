package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import dev.pitstop.storage.DraftFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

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
        try (DraftFile draft = draftFor(file)) {
          fill(draft.open(), content);
          draft.commit();
        }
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
    try (DraftFile draft = draftFor(file)) {
      fill(draft.open(), content);
      draft.commitDurably();
    }
  }

  static InputException failure(Path file, IOException e) {
    return new InputException(file + ": cannot be written: " + UserText.reason(e), e);
  }

  /** A hidden draft, in a folder that exists. */
  static DraftFile draftFor(Path file) throws IOException {
    DraftFile draft = DraftFile.beside(file, ".pitstop-", ".tmp");
    Path folder = draft.target().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return draft;
  }

  static void fill(OutputStream bytes, Content content) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
  }
}
