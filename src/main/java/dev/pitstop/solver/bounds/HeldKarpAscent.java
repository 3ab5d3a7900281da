package dev.pitstop.solver.bounds;

import dev.pitstop.solver.preprocess.ShortestTimes;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The Held–Karp bound on a route's travel. A route is a spanning arborescence in which each node is
 * left once; subgradient ascent puts a penalty on leaving a node more often, or not at all. The
 * ascent works on a few candidate arcs. Each round ends with a pass over all arcs, which gives a
 * valid bound and adds the arcs that were missed.
 */
final class HeldKarpAscent {
  /** The arcs of a graph whose last node is the return. */
  @FunctionalInterface
  interface ArcTimes {
    /** Writes the times out of a node, with {@link ShortestTimes#NONE} where there is no arc. */
    void from(int node, long[] times);
  }

  /** Above this many ticks, a deadline in parts could overflow. */
  static final long MAX_DEADLINE = 1L << 42;

  /** Below this share of a bound from the windows, waiting matters more than travel. */
  private static final double USEFUL = 0.85;

  private static final int ROUNDS = 5;
  private static final int ITERATIONS_PER_ROUND = 50;
  private static final int CANDIDATES_PER_NODE = 7;

  /** The first and last step of the ascent, in mean arcs. */
  private static final double FIRST_STEP = 0.25;

  private static final double LAST_STEP = 0.003;
  private static final double MOMENTUM = 0.4;

  private static final double CYCLE_WEIGHT = 0.5;

  /** Stand-in arcs give huge duals and degrees, which would throw the penalties far off. */
  private static final double MAX_CYCLE_WEIGHT = 30;

  private static final int MAX_EXCESS = 4;

  private final int size;
  private final ArcTimes arcs;
  private final long deadline;
  private final BooleanSupplier cancelled;
  private final Arborescence tree;
  private final double[] penalties;
  private final double[] direction;
  private double[] bestPenalties;
  private double meanArc;
  private double stepLength;
  private long step = 1;

  private long work;
  private @Nullable HeldKarpDuals best;

  /** Prepares an ascent on arcs no longer than the deadline, which is at most the maximum. */
  HeldKarpAscent(int size, ArcTimes arcs, long deadline, BooleanSupplier cancelled) {
    this.size = size;
    this.arcs = arcs;
    this.deadline = deadline;
    this.cancelled = cancelled;
    tree = new Arborescence(size);
    penalties = new double[size];
    direction = new double[size];
    bestPenalties = penalties.clone();
  }

  /** The arcs looked at so far. */
  long work() {
    return work;
  }

  /**
   * Returns the best duals, or null if there are none or they are of no use.
   *
   * @param known a bound on the duration from elsewhere
   * @param onBound hears of the best duals after each round
   */
  @Nullable HeldKarpDuals run(long known, Consumer<HeldKarpDuals> onBound) {
    chooseCandidates();
    for (int round = 0; !cancelled.getAsBoolean(); round++) {
      HeldKarpDuals duals = best;
      if (duals == null || (round > 0 && (double) duals.bound() < USEFUL * (double) known)) {
        return null;
      }
      onBound.accept(duals);
      if (round == ROUNDS || duals.bound() > deadline) {
        return duals;
      }
      ascend();
      tree.solve(bestPenalties);
      price(new HeldKarpDuals(tree, size, step));
    }
    return null;
  }

  /** Stand-in arcs from the depot, longer than any real one, keep every node reachable. */
  private void chooseCandidates() {
    for (int node = 1; node < size; node++) {
      tree.add(0, node, deadline + 1);
    }
    price(null);

    for (int pass = 0; pass < 2; pass++) {
      meanArc = Math.max(1, tree.solve(penalties) / size);
      step = 1 + (long) (meanArc / 1000);
      price(new HeldKarpDuals(tree, size, step));
    }
    stepLength = FIRST_STEP * meanArc;
  }

