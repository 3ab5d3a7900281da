package dev.pitstop.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The node and the parent of every label that a search kept, by depth; depth 0 is the start. */
final class LabelTree {
  static final int BYTES_PER_LABEL = Integer.BYTES + Short.BYTES;

  private final List<int[]> parents = new ArrayList<>();
  private final List<short[]> nodes = new ArrayList<>();
  private long labels;

  void add(LabelLayer layer) {
    short[] last = new short[layer.count];
    for (int label = 0; label < last.length; label++) {
      last[label] = (short) layer.node[label];
    }
    nodes.add(last);
    parents.add(Arrays.copyOf(layer.parent, layer.count));
    labels += layer.count;
  }

  int depths() {
    return nodes.size();
  }

  long labels() {
    return labels;
  }

  int count(int depth) {
    return nodes.get(depth).length;
  }

  int node(int depth, int label) {
    return nodes.get(depth)[label];
  }

  int parent(int depth, int label) {
    return parents.get(depth)[label];
  }

  /** The nodes on the way to the first label of the last depth. */
  int[] path() {
    int[] path = new int[depths()];
    int label = 0;
    for (int depth = path.length - 1; depth > 0; depth--) {
      path[depth] = node(depth, label);
      label = parent(depth, label);
    }
    return path;
  }
}
