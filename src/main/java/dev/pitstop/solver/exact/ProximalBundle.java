package dev.pitstop.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The proximal bundle method's model of the bound as a function of the multipliers: each known walk
 * caps it by a plane. It only proposes multipliers, so no error in here can make a bound false.
 */
final class ProximalBundle {
  private static final int CAPACITY = 160;
  private static final int MAX_EXCHANGES = 1500;

  private final int size;
  private final NgRoute[] walks = new NgRoute[CAPACITY];
  private final double[][] slopes = new double[CAPACITY][];
  private final double[][] products = new double[CAPACITY][CAPACITY];
  private final double[] weights = new double[CAPACITY];
  private final int[] idle = new int[CAPACITY];
  private int count;

  ProximalBundle(int size) {
    this.size = size;
  }

  boolean isEmpty() {
    return count == 0;
  }

  void add(NgRoute walk) {
    if (count == CAPACITY) {
      int stalest = 0;
      for (int plane = 1; plane < count; plane++) {
        if (idle[plane] > idle[stalest]
            || (idle[plane] == idle[stalest] && weights[plane] < weights[stalest])) {
          stalest = plane;
        }
      }
      remove(stalest);
    }
    walks[count] = walk;
    slopes[count] = walk.shortfall(size);
    weights[count] = 0;
    idle[count] = -1;
    for (int plane = 0; plane <= count; plane++) {
      products[plane][count] = dot(slopes[plane], slopes[count]);
      products[count][plane] = products[plane][count];
    }
    count++;
  }

  void retain(Predicate<NgRoute> keep) {
    for (int plane = count - 1; plane >= 0; plane--) {
      if (!keep.test(walks[plane])) {
        remove(plane);
      }
    }
  }

  private void remove(int plane) {
    count--;
    walks[plane] = walks[count];
    slopes[plane] = slopes[count];
    weights[plane] = weights[count];
    idle[plane] = idle[count];
    for (int other = 0; other <= count; other++) {
      products[plane][other] = products[count][other];
    }
    for (int other = 0; other <= count; other++) {
      products[other][plane] = products[other][count];
    }
  }

  /** The model's value at some multipliers; the bound there is no greater. */
  double valueAt(double[] multipliers) {
    double least = Double.POSITIVE_INFINITY;
    for (int plane = 0; plane < count; plane++) {
      least = Math.min(least, walks[plane].finish + dot(slopes[plane], multipliers));
    }
    return least;
  }

  /** The multipliers that maximise the model less (distance from the centre)² / (2 · reach). */
  double[] propose(double[] centre, double reach, double tolerance) {
    double total = 0;
    for (int plane = 0; plane < count; plane++) {
      total += weights[plane];
    }
    for (int plane = 0; plane < count; plane++) {
      weights[plane] = total > 0 ? weights[plane] / total : 1.0 / count;
    }
    double[] multipliers = step(centre, reach);
    double[] heights = new double[count];
    for (int plane = 0; plane < count; plane++) {
      heights[plane] = walks[plane].finish + dot(slopes[plane], multipliers);
    }
    int exchanges = 0;
    while (exchanges < MAX_EXCHANGES && exchange(heights, reach, tolerance)) {
      exchanges++;
    }
    for (int plane = 0; plane < count; plane++) {
      idle[plane] = weights[plane] > 0 ? 0 : idle[plane] + 1;
    }
    return step(centre, reach);
  }

  /** One step on the dual problem: moves weight from the highest plane in use to the lowest. */
  private boolean exchange(double[] heights, double reach, double tolerance) {
    int low = 0;
    int high = -1;
    for (int plane = 0; plane < count; plane++) {
      if (heights[plane] < heights[low]) {
        low = plane;
      }
      if (weights[plane] > 0 && (high < 0 || heights[plane] > heights[high])) {
        high = plane;
      }
    }
    if (high < 0 || heights[high] - heights[low] <= tolerance) {
      return false;
    }
    double curvature =
        reach * (products[low][low] + products[high][high] - 2 * products[low][high]);
    double moved = Math.min(weights[high], (heights[high] - heights[low]) / curvature);
    weights[high] -= moved;
    weights[low] += moved;
    for (int plane = 0; plane < count; plane++) {
      heights[plane] += reach * moved * (products[low][plane] - products[high][plane]);
    }
    return true;
  }

  private double[] step(double[] centre, double reach) {
    double[] multipliers = centre.clone();
    for (int plane = 0; plane < count; plane++) {
      for (int node = 0; node < size && weights[plane] > 0; node++) {
        multipliers[node] += reach * weights[plane] * slopes[plane][node];
      }
    }
    return multipliers;
  }

  /** The walks that shaped the last proposal, weightiest first. */
  List<NgRoute> active() {
    List<Integer> planes = new ArrayList<>();
    for (int plane = 0; plane < count; plane++) {
      if (weights[plane] > 0) {
        planes.add(plane);
      }
    }
    planes.sort((first, second) -> Double.compare(weights[second], weights[first]));
    return planes.stream().map(plane -> walks[plane]).toList();
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int node = 0; node < first.length; node++) {
      sum += first[node] * second[node];
    }
    return sum;
  }
}
