package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark. It can
 * be read any number of times, even when it is a pipe. Every failure is an {@link InputException}.
 */
public final class TextFile {
  private static final int HEAD_BYTES = 512;
  private static final int MAX_PIPE_BYTES = 1 << 30;

  private final Path path;
  private final byte @Nullable [] piped;
  private final Charset charset;

  private TextFile(Path path) throws IOException {
    this.path = path;
    this.piped = Files.isRegularFile(path) ? null : drain(path);
    Charset marked;
    try (InputStream in = bytes(path, piped)) {
      marked = EncodingDetector.marked(path, in.readNBytes(HEAD_BYTES));
    }
    this.charset = marked != null ? marked : EncodingDetector.unmarked(bytes(path, piped));
  }

  /** Checks that the file is text, and finds its encoding. */
  public static TextFile of(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name a file");
    }
    try {
      return new TextFile(path);
    } catch (IOException e) {
      throw new InputException(path + ": " + UserText.reason(e), e);
    }
  }

  private static byte[] drain(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      EncodingDetector.marked(
          path, head); // Refuses a device that never ends before it fills the heap.
      byte[] rest = in.readNBytes(MAX_PIPE_BYTES);
      if (rest.length == MAX_PIPE_BYTES) {
        throw new IOException("more than 1 GB came through the pipe; save it to a file first");
      }
      byte[] all = Arrays.copyOf(head, head.length + rest.length);
      System.arraycopy(rest, 0, all, head.length, rest.length);
      return all;
    }
  }

  private static InputStream bytes(Path path, byte @Nullable [] piped) throws IOException {
    return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
  }

  /** Whether a character shows nothing: any space, a stray byte-order mark, or DOS's end mark. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A
        : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
  }

  public Path path() {
    return path;
  }

  /** The characters from the start, after any byte-order mark. The caller closes it. */
  public BufferedReader reader() throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(path, piped), charset));
    do {
      reader.mark(1);
    } while (reader.read() == '\uFEFF');
    reader.reset();
    return reader;
  }

  /** The whole text. */
  public String text() {
    try (BufferedReader reader = reader()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw error(e);
    }
  }

  /** All lines, blank ones included, whatever their line ends. */
  public List<String> lines() {
    return text().lines().toList();
  }

  /** The first characters, for telling a format from the content. */
  public String head(int characters) {
    try (BufferedReader reader = reader()) {
      char[] head = new char[characters];
      int filled = 0;
      for (int got = 0; got >= 0 && filled < characters; ) {
        got = reader.read(head, filled, characters - filled);
        filled += Math.max(got, 0);
      }
      return new String(head, 0, filled);
    } catch (IOException e) {
      throw error(e);
    }
  }

  /** An error about the whole file, for the caller to throw. */
  public InputException error(String problem) {
    return new InputException(path + ": " + problem);
  }

  /** An error at a line, counted from 1. */
  public InputException error(long line, String problem) {
    return new InputException(path + ", line " + line + ": " + problem);
  }

  /** A failure of {@link #reader()}. */
  public InputException error(IOException e) {
    return new InputException(path + ": " + UserText.reason(e), e);
  }
}
