package dev.pitstop.generate;

import dev.pitstop.problem.Network;
import java.util.Arrays;

/** The best p-median choice so far, improved by swaps. Site and client s are both node s + 1. */
final class MedianSwaps {
  private static final long FAR = Network.MAX_TICKS + 1;

  private final Network network;
  private final int size;
  private final boolean[] kept;
  private final int[] nearest;
  private final long[] first;
  private final long[] second;
  private int[] best;
  private long bestTotal = Long.MAX_VALUE;

  /** Starts from the kept sites, adding each time the client that is served worst. */
  MedianSwaps(Network network, int count, int[] fixed) {
    this.network = network;
    size = network.size() - 1;
    kept = new boolean[size];
    nearest = new int[size];
    first = new long[size];
    second = new long[size];
    best = Arrays.copyOf(fixed, count);
    Arrays.fill(first, FAR);
    for (int slot = 0; slot < count; slot++) {
      if (slot < fixed.length) {
        kept[best[slot]] = true;
      } else {
        for (int client = 0; client < size; client++) {
          best[slot] = first[client] > first[best[slot]] ? client : best[slot];
        }
      }
      for (int client = 0; client < size; client++) {
        first[client] = Math.min(first[client], time(client, best[slot]));
      }
      first[best[slot]] = -1;
    }
    improve(best);
  }

  int[] sites() {
    return best.clone();
  }

  long total() {
    return bestTotal;
  }

  private long time(int client, int site) {
    return network.travel(client + 1, site + 1);
  }

  /** Keeps a choice if it is the best so far. */
  void offer(int[] sites) {
    long total = assign(sites);
    if (total < bestTotal) {
      bestTotal = total;
      best = sites.clone();
    }
  }

  /** Swaps one site for another while that helps, then offers the outcome. */
  void improve(int[] start) {
    int[] sites = start.clone();
    assign(sites);
    for (int site = 0, idle = 0; idle < size; site = (site + 1) % size, idle++) {
      int slot = slotToGiveUp(sites, site);
      if (slot >= 0) {
        sites[slot] = site;
        assign(sites);
        idle = 0;
      }
    }
    offer(sites);
  }

  /** The slot whose site is best replaced by a new one, or -1 if no such swap helps. */
  private int slotToGiveUp(int[] sites, int site) {
    long gain = 0;
    long[] loss = new long[sites.length];
    for (int client = 0; client < size; client++) {
      long time = time(client, site);
      if (time < first[client]) {
        gain += first[client] - time;
      } else {
        loss[nearest[client]] += Math.min(time, second[client]) - first[client];
      }
    }
    int cheapest = -1;
    for (int slot = 0; slot < sites.length; slot++) {
      if (!kept[sites[slot]] && loss[slot] < (cheapest < 0 ? gain : loss[cheapest])) {
        cheapest = slot;
      }
    }
    return cheapest;
  }

  private long assign(int[] sites) {
    long total = 0;
    for (int client = 0; client < size; client++) {
      first[client] = FAR;
      second[client] = FAR;
      for (int slot = 0; slot < sites.length; slot++) {
        long time = time(client, sites[slot]);
        if (time < first[client]) {
          second[client] = first[client];
          first[client] = time;
          nearest[client] = slot;
        } else if (time < second[client]) {
          second[client] = time;
        }
      }
      total += first[client];
    }
    return total;
  }
}
