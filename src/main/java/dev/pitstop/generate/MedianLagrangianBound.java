package dev.pitstop.generate;

import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The Lagrangian bound of the p-median problem. Each client pays its multiplier instead of having
 * to be served once, and a site is worth what clients would save by using it. For any multipliers,
 * no choice costs less than their sum minus the worth of the p best sites.
 */
final class MedianLagrangianBound {
  static final byte FREE = 0;
  static final byte OPEN = 1;
  static final byte CLOSED = 2;

  /** Above the relative error of a sum of 5,000 doubles, so rounding cannot lift the bound. */
  private static final double ROUNDING = 1e-11;

  private final Network network;
  private final int size;
  private final int count;
  private final short[][] byNearness;

  final double[] worth;

  /** The open sites, then the free ones by falling worth; the first p are the relaxed choice. */
  int[] ranked = {};

  double value;
  double margin;
  long steps;

  MedianLagrangianBound(Network network, int count) {
    this.network = network;
    this.size = network.size() - 1;
    this.count = count;
    this.worth = new double[size];
    this.byNearness = new short[size][size];
    long[] keys = new long[size];
    for (int client = 0; client < size; client++) {
      for (int site = 0; site < size; site++) {
        // A time has at most 50 bits and a site 13.
        keys[site] = network.travel(client + 1, site + 1) << 13 | site;
      }
      Arrays.sort(keys);
      for (int rank = 0; rank < size; rank++) {
        byNearness[client][rank] = (short) (keys[rank] & 0x1FFF);
      }
    }
  }

  /** Computes the bound for sites of which at most p are open and at least p are not closed. */
  void evaluate(byte[] state, double[] multipliers) {
    Arrays.fill(worth, 0);
    double paid = 0;
    for (int client = 0; client < size; client++) {
      paid += multipliers[client];
      for (short site : byNearness[client]) {
        double saving = multipliers[client] - (double) network.travel(client + 1, site + 1);
        if (saving <= 0) {
          break;
        }
        worth[site] += saving;
        steps++;
      }
    }
    ranked =
        IntStream.range(0, size)
            .filter(site -> state[site] != CLOSED)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    site -> state[site] == OPEN ? Double.NEGATIVE_INFINITY : -worth[site]))
            .mapToInt(Integer::intValue)
            .toArray();
    double saved = 0;
    for (int rank = 0; rank < count; rank++) {
      saved += worth[ranked[rank]];
    }
    value = paid - saved;
    margin = ROUNDING * (paid + saved);
    steps += (long) size * (2 * count + 40);
  }

  int[] choice() {
    return Arrays.copyOf(ranked, count);
  }

  /** Per client, 1 minus the number of chosen sites that it uses: the bound's subgradient. */
  double[] subgradient(double[] multipliers) {
    double[] subgradient = new double[size];
    for (int client = 0; client < size; client++) {
      subgradient[client] = 1;
      for (int rank = 0; rank < count; rank++) {
        if ((double) network.travel(client + 1, ranked[rank] + 1) < multipliers[client]) {
          subgradient[client]--;
        }
      }
    }
    return subgradient;
  }
}
