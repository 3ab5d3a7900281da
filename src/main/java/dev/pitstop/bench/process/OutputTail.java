package dev.pitstop.bench.process;

import dev.pitstop.io.text.UserText;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The end of what a process printed, which often says why it died. */
public final class OutputTail {
  private static final int KEPT = 4096;
  private static final int LONGEST = 200;
  private static final Pattern CRASH_LINE =
      Pattern.compile(
          "#\\s+(SIG|EXCEPTION_|There is insufficient).*|(Unrecognized|Invalid|Could not (reserve|allocate)) .*");

  private final StringBuilder tail = new StringBuilder();

  public synchronized void accept(byte[] bytes) {
    tail.append(new String(bytes, StandardCharsets.UTF_8));
    tail.delete(0, Math.max(0, tail.length() - KEPT));
  }

  public synchronized void clear() {
    tail.setLength(0);
  }

  /** A colon and the JVM's word on a crash, or else the last line; empty if there is none. */
  public synchronized String asCause() {
    List<String> lines =
        tail.toString()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("[pitstop]"))
            .toList();
    if (lines.isEmpty()) {
      return "";
    }
    String line =
        lines.stream()
            .filter(CRASH_LINE.asMatchPredicate())
            .findFirst()
            .orElse(lines.get(lines.size() - 1))
            .replaceFirst("^#\\s+", "");
    return ": " + UserText.printable(line.substring(0, Math.min(line.length(), LONGEST)));
  }
}
