package dev.pitstop.solver.preprocess;

/** Sets of nodes as runs of words in a flat array, so that a million of them are one object. */
public final class NodeSets {
  private NodeSets() {}

  public static int words(int nodes) {
    return (nodes + Long.SIZE - 1) / Long.SIZE;
  }

  public static boolean has(long[] sets, int offset, int node) {
    return (sets[offset + (node >>> 6)] & (1L << node)) != 0;
  }

  public static void add(long[] sets, int offset, int node) {
    sets[offset + (node >>> 6)] |= 1L << node;
  }

  static boolean intersect(
      long[] first, int firstOffset, long[] second, int secondOffset, int words) {
    for (int word = 0; word < words; word++) {
      if ((first[firstOffset + word] & second[secondOffset + word]) != 0) {
        return true;
      }
    }
    return false;
  }

  public static boolean subset(
      long[] part, int partOffset, long[] whole, int wholeOffset, int words) {
    for (int word = 0; word < words; word++) {
      if ((part[partOffset + word] & ~whole[wholeOffset + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The least node from {@code from} on that is not in the set. There must be one. */
  public static int nextAbsent(long[] sets, int offset, int from) {
    int word = from >>> 6;
    long absent = ~sets[offset + word] & (-1L << from);
    while (absent == 0) {
      absent = ~sets[offset + ++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(absent);
  }

  /** The greatest node of a set that is not empty. */
  public static int highest(long[] sets, int offset, int words) {
    int word = words - 1;
    while (sets[offset + word] == 0) {
      word--;
    }
    return (word << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(sets[offset + word]);
  }
}
