package dev.pitstop.problem;

import java.util.Arrays;

/** The earliest schedule of a route with no stop, and the room that it leaves for one. */
final class RouteTimes {
  private final int[] route;
  private final long[] earliestStart;
  private final long[] latestStopStart;
  private final long[] lastFreeStopStart;
  private final boolean feasible;

  RouteTimes(Instance instance, int[] route) {
    checkTour(instance.size(), route);
    this.route = route;
    int end = route.length - 1;
    earliestStart = new long[end + 1];
    boolean onTime = true;
    for (int position = 1; position <= end; position++) {
      int node = route[position];
      long arrival = earliestStart[position - 1] + instance.travel(route[position - 1], node);
      earliestStart[position] = Math.max(arrival, instance.earliest(node));
      onTime &= earliestStart[position] <= instance.latest(node);
    }
    feasible = onTime;
    latestStopStart = new long[end];
    lastFreeStopStart = new long[end];
    long latestArrival = instance.latest(0);
    long tail = 0;
    for (int position = end - 1; position >= 0; position--) {
      long leg = instance.travel(route[position], route[position + 1]);
      long closes = position == 0 ? 0 : instance.latest(route[position]);
      tail += leg;
      latestStopStart[position] = Math.min(closes, latestArrival - leg - instance.stopDuration());
      lastFreeStopStart[position] = earliestStart[end] - tail - instance.stopDuration();
      latestArrival = Math.min(closes, latestArrival - leg);
    }
  }

  private static void checkTour(int size, int[] route) {
    boolean tour = route.length == size + 1 && route[0] == 0 && route[size] == 0;
    boolean[] seen = new boolean[size];
    for (int position = 1; tour && position < size; position++) {
      int node = route[position];
      tour = node > 0 && node < size && !seen[node];
      if (tour) {
        seen[node] = true;
      }
    }
    if (!tour) {
      throw new IllegalArgumentException(
          "a route lists each customer once between two depots, unlike " + Arrays.toString(route));
    }
  }

  int node(int position) {
    return route[position];
  }

  boolean feasible() {
    return feasible;
  }

  long duration() {
    return earliestStart[earliestStart.length - 1];
  }

  long earliestStart(int position) {
    return earliestStart[position];
  }

  /** The latest start of a stop here that keeps this window and all later ones. */
  long latestStopStart(int position) {
    return latestStopStart[position];
  }

  /** Each tick that a stop here starts after this time adds a tick to the duration. */
  long lastFreeStopStart(int position) {
    return lastFreeStopStart[position];
  }
}
