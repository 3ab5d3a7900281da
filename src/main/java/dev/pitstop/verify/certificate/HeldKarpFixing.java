package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The step that removes arcs by reduced cost. A route enters each customer once and each cut at
 * least once, and leaves every node but the last. So its travel is at least the sum of all
 * multipliers and of each node's least reduced arc. The certificate only chooses the multipliers
 * and the cuts; any choice is sound.
 */
final class HeldKarpFixing {
  private record Cut(long multiplier, BitSet customers) {}

  private final FeasibilityQuery query;
  private final long step;
  private final List<Cut> cuts = new ArrayList<>();

  /** By node, its own multiplier and those of the cuts that hold it. */
  private final long[] entering;

  private long total;

  /** Reads the step, for a forward query. */
  HeldKarpFixing(FeasibilityQuery query, NumberReader in) throws IOException {
    this.query = query;
    step = in.next("the step of a Held-Karp bound", 1, ShortestTimes.NONE);
    entering = new long[query.size];
    for (int node = 1; node < query.last; node++) {
      entering[node] = in.nextMultiplier();
      total += entering[node];
    }
    for (long left = in.next("the number of cuts", 0, query.size); left > 0; left--) {
      Cut cut = new Cut(in.next("a cut's multiplier", 0, 1 << 27), new BitSet());
      for (long length = in.next("a cut's size", 1, query.last - 1); length > 0; length--) {
        cut.customers.set((int) in.next("a cut's customer", 1, query.last - 1));
      }
      cut.customers.stream().forEach(node -> entering[node] += cut.multiplier);
      total += cut.multiplier;
      cuts.add(cut);
    }
  }

  /** Removes each arc with which the travel must pass the latest return. */
  void apply(long deadline) {
    require(deadline < 1L << 43, "its deadline is too late for a Held-Karp bound");
    int[][] successors = query.successors();
    long[][] reduced = new long[query.last][];
    Arrays.setAll(reduced, from -> reduced(from, successors[from]));
    boolean deadEnd = Arrays.stream(reduced).anyMatch(arcs -> arcs.length == 0);
    long[] least =
        Arrays.stream(reduced).mapToLong(arcs -> Arrays.stream(arcs).min().orElse(0)).toArray();
    long bound = Arrays.stream(least).reduce(total, Math::addExact);
    long limit = Math.floorDiv(256 * query.close[query.last], step);
    for (int from = 0; from < query.last; from++) {
      for (int arc = 0; arc < reduced[from].length; arc++) {
        if (deadEnd || bound - least[from] + reduced[from][arc] > limit) {
          query.remove(from, successors[from][arc]);
        }
      }
    }
  }

  /** An arc does not enter the cuts that it starts in. */
  private long[] reduced(int from, int[] heads) {
    long[] earned = entering.clone();
    for (Cut cut : cuts) {
      if (cut.customers.get(from)) {
        cut.customers.stream().forEach(node -> earned[node] -= cut.multiplier);
      }
    }
    return Arrays.stream(heads)
        .mapToLong(to -> 256 * (query.delay[from] + query.travel(from, to)) / step - earned[to])
        .toArray();
  }
}
