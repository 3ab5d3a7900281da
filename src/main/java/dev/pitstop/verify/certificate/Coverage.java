package dev.pitstop.verify.certificate;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The least duration that the checked records leave to each stop and start, and so the bound. */
final class Coverage {
  private final Instance instance;

  /** By capable node: from each start time up to the next key, the least duration. */
  private final Map<Integer, NavigableMap<Long, Long>> durations = new HashMap<>();

  private long anyRoute;

  Coverage(Instance instance) {
    this.instance = instance;
  }

  private NavigableMap<Long, Long> at(int node) {
    return durations.computeIfAbsent(
        node, key -> new TreeMap<>(Map.of(0L, 0L, Long.MAX_VALUE, 0L)));
  }

  /** Notes that no route is back by the deadline. Denying those with no stop (-1) denies all. */
  void deny(int stop, long from, long to, long deadline) {
    if (stop < 0) {
      anyRoute = Math.max(anyRoute, deadline + 1);
      return;
    }
    NavigableMap<Long, Long> steps = at(stop);
    steps.put(from, steps.floorEntry(from).getValue());
    steps.put(to + 1, steps.floorEntry(to + 1).getValue());
    steps.subMap(from, to + 1).replaceAll((start, least) -> Math.max(least, deadline + 1));
  }

  /** Some optimal plan is back by the horizon, so longer durations need no bound. */
  Proof proof() {
    long horizon = instance.horizon();
    List<Rational> costs = new ArrayList<>();
    if (anyRoute <= Math.min(horizon, instance.noStopLimit())) {
      costs.add(instance.costPerTick().times(anyRoute).plus(instance.noStopCost()));
    }
    for (int node : instance.capableNodes()) {
      long latest = node == 0 ? 0 : Math.min(horizon, instance.latest(node));
      for (long from = instance.earliest(node); from <= latest; from = at(node).higherKey(from)) {
        long to = Math.min(latest, at(node).higherKey(from) - 1);
        long least = Math.max(anyRoute, at(node).floorEntry(from).getValue());
        if (least <= horizon) {
          costs.add(
              instance.costPerTick().times(least).plus(instance.curve().minimumOver(from, to)));
        }
      }
    }
    return new Proof(costs.stream().min(Comparator.naturalOrder()).orElse(null));
  }
}
