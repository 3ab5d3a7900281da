package dev.pitstop.io.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The one in-place pass behind the published Dumas-family matrices: for i, for j, for k, d[i][j] =
 * min(d[i][j], d[i][k] + d[k][j]). It is not a shortest-path closure, so the order of i and j
 * matters. The order of k does not, which allows nearby k to be grouped and skipped together.
 *
 * <p>The distances are small whole numbers, so several are packed into the lanes of one long, and
 * one addition compares several detours. A lane has room for the sum of two distances, and one more
 * bit on top. After adding (that bit's value - best), the bit is clear where the sum is below best.
 */
final class TrianglePass {
  private static final int WORDS_PER_GROUP = 8;
  private static final int BAND = 16;

  private final long longest;
  private final int bits;
  private final int lanes;
  private final long mask;
  private final long ones;
  private final long tops;
  private final int groups;
  private final int[] laneOfBit = new int[Long.SIZE];

  /** For each node, the word and the shift of its lane; then the same for its group's minimum. */
  private final int[][] places;

  /** The distances from or to one node, nearby nodes together, and the least of each group. */
  private final class Packed {
    final long[] values = new long[groups * WORDS_PER_GROUP];
    final long[] minima = new long[(groups + lanes - 1) / lanes];

    /** A lane that no node takes keeps the longest distance, and so is never a shorter detour. */
    Packed() {
      Arrays.fill(values, longest * ones);
      Arrays.fill(minima, longest * ones);
    }

    void lower(int node, long distance) {
      int[] place = places[node];
      lower(values, place[0], place[1], distance);
      lower(minima, place[2], place[3], distance);
    }

    private void lower(long[] words, int word, int shift, long distance) {
      words[word] -= Math.max(0, ((words[word] >>> shift) & mask) - distance) << shift;
    }
  }

  private TrianglePass(long longest, double[] x, double[] y) {
    this.longest = longest;
    this.bits = Long.SIZE - Long.numberOfLeadingZeros(2 * longest) + 1;
    this.lanes = Long.SIZE / bits;
    this.mask = (1L << bits) - 1;
    this.ones = IntStream.range(0, lanes).mapToLong(lane -> 1L << (lane * bits)).sum();
    this.tops = ones << (bits - 1);
    Arrays.setAll(laneOfBit, bit -> bit / bits);
    int group = lanes * WORDS_PER_GROUP;
    this.groups = (x.length + group - 1) / group;
    int[] order = nearbyTogether(x, y, group);
    this.places = new int[x.length][];
    for (int at = 0; at < x.length; at++) {
      places[order[at]] =
          new int[] {at / lanes, at % lanes * bits, at / group / lanes, at / group % lanes * bits};
    }
  }

  /**
   * Changes the distances in place. They are whole units in {@link MicroTicks}, and symmetric at
   * first. The coordinates affect only the speed.
   */
  static void apply(long[][] distances, double[] x, double[] y, IntConsumer rowsDone) {
    long longest = Arrays.stream(distances).flatMapToLong(Arrays::stream).max().orElse(0);
    new TrianglePass(Math.max(1, longest / MicroTicks.PER_UNIT), x, y).pass(distances, rowsDone);
  }

  private void pass(long[][] distances, IntConsumer rowsDone) {
    int size = distances.length;
    Packed[] into = Arrays.stream(distances).map(this::pack).toArray(Packed[]::new);
    // An arc reads only its own row and column, so a band of rows may advance column by column,
    // which keeps each column in the cache.
    for (int first = 0; first < size; first += BAND) {
      Packed[] out =
          Arrays.stream(distances, first, Math.min(size, first + BAND))
              .map(this::pack)
              .toArray(Packed[]::new);
      for (int to = 0; to < size; to++) {
        for (int row = 0; row < out.length; row++) {
          int from = first + row;
          long best =
              shortest(distances[from][to] / MicroTicks.PER_UNIT, out[row], into[to], from, to);
          distances[from][to] = best * MicroTicks.PER_UNIT;
          out[row].lower(to, best);
          into[to].lower(from, best);
        }
      }
      rowsDone.accept(first + out.length);
    }
  }

  private Packed pack(long[] row) {
    Packed packed = new Packed();
    for (int node = 0; node < row.length; node++) {
      packed.lower(node, row[node] / MicroTicks.PER_UNIT);
    }
    return packed;
  }

  private long shortest(long direct, Packed out, Packed into, int from, int to) {
    // The best detours tend to pass near an end, and a short one found early rules out more groups.
    long best = shortestIn(places[from][0] & -WORDS_PER_GROUP, direct, out.values, into.values);
    best = shortestIn(places[to][0] & -WORDS_PER_GROUP, best, out.values, into.values);
    for (int word = 0; word < out.minima.length; word++) {
      // No detour through a group is shorter than its nearest way in plus its nearest way out.
      long open = ~(out.minima[word] + into.minima[word] + tops - best * ones) & tops;
      for (; open != 0; open &= open - 1) {
        int group = word * lanes + laneOfBit[Long.numberOfTrailingZeros(open)];
        best = shortestIn(group * WORDS_PER_GROUP, best, out.values, into.values);
      }
    }
    return best;
  }

  private long shortestIn(int start, long known, long[] out, long[] into) {
    long bias = tops - known * ones;
    long all = tops;
    for (int word = 0; word < WORDS_PER_GROUP; word++) {
      all &= out[start + word] + into[start + word] + bias;
    }
    if (all == tops) {
      return known;
    }
    long least = known * ones;
    for (int word = 0; word < WORDS_PER_GROUP; word++) {
      long sums = out[start + word] + into[start + word];
      long below = ~(sums + tops - least) & tops;
      least ^= (least ^ sums) & (below - (below >>> (bits - 1)));
    }
    long best = known;
    for (int lane = 0; lane < lanes; lane++) {
      best = Math.min(best, (least >>> (lane * bits)) & mask);
    }
    return best;
  }

  /** Strips by x, each sorted by y, so that every group of points is roughly a square. */
  private static int[] nearbyTogether(double[] x, double[] y, int group) {
    Integer[] nodes = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    Arrays.sort(nodes, Comparator.comparingDouble(node -> x[node]));
    int strip = group * (int) Math.ceil(Math.sqrt((double) x.length / group));
    for (int start = 0; start < nodes.length; start += strip) {
      int end = Math.min(nodes.length, start + strip);
      Arrays.sort(nodes, start, end, Comparator.comparingDouble(node -> y[node]));
    }
    return Arrays.stream(nodes).mapToInt(Integer::intValue).toArray();
  }
}
