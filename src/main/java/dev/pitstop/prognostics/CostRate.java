package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's f: the expected cost of a maintenance cycle over its expected length, weighted, by
 * route time. The survival function is sampled once, densely where it bends.
 */
final class CostRate {
  /** The part of the tolerance that sampling the survival function may use up. */
  static final double SAMPLING_SHARE = 0.02;

  private static final int FIRST_CUTS = 64;
  private static final int MAX_DEPTH = 40;

  private record Knot(double time, double survival, double cycleLength) {}

  private final LifeDistribution life;
  private final CostParameters costParameters;
  private final List<Knot> knots = new ArrayList<>();
  private final double[] times;

  CostRate(LifeDistribution life, double age, double horizon, CostParameters costParameters) {
    this.life = life;
    this.costParameters = costParameters;
    knots.add(new Knot(0, life.survival(0), age));
    for (int cut = 1; cut <= FIRST_CUTS; cut++) {
      double time = horizon * cut / FIRST_CUTS;
      extendTo(time, life.survival(time), 0);
    }
    times = knots.stream().mapToDouble(Knot::time).toArray();
  }

  private void extendTo(double time, double survival, int depth) {
    Knot last = knots.get(knots.size() - 1);
    double width = time - last.time();
    double middle = life.survival(last.time() + width / 2);
    double mean = (last.survival() + survival) / 2;
    double cost = costParameters.cycleCost(last.survival());
    double step = Math.sqrt(costParameters.tolerance());
    boolean coarse =
        Math.abs(costParameters.cycleCost(middle) - costParameters.cycleCost(mean)) / cost
                    + Math.abs(middle - mean) * width / last.cycleLength()
                > SAMPLING_SHARE / 4 * costParameters.tolerance()
            || costParameters.cycleCost(survival) - cost > step * cost
            || mean * width > step * last.cycleLength();
    if (coarse && depth < MAX_DEPTH) {
      extendTo(last.time() + width / 2, middle, depth + 1);
      extendTo(time, survival, depth + 1);
    } else {
      knots.add(new Knot(time, survival, last.cycleLength() + width * (mean + 2 * middle) / 3));
    }
  }

  /** Route times from 0 to the horizon, so close that f is nearly straight between them. */
  double[] grid() {
    return Arrays.stream(times).map(time -> time * costParameters.timeScale()).toArray();
  }

  /** The cost at a route time; infinite at time 0 for a new vehicle. */
  double at(double routeTime) {
    double time = routeTime / costParameters.timeScale();
    int found = Arrays.binarySearch(times, time);
    int index = found >= 0 ? found : -found - 2;
    Knot left = knots.get(index);
    double survival = left.survival();
    double length = left.cycleLength();
    if (index + 1 < times.length) {
      Knot right = knots.get(index + 1);
      double part = (time - left.time()) / (right.time() - left.time());
      survival += part * (right.survival() - survival);
      length += (time - left.time()) * (left.survival() + survival) / 2;
    }
    return costParameters.weight() * costParameters.cycleCost(survival) / length;
  }
}
