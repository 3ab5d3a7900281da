package dev.pitstop.testing;

import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Damaged copies of a text, for the fuzz tests of readers. */
public final class Mutants {
  private static final String[] SPLINTERS = {
    "\n",
    "\r",
    " ",
    "\t",
    ",",
    ";",
    "\"",
    "#",
    "-",
    ".",
    "e",
    "[",
    "]",
    "{",
    "}",
    ":",
    "null",
    "0",
    "7",
    "999",
    "-1",
    "NaN",
    "inf",
    "1e999999999",
    "1e-999999999",
    "2147483648",
    "4e12",
    "0.0000001",
    "99999999999999999999",
    "\0",
    "\u001b",
    "\\",
    "é",
    "\u2028",
    "EOF",
    "DEPOT_SECTION\n",
    "\"\""
  };

  private Mutants() {}

  public static byte[] of(String text, Random random) {
    StringBuilder out = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !out.isEmpty(); edits--) {
      int from = random.nextInt(out.length());
      int to = Math.min(out.length(), from + random.nextInt(random.nextInt(4) == 0 ? 200 : 3));
      switch (random.nextInt(5)) {
        case 0 -> out.delete(from, to);
        case 1 -> out.insert(random.nextInt(out.length()), out.substring(from, to));
        default -> out.replace(from, to, SPLINTERS[random.nextInt(SPLINTERS.length)]);
      }
    }
    byte[] bytes = out.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
