package dev.pitstop.solver.iam;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.solver.routing.RoutingProblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A proven lower bound on the duration of a routing problem, in O(n log n) after a quadratic start.
 * Each visit takes up the vehicle for a least time before it and a least time after it, which
 * together never exceed an arc that a feasible route can use. So the visits of any route form a
 * schedule of jobs on one machine.
 */
final class DurationBound {
  private final Instance instance;
  private final int size;
  private final Paths paths;
  private final long[] earliest;
  private final long[] home;
  private final long[] before;
  private final long[] after;
  private final boolean hopeless;
  private final Map<Integer, long[]> fromStop = new HashMap<>();
  private final Map<Integer, long[]> toStop = new HashMap<>();

  /** Once {@code expired} holds, the quadratic work is dropped and the bound is weaker. */
  DurationBound(Instance instance, BooleanSupplier expired) {
    this.instance = instance;
    size = instance.size();
    paths = new Paths(instance, expired);
    earliest = paths.earliestStarts();
    home = paths.to(0);
    before = new long[size];
    after = new long[size];
    Arrays.fill(before, Network.NEVER);
    Arrays.fill(after, Network.NEVER);
    for (int from = 0; from < size; from++) {
      if (expired.getAsBoolean()) {
        Arrays.fill(before, 0);
        Arrays.fill(after, 0);
        break;
      }
      long due = firstDeadlineAfter(from);
      for (int to = 0; to < size; to++) {
        if (usable(from, to, due)) {
          after[from] = Math.min(after[from], instance.travel(from, to));
        }
      }
      for (int to = 0; to < size; to++) {
        if (usable(from, to, due)) {
          before[to] = Math.min(before[to], instance.travel(from, to) - after[from]);
        }
      }
    }
    hopeless =
        Arrays.stream(earliest).anyMatch(time -> time == Network.NEVER)
            || Arrays.stream(before).anyMatch(time -> time == Network.NEVER)
            || Arrays.stream(after).anyMatch(time -> time == Network.NEVER);
  }

  /** The soonest deadline of the customers who must come after a node, if there are any. */
  private long firstDeadlineAfter(int node) {
    long due = Long.MAX_VALUE;
    for (int other = 1; other < size; other++) {
      if (node == 0 || earliest[other] > instance.latest(node)) {
        due = Math.min(due, instance.latest(other));
      }
    }
    return due;
  }

  /** An arc must reach its end in time, and must not skip a customer who has yet to be served. */
  private boolean usable(int from, int to, long due) {
    long start = Math.max(earliest[to], earliest[from] + instance.travel(from, to));
    return from != to
        && start <= instance.latest(to)
        && (to == 0 ? due == Long.MAX_VALUE : start <= due);
  }

  /** No feasible route is shorter; {@link Network#NEVER} proves that there is none. */
  long of(RoutingProblem problem) {
    if (hopeless) {
      return Network.NEVER;
    }
    long[] opens = new long[size];
    long[] closes = new long[size];
    for (int node = 1; node < size; node++) {
      opens[node] = Math.max(earliest[node], problem.earliest(node));
      closes[node] = Math.min(problem.latest(node), problem.latest(0) - home[node]);
    }
    long bound = problem.hasStop() ? orderAroundStop(problem.stopNode(), opens, closes) : 0;
    Jobs jobs = new Jobs(size);
    for (int node = 0; node < size; node++) {
      if (opens[node] > closes[node]) {
        return Network.NEVER;
      }
      long delay = node == problem.stopNode() ? instance.stopDuration() : 0;
      long lead = node == 0 ? 0 : before[node];
      long trail = after[node] + delay;
      jobs.add(Math.max(0, opens[node] - lead), lead + trail, closes[node] + trail);
      bound = Math.max(bound, opens[node] + delay + home[node]);
    }
    bound = Math.max(bound, jobs.leastEnd() + before[0]);
    return bound > problem.latest(0) ? Network.NEVER : bound;
  }

  /**
   * Each customer comes before the stop or after it. Where only one order fits, this narrows the
   * windows; where neither does, a window is left empty.
   *
   * @return a bound on the duration, from the sooner of each customer's two orders
   */
  private long orderAroundStop(int stop, long[] opens, long[] closes) {
    long[] onward = fromStop.computeIfAbsent(stop, paths::from);
    long[] towards = toStop.computeIfAbsent(stop, paths::to);
    long delay = instance.stopDuration();
    long bound = 0;
    for (int node = 1; node < size; node++) {
      if (node == stop) {
        continue;
      }
      long stopStart = Math.max(opens[stop], opens[node] + towards[node]);
      long ownStart = Math.max(opens[node], opens[stop] + delay + onward[node]);
      if (stop == 0 || stopStart > closes[stop]) {
        opens[node] = ownStart;
        closes[stop] = Math.min(closes[stop], closes[node] - delay - onward[node]);
      } else if (ownStart > closes[node]) {
        opens[stop] = stopStart;
        closes[node] = Math.min(closes[node], closes[stop] - towards[node]);
      } else {
        bound = Math.max(bound, Math.min(stopStart + delay + home[stop], ownStart + home[node]));
      }
    }
    return bound;
  }
}