  private void ascend() {
    double decay = StrictMath.pow(LAST_STEP / FIRST_STEP, 1.0 / (ROUNDS * ITERATIONS_PER_ROUND));
    double highest = Double.NEGATIVE_INFINITY;
    for (int left = ITERATIONS_PER_ROUND; left > 0 && !cancelled.getAsBoolean(); left--) {
      double value = tree.solve(penalties) - Arrays.stream(penalties).sum();
      work += 8L * tree.arcs();
      if (value > highest) {
        highest = value;
        bestPenalties = penalties.clone();
      }
      double[] slope = slopeByComponent();
      for (int node = 0; node < size - 1; node++) {
        direction[node] = MOMENTUM * direction[node] + (1 - MOMENTUM) * slope[node];
        penalties[node] += stepLength * direction[node];
      }
      stepLength *= decay;
    }
  }

  /**
   * The subgradient, with each contracted cycle also moving as a whole, the more so the further it
   * lies from the rest. Node by node, a distant cluster would take thousands of steps.
   */
  private double[] slopeByComponent() {
    double[] excess = new double[tree.components];
    for (int component = 0; component < excess.length; component++) {
      excess[component] += component < size - 1 ? tree.outDegree[component] - 1 : 0;
      if (tree.parent[component] >= 0) {
        excess[tree.parent[component]] += excess[component];
      }
    }
    for (int component = excess.length - 1; component >= 0; component--) {
      double weight =
          component < size
              ? 1
              : CYCLE_WEIGHT * Math.min(MAX_CYCLE_WEIGHT, tree.dual[component] / meanArc);
      int parent = tree.parent[component];
      excess[component] =
          weight * Math.min(MAX_EXCESS, excess[component]) + (parent < 0 ? 0 : excess[parent]);
    }
    return excess;
  }

  /**
   * Looks at all arcs, and makes the best out of and into each node candidates: at first by their
   * times, and later where their reduced cost is negative.
   */
  private void price(@Nullable HeldKarpDuals duals) {
    long[] times = new long[size];
    long[] reduced = new long[size];
    double[] leastIn = new double[size];
    Arrays.fill(leastIn, Double.POSITIVE_INFINITY);
    int[] bestTail = new int[size];
    long[] bestTime = new long[size];
    double ticks = duals == null ? 1 : (double) step / IntegerDuals.PARTS;
    double threshold = duals == null ? (double) deadline + 1 : -stepLength / 10 - 4 * ticks;
    boolean whole = true;
    for (int from = 0; from < size - 1; from++) {
      if (cancelled.getAsBoolean()) {
        return;
      }
      arcs.from(from, times);
      double offset = 0;
      if (duals == null) {
        System.arraycopy(times, 0, reduced, 0, size);
      } else {
        duals.reduce(from, times, reduced);
        long least = reduced[cheapest(reduced)];
        whole &= least < ShortestTimes.NONE;
        duals.leave(from, whole ? least : 0);
        offset = bestPenalties[from] - tree.dual[size - 1];
      }
      for (int to = 1; to < size; to++) {
        double cost = ticks * (double) reduced[to] + offset;
        if (cost < leastIn[to] && times[to] < ShortestTimes.NONE) {
          leastIn[to] = cost;
          bestTail[to] = from;
          bestTime[to] = times[to];
        }
      }
      for (int rank = 0; rank < CANDIDATES_PER_NODE; rank++) {
        int to = cheapest(reduced);
        if (reduced[to] >= ShortestTimes.NONE
            || ticks * (double) reduced[to] + offset >= threshold) {
          break;
        }
        tree.add(from, to, times[to]);
        reduced[to] = ShortestTimes.NONE;
        bestTime[to] = bestTail[to] == from ? -1 : bestTime[to];
      }
    }
    for (int to = 1; to < size; to++) {
      if (leastIn[to] < threshold && bestTime[to] >= 0) {
        tree.add(bestTail[to], to, bestTime[to]);
      }
    }
    work += 4L * size * size;
    if (duals != null && whole && (best == null || duals.bound() >= best.bound())) {
      best = duals;
    }
  }

  private static int cheapest(long[] values) {
    int cheapest = 0;
    long least = values[0];
    for (int index = 1; index < values.length; index++) {
      if (values[index] < least) {
        least = values[index];
        cheapest = index;
      }
    }
    return cheapest;
  }
}
