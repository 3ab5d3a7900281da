package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.util.Arrays;

/**
 * Shortest times by Dijkstra's method, as a detour may beat the direct arc. No path goes through
 * the depot. {@link Network#NEVER} stands for no path.
 */
final class Paths {
  private Paths() {}

  /** The time along one arc, given the time at which its near end is reached. */
  private interface Step {
    long next(long time, int near, int far);
  }

  /** The earliest start at each customer, by paths that keep every window on the way. */
  static long[] earliestStarts(Instance instance) {
    return search(
        instance.size(),
        0,
        (time, near, far) -> {
          long start = Math.max(time + instance.travel(near, far), instance.earliest(far));
          return start <= instance.latest(far) ? start : Network.NEVER;
        });
  }

  /** The least travel from a node to each customer. */
  static long[] from(Instance instance, int node) {
    return search(instance.size(), node, (time, near, far) -> time + instance.travel(near, far));
  }

  /** The least travel from each customer to a node. */
  static long[] to(Instance instance, int node) {
    return search(instance.size(), node, (time, near, far) -> time + instance.travel(far, near));
  }

  private static long[] search(int size, int source, Step step) {
    long[] times = new long[size];
    Arrays.fill(times, Network.NEVER);
    times[source] = 0;
    boolean[] done = new boolean[size];
    for (int near = source; near >= 0; ) {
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
