package dev.pitstop.prognostics;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Picks the few points of a {@link CostTable} on the ticks of one scale, and measures its error.
 */
final class CostTableBuilder {
  /** A new vehicle's cost rate is infinite at time 0, so the table starts at this multiple of λ. */
  private static final int CEILING = 20;

  /** The part of the tolerance for dropping points. The rest is for what lies between ticks. */
  private static final double THINNING_SHARE = 0.7;

  private static final int COST_DIGITS = 8;

  private final CostRate rate;
  private final TimeScale scale;
  private final double slack;
  private final double[] grid;
  private final long[] ticks;
  private final double[] costs;
  private final BitSet kept = new BitSet();

  private CostTableBuilder(CostRate rate, TimeScale scale, double tolerance) {
    this.rate = rate;
    this.scale = scale;
    this.slack = THINNING_SHARE * tolerance;
    this.grid = rate.grid();
    long perUnit = scale.ticksPerUnit();
    this.ticks =
        Arrays.stream(grid)
            .mapToLong(time -> (long) (time * perUnit))
            .flatMap(tick -> Arrays.stream(new long[] {tick, tick + 1}))
            .sorted()
            .distinct()
            .toArray();
    this.costs =
        Arrays.stream(ticks).mapToDouble(tick -> rate.at((double) tick / perUnit)).toArray();
  }

  static CostTable of(
      LifeDistribution life, double age, CostParameters costParameters, int fewest, int most) {
    RangeChecks.requireNotNegative("the age", age);
    double horizon = life.horizon();
    if (horizon == 0) {
      return failed(age, costParameters);
    }
    double end = horizon * costParameters.timeScale();
    if (!(end * Math.pow(10, fewest) < Network.MAX_TICKS)) {
      throw new InputException(
          "the remaining life reaches to route time "
              + NumberText.estimate(end)
              + ", too far for a cost curve; check the life and the time scale");
    }
    CostRate rate = new CostRate(life, age, horizon, costParameters);
    for (int decimals = fewest; ; decimals++) {
      CostTable table =
          new CostTableBuilder(rate, new TimeScale(decimals), costParameters.tolerance())
              .table(costParameters);
      if (table.error() <= costParameters.tolerance()
          || decimals == most
          || end * Math.pow(10, decimals + 1) >= Network.MAX_TICKS) {
        return table;
      }
    }
  }

  private static CostTable failed(double age, CostParameters costParameters) {
    if (age == 0) {
      throw new InputException(
          "the vehicle has failed at age 0, so it has no cost per unit of life; check that the"
              + " readings and the threshold are in the same unit");
    }
    BigDecimal cost = cost(costParameters.weight() * costParameters.failureCost() / age);
    return new CostTable(
        List.of(new CostTable.Point(BigDecimal.ZERO, cost)),
        0,
        List.of(
            "no life is left, so the curve is flat at the failure cost: a plan must stop, but gains"
                + " nothing by stopping early; repair the vehicle before it leaves"));
  }

  private static BigDecimal cost(double value) {
    RangeChecks.require(
        value > 1e-90 && value < 1e90,
        "a cost on the curve",
        value,
        "from 1e-90 to 1e90; check the costs and the weight");
    return NumberText.round(value, COST_DIGITS);
  }

  private CostTable table(CostParameters costParameters) {
    int cheapest = 0;
    for (int i = 0; i < costs.length; i++) {
      cheapest = costs[i] < costs[cheapest] ? i : cheapest;
    }
    int first = 0;
    while (costs[first] > CEILING * costs[cheapest]) {
      first++;
    }
    int last = costs.length - 1;
    double least = costs[last];
    double greatest = least;
    // A table is constant after its last point, so it can end where f has settled.
    while (last > cheapest
        && Math.max(greatest, costs[last - 1]) <= Math.min(least, costs[last - 1]) * (1 + slack)) {
      last--;
      least = Math.min(least, costs[last]);
      greatest = Math.max(greatest, costs[last]);
    }
    keep(first, cheapest);
    keep(cheapest, last);
    kept.set(0);
    Arrays.fill(costs, 0, first, costs[first]);
    List<CostTable.Point> points =
        kept.stream()
            .mapToObj(i -> new CostTable.Point(scale.toUnits(ticks[i]), cost(costs[i])))
            .toList();
    double error =
        error(new CostTable(points, 0, List.of()).toCurve(scale), ticks[first])
            + CostRate.SAMPLING_SHARE * costParameters.tolerance();
    return new CostTable(
        points, error, warnings(first, cheapest == last, error > costParameters.tolerance()));
  }

  /** Keeps both ends, and splits at the point that their chord misses most, while any matters. */
  private void keep(int from, int to) {
    kept.set(from);
    kept.set(to);
    int worst = -1;
    double miss = slack;
    for (int i = from + 1; i < to; i++) {
      double part = (double) (ticks[i] - ticks[from]) / (double) (ticks[to] - ticks[from]);
      double off = Math.abs((costs[from] + part * (costs[to] - costs[from])) / costs[i] - 1);
      if (off > miss) {
        worst = i;
        miss = off;
      }
    }
    if (worst >= 0) {
      keep(from, worst);
      keep(worst, to);
    }
  }

  /** Looks between the ticks too, since the network may have finer ones. */
  private double error(CostCurve curve, long fromTick) {
    long perUnit = scale.ticksPerUnit();
    double error = 0;
    for (int i = 0; i + 1 < grid.length; i++) {
      for (int quarter = 0; quarter <= 4; quarter++) {
        double time = grid[i] + (grid[i + 1] - grid[i]) * quarter / 4;
        long tick = (long) (time * perUnit);
        if (tick >= fromTick) {
          double part = time * perUnit - (double) tick;
          double stated = (1 - part) * curve.at(tick) + part * curve.at(tick + 1);
          error = Math.max(error, Math.abs(stated / rate.at(time) - 1));
        }
      }
    }
    return error;
  }

  private List<String> warnings(int first, boolean neverRises, boolean coarse) {
    List<String> warnings = new ArrayList<>();
    if (first > 0) {
      warnings.add(
          "the vehicle is so new that its cost rate starts above "
              + CEILING
              + " times its least value; the curve is held flat until time "
              + scale.format(ticks[first]));
    }
    if (neverRises) {
      warnings.add(
          "the curve does not rise after its least value: running to failure is as cheap as any"
              + " planned stop");
    }
    if (coarse) {
      warnings.add(
          "times with "
              + scale.decimals()
              + " decimals are too coarse for this curve to meet its tolerance; check the time"
              + " scale");
    }
    return warnings;
  }
}
