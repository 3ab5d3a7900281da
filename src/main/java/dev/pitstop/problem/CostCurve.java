package dev.pitstop.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The cost of maintenance by its start time (the paper's f): linear between the points of a table,
 * constant after the last. It need not be convex. Times are ticks from the departure.
 */
public final class CostCurve {
  private final long[] times;
  private final List<BigDecimal> costs;
  private final double[] approximate;
  private final int cheapest;

  /** Times rise strictly from 0, and no cost is negative. */
  public CostCurve(long[] times, List<BigDecimal> costs) {
    if (times.length == 0 || times.length != costs.size()) {
      throw new InputException("a cost curve needs at least one point, and one cost per time");
    }
    if (times[0] != 0) {
      throw new InputException("the cost curve must start at time 0; add that point");
    }
    this.times = times.clone();
    this.costs = List.copyOf(costs);
    this.approximate = new double[times.length];
    int least = 0;
    for (int point = 0; point < times.length; point++) {
      if (point > 0 && (times[point] <= times[point - 1] || !Network.isTime(times[point]))) {
        throw new InputException(
            "cost curve point " + point + " is out of range or not later than the one before it");
      }
      Instance.checkCost("the cost at curve point " + point, costs.get(point));
      approximate[point] = costs.get(point).doubleValue();
      if (costs.get(point).compareTo(costs.get(least)) < 0) {
        least = point;
      }
    }
    this.cheapest = least;
  }

  /** The number of points in the table. */
  public int size() {
    return times.length;
  }

  public long time(int point) {
    return times[point];
  }

  public BigDecimal cost(int point) {
    return costs.get(point);
  }

  /** The least cost (the paper's λ). */
  public BigDecimal minimum() {
    return costs.get(cheapest);
  }

  /** The earliest time with the least cost (the paper's T_min). */
  public long timeOfMinimum() {
    return times[cheapest];
  }

  /** The last point at or before a time that is not negative. */
  public int pointAt(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }

  /** The cost at a time, correct to a few units in the last place. */
  public double at(long time) {
    int point = pointAt(time);
    if (point == times.length - 1 || time == times[point]) {
      return approximate[point];
    }
    // A weighted mean of two costs that are not negative has no cancellation.
    long next = times[point + 1];
    return (approximate[point] * (double) (next - time)
            + approximate[point + 1] * (double) (time - times[point]))
        / (double) (next - times[point]);
  }

  /** The exact cost at a time. */
  public Rational exactAt(long time) {
    int point = pointAt(time);
    if (point == times.length - 1 || time == times[point]) {
      return Rational.of(costs.get(point));
    }
    long next = times[point + 1];
    BigDecimal weighted =
        costs
            .get(point)
            .multiply(BigDecimal.valueOf(next - time))
            .add(costs.get(point + 1).multiply(BigDecimal.valueOf(time - times[point])));
    return Rational.of(weighted).over(Rational.of(next - times[point]));
  }

  /** The exact least cost from one time to another, both included. */
  public Rational minimumOver(long from, long to) {
    Rational ends = exactAt(from).min(exactAt(to));
    return inside(from, to).stream()
        .min(BigDecimal::compareTo)
        .map(Rational::of)
        .map(ends::min)
        .orElse(ends);
  }

  /**
   * The exact least value of {@code cost + rate · time} from one time to another, both included.
   */
  public Rational minimumOver(long from, long to, Rational rate) {
    Rational least = exactAt(from).plus(rate.times(from)).min(exactAt(to).plus(rate.times(to)));
    double roughRate = rate.toDouble();
    double roughLeast = least.toDouble();
    for (int point = pointAt(from) + 1; point <= pointAt(to); point++) {
      roughLeast = Math.min(roughLeast, approximate[point] + roughRate * (double) times[point]);
    }
    for (int point = pointAt(from) + 1; point <= pointAt(to); point++) {
      // Doubles only spare the points that are clearly not the least.
      if (approximate[point] + roughRate * (double) times[point] <= roughLeast * (1 + 1e-12)) {
        least = least.min(Rational.of(costs.get(point)).plus(rate.times(times[point])));
      }
    }
    return least;
  }

  /** The exact greatest cost from one time to another, both included. */
  public Rational maximumOver(long from, long to) {
    Rational ends = exactAt(from).max(exactAt(to));
    return inside(from, to).stream()
        .max(BigDecimal::compareTo)
        .map(Rational::of)
        .map(ends::max)
        .orElse(ends);
  }

  private List<BigDecimal> inside(long from, long to) {
    return costs.subList(pointAt(from) + 1, pointAt(to) + 1);
  }

  /** The time after which the cost never falls, so that waiting on purpose cannot pay. */
  public long endOfLastDescent() {
    int point = times.length - 1;
    while (point > 0 && costs.get(point).compareTo(costs.get(point - 1)) >= 0) {
      point--;
    }
    return times[point];
  }
}
