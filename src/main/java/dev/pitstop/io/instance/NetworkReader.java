package dev.pitstop.io.instance;

import dev.pitstop.io.network.CoordinateFormat;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.MatrixFormat;
import dev.pitstop.io.network.NetworkDraft;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.network.TsplibFormat;
import dev.pitstop.io.sheet.CustomerTable;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;

/** Hands a network file to the reader of its format. */
final class NetworkReader {
  private NetworkReader() {}

  static NetworkDraft read(TextFile file, FileKind kind, NetworkSource source, TimeReader times) {
    if (source.matrix() != null && kind != FileKind.CUSTOMER_TABLE) {
      throw file.error("a matrix file goes with a customer table only; leave it out");
    }
    DistanceRule rule = source.distanceRule();
    NetworkDraft draft =
        switch (kind) {
          case MATRIX -> MatrixFormat.read(file, times);
          case COORDINATES -> CoordinateFormat.read(file, rule, times);
          case TSPLIB -> TsplibFormat.read(file, rule, times);
          case CUSTOMER_TABLE -> CustomerTable.read(file, source, times);
          case JSON -> throw file.error("this is JSON; name a network file instead");
          case UNKNOWN -> throw unknown(file);
        };
    if (rule != null && draft.rule() == null) {
      throw file.error(
          "the travel times are given, so the distance rule \"%s\" has no use; leave it out"
              .formatted(rule));
    }
    return draft;
  }

  private static InputException unknown(TextFile file) {
    String start = file.head(1 << 12).strip().lines().findFirst().orElse("");
    return file.error(
        (start.isEmpty()
                ? "the file is empty"
                : "no known format starts with " + UserText.quote(start))
            + "; expected instance JSON, a matrix below a line with the number of nodes, rows of"
            + " \"id x y demand ready due service\", TSPLIB, or a table with the columns name, x,"
            + " y, ready and due");
  }
}
