package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Shortest times by Dijkstra's method, as a detour may beat the direct arc. No path goes through
 * the depot. {@link Network#NEVER} stands for no path.
 */
final class Paths {
  private final Instance instance;
  private final BooleanSupplier expired;

  /** A search that is cut short by {@code expired} gives zeros, which are still lower bounds. */
  Paths(Instance instance, BooleanSupplier expired) {
    this.instance = instance;
    this.expired = expired;
  }

  /** The time along one arc, given the time at which its near end is reached. */
  private interface Step {
    long next(long time, int near, int far);
  }

  /** The earliest start at each customer, by paths that keep every window on the way. */
  long[] earliestStarts() {
    return search(
        0,
        (time, near, far) -> {
          long start = Math.max(time + instance.travel(near, far), instance.earliest(far));
          return start <= instance.latest(far) ? start : Network.NEVER;
        });
  }

  /** The least travel from a node to each customer. */
  long[] from(int node) {
    return search(node, (time, near, far) -> time + instance.travel(near, far));
  }

  /** The least travel from each customer to a node. */
  long[] to(int node) {
    return search(node, (time, near, far) -> time + instance.travel(far, near));
  }

  private long[] search(int source, Step step) {
    int size = instance.size();
    long[] times = new long[size];
    Arrays.fill(times, Network.NEVER);
    times[source] = 0;
    boolean[] done = new boolean[size];
    for (int near = source; near >= 0; ) {
      if (expired.getAsBoolean()) {
        return new long[size];
      }
      done[near] = true;
      int nearest = -1;
      long least = Network.NEVER;
      for (int far = 1; far < size; far++) {
        if (!done[far]) {
          times[far] = Math.min(times[far], step.next(times[near], near, far));
          if (times[far] < least) {
            least = times[far];
            nearest = far;
          }
        }
      }
      near = nearest;
    }
    return times;
  }
}
