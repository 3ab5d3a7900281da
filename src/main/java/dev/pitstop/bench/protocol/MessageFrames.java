package dev.pitstop.bench.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Carries messages through a pipe that native code and plug-ins also print to. A message goes in
 * frames: a random token, "+" or "." for the last, a piece of the text, and a line end. A frame is
 * one write of at most 512 bytes, which POSIX keeps whole, so other output can only come between
 * frames.
 */
public final class MessageFrames {
  private static final int FRAME = 512;
  private static final int LONGEST_LINE = 1 << 14;

  private final String token;

  public MessageFrames(String token) {
    this.token = token;
  }

  public static String newToken() {
    return UUID.randomUUID().toString();
  }

  /** Sends a text without line ends. The stream must have no buffer, and one caller at a time. */
  public void send(String text, OutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    byte[] frame = new byte[FRAME];
    int start = token.length() + 1;
    System.arraycopy(token.getBytes(StandardCharsets.US_ASCII), 0, frame, 0, token.length());
    int sent = 0;
    do {
      int size = Math.min(bytes.length - sent, FRAME - start - 1);
      System.arraycopy(bytes, sent, frame, start, size);
      sent += size;
      frame[start - 1] = (byte) (sent < bytes.length ? '+' : '.');
      frame[start + size] = '\n';
      out.write(frame, 0, start + size + 1);
    } while (sent < bytes.length);
  }

  /** Reads to the end of the stream, and tells the messages from all other output. */
  public void receive(InputStream in, Consumer<String> messages, Consumer<byte[]> other)
      throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    // Latin-1 maps bytes to characters one to one, so any output passes through unchanged.
    StringBuilder pending = new StringBuilder();
    byte[] buffer = new byte[LONGEST_LINE];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      pending.append(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
      int from = 0;
      int lastEnd = pending.lastIndexOf("\n");
      while (from <= lastEnd) {
        int at = pending.indexOf(token, from);
        if (at < 0 || at > lastEnd) {
          pass(pending, from, lastEnd + 1, other);
          from = lastEnd + 1;
        } else {
          pass(pending, from, at, other);
          int end = pending.indexOf("\n", at);
          message.writeBytes(bytes(pending, at + token.length() + 1, end));
          if (pending.charAt(at + token.length()) == '.') {
            messages.accept(message.toString(StandardCharsets.UTF_8));
            message.reset();
          }
          from = end + 1;
        }
      }
      if (pending.length() - from > LONGEST_LINE) {
        // Only the tail of an endless line can be the start of a frame.
        pass(pending, from, pending.length() - FRAME, other);
        from = pending.length() - FRAME;
      }
      pending.delete(0, from);
    }
    pass(pending, 0, pending.length(), other);
  }

  private static void pass(StringBuilder text, int from, int to, Consumer<byte[]> other) {
    if (from < to) {
      other.accept(bytes(text, from, to));
    }
  }

  private static byte[] bytes(StringBuilder text, int from, int to) {
    return text.substring(from, to).getBytes(StandardCharsets.ISO_8859_1);
  }
}
