package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import java.util.Arrays;
import java.util.List;

/**
 * Ascheuer's {@code TYPE: AHPP-TW}: a path from the first node to the last, with windows written
 * "node : service [opens, closes]". Both ends become the depot, as in the published matrices.
 */
final class AscheuerFormat {
  private AscheuerFormat() {}

  static NetworkDraft read(TextFile file, TsplibFile tsplib, TimeReader times) {
    long[][] weights = tsplib.weights();
    int last = tsplib.size() - 1;
    if (weights == null || last < 2) {
      throw file.error("a path needs an EDGE_WEIGHT_SECTION, and a node between its two ends");
    }
    List<List<InputValue>> rows = tsplib.section("TIME_WINDOW_SECTION");
    NetworkDraft draft = new NetworkDraft(last);
    for (int node = 0; node < last; node++) {
      List<InputValue> row = rows.get(node);
      draft.readWindow(node, row.get(2), rows.get(node == 0 ? last : node).get(3), times);
      draft.travel[node] = Arrays.copyOf(weights[node], last);
      draft.travel[node][0] = weights[node][last];
      draft.addService(node, times.time(row.get(1), "the service time of node " + node));
    }
    times.warn(
        "this is Ascheuer's layout: its first and last node are both the depot, node 0, which"
            + " opens with the first and closes with the last, as in the published matrices");
    return draft;
  }
}
