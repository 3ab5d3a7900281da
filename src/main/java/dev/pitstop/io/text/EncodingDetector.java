package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
final class EncodingDetector {
  private EncodingDetector() {}

  /** The encoding that the first bytes show, or null when each character may be a single byte. */
  static @Nullable Charset marked(Path file, byte[] head) {
    if (starts(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (starts(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (starts(head, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    } else if (starts(head, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    } else if (starts(head, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    } else if (isZip(head)) {
      throw new InputException(file + ": a workbook cannot come through a pipe; name its file");
    } else if (starts(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          file
              + ": this is an old .xls workbook, or one with a password; save the sheet as CSV, or as .xlsx with no password");
    } else if (starts(head, 0x1F, 0x8B)) {
      throw new InputException(file + ": this is a gzip archive; unpack it first");
    }
    // In UTF-16, digits and Latin letters have a zero in every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[1] > head.length / 4 && zeros[0] <= zeros[1] / 8) {
      return StandardCharsets.UTF_16LE;
    } else if (zeros[0] > head.length / 4 && zeros[1] <= zeros[0] / 8) {
      return StandardCharsets.UTF_16BE;
    } else if (zeros[0] + zeros[1] > 0) {
      throw new InputException(file + ": this is not a text file");
    }
    return null;
  }

  /**
   * UTF-8, unless most bytes beyond ASCII are not valid in it. Other text is next to never valid
   * UTF-8 by accident, and one stray byte must not garble every name in a file.
   */
  static Charset unmarked(InputStream bytes) throws IOException {
    long validMinusBroken = 0;
    try (Reader reader = new InputStreamReader(bytes, StandardCharsets.UTF_8)) {
      char[] buffer = new char[1 << 13];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int at = 0; at < count; at++) {
          if (buffer[at] > 0x7F) {
            validMinusBroken += buffer[at] == '\uFFFD' ? -1 : 1;
          }
        }
      }
    }
    return validMinusBroken >= 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  static boolean isZip(byte[] head) {
    return starts(head, 'P', 'K', 3, 4);
  }

  private static boolean starts(byte[] head, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != bytes[i]) {
        return false;
      }
    }
    return true;
  }
}
