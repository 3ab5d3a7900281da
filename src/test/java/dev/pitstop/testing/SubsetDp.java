package dev.pitstop.testing;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The optimum by dynamic programming over sets of customers, for up to about 14 of them. It has no
 * pruning rule and no horizon, and uses neither the evaluator nor any solver's code.
 */
public final class SubsetDp {
  /** The duration where there is no schedule. */
  public static final long NONE = Long.MAX_VALUE;

  /** The end of a route: started at a time up to {@code latest}, it is back at {@link #end}. */
  private record Suffix(long latest, long travel, long earliestEnd) {
    long end(long start) {
      return Math.max(start + travel, earliestEnd);
    }

    boolean dominates(Suffix other) {
      return latest >= other.latest && travel <= other.travel && earliestEnd <= other.earliestEnd;
    }
  }

  private final Instance instance;
  private final int size;
  private final int all;

  /** By visited set (the depot is in each) and last node: the earliest start with no stop. */
  private final long[] earliest;

  private final Map<Integer, List<Suffix>> suffixes = new HashMap<>();

  public SubsetDp(Instance instance) {
    this.instance = instance;
    size = instance.size();
    all = (1 << size) - 1;
    earliest = new long[(all + 1) * size];
    Arrays.fill(earliest, NONE);
    earliest[size] = 0;
    for (int set = 1; set <= all; set += 2) {
      for (int last = 0; last < size; last++) {
        long time = earliest[set * size + last];
        for (int next = 1; next < size && time != NONE; next++) {
          long start = Math.max(instance.earliest(next), time + instance.travel(last, next));
          int state = (set | 1 << next) * size + next;
          if ((set >> next & 1) == 0 && start <= instance.latest(next)) {
            earliest[state] = Math.min(earliest[state], start);
          }
        }
      }
    }
  }

  /** The least cost of any plan, or nothing for an infeasible instance. */
  public Optional<Rational> optimum() {
    List<Rational> costs = new ArrayList<>();
    long shortest = shortestWithoutStop();
    if (shortest <= instance.noStopLimit()) {
      costs.add(instance.costPerTick().times(shortest).plus(instance.noStopCost()));
    }
    for (int node : instance.capableNodes()) {
      // Beyond both the curve's table and every first arrival, a later start is never cheaper.
      long last = instance.curve().time(instance.curve().size() - 1);
      for (int state = node; state < earliest.length; state += size) {
        last = earliest[state] == NONE ? last : Math.max(last, earliest[state]);
      }
      long[] durations = durationsByStart(node, last);
      for (int start = 0; start < durations.length; start++) {
        if (durations[start] != NONE) {
          costs.add(
              instance.costPerTick().times(durations[start]).plus(instance.curve().exactAt(start)));
        }
      }
    }
    return costs.stream().min(Rational::compareTo);
  }

  public long shortestWithoutStop() {
    return suffixes(1, 0).stream()
        .filter(suffix -> suffix.latest >= 0)
        .mapToLong(suffix -> suffix.end(0))
        .reduce(NONE, Math::min);
  }

  /** For each start from 0 to {@code last}, the least duration with a stop at a node. */
  public long[] durationsByStart(int node, long last) {
    long[] durations = new long[(int) last + 1];
    Arrays.fill(durations, NONE);
    long pause = instance.stopDuration();
    long closes = Math.min(last, node == 0 ? 0 : instance.latest(node));
    for (int set = 1; set <= all; set += 2) {
      long first = earliest[set * size + node];
      for (Suffix suffix : first > closes ? List.<Suffix>of() : suffixes(set, node)) {
        for (long start = first; start <= Math.min(closes, suffix.latest - pause); start++) {
          durations[(int) start] = Math.min(durations[(int) start], suffix.end(start + pause));
        }
      }
    }
    return durations;
  }

  /** The ways home through the unvisited, by the time of leaving the last visited node. */
  private List<Suffix> suffixes(int set, int last) {
    List<Suffix> front = suffixes.get(set * size + last);
    if (front != null) {
      return front;
    }
    front = new ArrayList<>();
    if (set == all) {
      long leg = instance.travel(last, 0);
      front.add(new Suffix(instance.latest(0) - leg, leg, 0));
    }
    for (int next = 1; next < size; next++) {
      long leg = instance.travel(last, next);
      long first = Math.max(instance.earliest(next), earliest[set * size + last] + leg);
      if ((set >> next & 1) == 0 && first <= instance.latest(next)) {
        for (Suffix rest : suffixes(set | 1 << next, next)) {
          long latest = Math.min(rest.latest, instance.latest(next));
          Suffix longer =
              new Suffix(latest - leg, rest.travel + leg, rest.end(instance.earliest(next)));
          if (first <= latest && front.stream().noneMatch(held -> held.dominates(longer))) {
            front.removeIf(longer::dominates);
            front.add(longer);
          }
        }
      }
    }
    suffixes.put(set * size + last, front);
    return front;
  }
}
