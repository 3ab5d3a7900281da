package dev.pitstop.verify.certificate;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;

/**
 * The bound that true refutations give. Some optimal plan is back by the horizon; no other counts.
 */
final class IntervalCover {
  /** Ties go to the one that ends first, so that the order of the records does not matter. */
  private static final Comparator<Refutation> STRONGEST_FIRST =
      Comparator.comparingLong(Refutation::least).reversed().thenComparingLong(Refutation::to);

  private IntervalCover() {}

  static Proof of(Instance instance, List<Refutation> refutations) {
    Rational rate = instance.costPerTick();
    long horizon = instance.horizon();
    long anyRoute =
        refutations.stream()
            .filter(refutation -> refutation.stop() < 0)
            .mapToLong(Refutation::least)
            .max()
            .orElse(0);
    TreeSet<Rational> costs = new TreeSet<>();
    if (anyRoute <= Math.min(horizon, instance.noStopLimit())) {
      costs.add(rate.times(anyRoute).plus(instance.noStopCost()));
    }
    for (int node : instance.capableNodes()) {
      Queue<Refutation> waiting = new PriorityQueue<>(Comparator.comparingLong(Refutation::from));
      refutations.stream().filter(refutation -> refutation.stop() == node).forEach(waiting::add);
      Queue<Refutation> plain = new PriorityQueue<>(STRONGEST_FIRST);
      Queue<Refutation> shifted = new PriorityQueue<>(STRONGEST_FIRST);
      long latest = node == 0 ? 0 : Math.min(horizon, instance.latest(node));
      plain.add(new Refutation(node, 0, latest, false, anyRoute - 1));
      shifted.add(new Refutation(node, 0, latest, true, latest - 1));
      for (long from = instance.earliest(node); from <= latest; ) {
        while (!waiting.isEmpty() && waiting.element().from() <= from) {
          (waiting.element().shifted() ? shifted : plain).add(waiting.remove());
        }
        long duration = strongest(plain, from).least();
        long afterStop = strongest(shifted, from).least();
        long to =
            Math.min(
                Math.min(latest, waiting.isEmpty() ? latest : waiting.element().from() - 1),
                Math.min(plain.element().to(), shifted.element().to()));
        if (duration <= horizon && from + afterStop <= horizon) {
          costs.add(
              rate.times(duration)
                  .plus(instance.curve().minimumOver(from, to))
                  .max(rate.times(afterStop).plus(instance.curve().minimumOver(from, to, rate))));
        }
        from = to + 1;
      }
    }
    return new Proof(costs.pollFirst());
  }

  private static Refutation strongest(Queue<Refutation> begun, long time) {
    while (begun.element().to() < time) {
      begun.remove();
    }
    return begun.element();
  }
}
