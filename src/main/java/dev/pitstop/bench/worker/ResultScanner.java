package dev.pitstop.bench.worker;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Picks the JSON objects out of a program's output: each starts a line, and may span many. All else
 * is its log.
 */
final class ResultScanner {
  private static final int LONGEST = 32 << 20;

  private final Consumer<String> objects;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private boolean lineStart = true;
  private boolean quoted;
  private boolean escaped;
  private int depth;
  private int lastSign;

  ResultScanner(Consumer<String> objects) {
    this.objects = objects;
  }

  void accept(byte[] bytes) {
    for (byte next : bytes) {
      // In JSON a brace opens only after these signs, so any other one starts afresh.
      boolean nested = depth > 0 && (lastSign == ':' || lastSign == ',' || lastSign == '[');
      if (next == '{' && lineStart && !nested) {
        text.reset();
        depth = 0;
        take(next);
      } else if (depth > 0) {
        take(next);
      }
      // Negative bytes may be a byte-order mark.
      lineStart = next == '\n' || next == '\r' || (lineStart && next <= ' ');
    }
  }

  private void take(byte next) {
    text.write(next);
    lastSign = next > ' ' ? next : lastSign;
    if (next == '\n' || text.size() > LONGEST) {
      depth = quoted || text.size() > LONGEST ? 0 : depth;
      quoted = false;
      escaped = false;
    } else if (quoted) {
      quoted = escaped || next != '"';
      escaped = !escaped && next == '\\';
    } else if (next == '"') {
      quoted = true;
    } else if (next == '{') {
      depth++;
    } else if (next == '}' && --depth == 0) {
      objects.accept(text.toString(StandardCharsets.UTF_8));
    }
  }
}
