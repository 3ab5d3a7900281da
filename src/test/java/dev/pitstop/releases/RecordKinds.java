package dev.pitstop.releases;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;

/** Names the kinds of record in a certificate, read as docs/certificate-format.md defines it. */
final class RecordKinds {
  private static final int HEADER_BYTES = "pitstop-certificate/1\n".length() + 65;

  private RecordKinds() {}

  static Set<String> in(Path file, int customers) throws IOException {
    Set<String> kinds = new TreeSet<>();
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
      in.skipNBytes(HEADER_BYTES);
      for (int kind = (int) next(in); kind != 0; kind = (int) next(in)) {
        skip(in, 3);
        String shifted = next(in) == 1 ? "shifted " : "";
        kinds.add(shifted + List.of("empty", "forward", "backward").get(kind - 1));
        skip(in, 1);
        skip(in, 2 * next(in));
        if (kind > 1 && next(in) > 0) {
          kinds.add("prize");
          for (int customer = 0; customer < customers; customer++) {
            skip(in, 1);
            skip(in, next(in));
          }
        }
        long labels = kind > 1 ? 1 : 0;
        while (labels > 0) {
          labels += next(in) == 0 ? -1 : 1;
        }
      }
    }
    return kinds;
  }

  private static void skip(DataInputStream in, long numbers) throws IOException {
    for (long left = numbers; left > 0; left--) {
      next(in);
    }
  }

  private static long next(DataInputStream in) throws IOException {
    int low = in.readUnsignedByte();
    return low < 128 ? low : (low & 127) | next(in) << 7;
  }
}
