package dev.pitstop.io.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The one in-place pass behind the published Dumas-family matrices: for i, for j, for k, d[i][j] =
 * min(d[i][j], d[i][k] + d[k][j]). It is not a shortest-path closure, so the order of i and j
 * matters. The order of k does not, which allows nearby k to be grouped and skipped together.
 */
final class TrianglePass {
  private static final int GROUP = 24;
  private static final int BAND = 16;

  private TrianglePass() {}

  /** Changes the distances in place. The coordinates affect only the speed. */
  static void apply(long[][] distances, double[] x, double[] y) {
    int size = distances.length;
    int[] order = nearbyTogether(x, y);
    int[] place = new int[size];
    long[][] into = new long[size][size];
    for (int at = 0; at < size; at++) {
      place[order[at]] = at;
      for (int to = 0; to < size; to++) {
        into[to][at] = distances[order[at]][to];
      }
    }
    long[][] leastInto = Arrays.stream(into).map(TrianglePass::groupMinima).toArray(long[][]::new);
    // An arc reads only its own row and column, so a band of rows may advance column by column,
    // which keeps each column in the cache.
    for (int first = 0; first < size; first += BAND) {
      long[][] out =
          Arrays.stream(distances, first, Math.min(size, first + BAND))
              .map(row -> Arrays.stream(order).mapToLong(via -> row[via]).toArray())
              .toArray(long[][]::new);
      long[][] leastOut = Arrays.stream(out).map(TrianglePass::groupMinima).toArray(long[][]::new);
      for (int to = 0; to < size; to++) {
        for (int row = 0; row < out.length; row++) {
          int from = first + row;
          long best =
              shortest(distances[from][to], out[row], leastOut[row], into[to], leastInto[to]);
          distances[from][to] = best;
          lower(out[row], leastOut[row], place[to], best);
          lower(into[to], leastInto[to], place[from], best);
        }
      }
    }
  }

  private static long shortest(
      long direct, long[] out, long[] leastOut, long[] into, long[] leastInto) {
    long best = direct;
    for (int group = 0; group < leastOut.length; group++) {
      // No detour through a group is shorter than its nearest way in plus its nearest way out.
      if (leastOut[group] + leastInto[group] < best) {
        int end = Math.min(out.length, (group + 1) * GROUP);
        for (int via = group * GROUP; via < end; via++) {
          long detour = out[via] + into[via];
          if (detour < best) {
            best = detour;
          }
        }
      }
    }
    return best;
  }

  private static void lower(long[] values, long[] minima, int at, long value) {
    values[at] = value;
    minima[at / GROUP] = Math.min(minima[at / GROUP], value);
  }

  private static long[] groupMinima(long[] values) {
    long[] minima = new long[(values.length + GROUP - 1) / GROUP];
    Arrays.fill(minima, Long.MAX_VALUE);
    for (int at = 0; at < values.length; at++) {
      minima[at / GROUP] = Math.min(minima[at / GROUP], values[at]);
    }
    return minima;
  }

  /** Strips by x, each sorted by y, so that every run of GROUP points is roughly a square. */
  private static int[] nearbyTogether(double[] x, double[] y) {
    Integer[] nodes = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    Arrays.sort(nodes, Comparator.comparingDouble(node -> x[node]));
    int strip = GROUP * (int) Math.ceil(Math.sqrt((double) x.length / GROUP));
    for (int start = 0; start < nodes.length; start += strip) {
      int end = Math.min(nodes.length, start + strip);
      Arrays.sort(nodes, start, end, Comparator.comparingDouble(node -> y[node]));
    }
    return Arrays.stream(nodes).mapToInt(Integer::intValue).toArray();
  }
}
