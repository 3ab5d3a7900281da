package dev.pitstop.prognostics;

import dev.pitstop.problem.TimeScale;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The best age at which to replace a part of which nothing but its age is known. */
public final class AgeReplacement {
  /** The age is found to this many steps of a mean life. */
  private static final double STEPS = 10_000;

  private AgeReplacement() {}

  /**
   * The age with the least cost per unit of life, given some lives. These are smoothed first, with
   * their spread kept; the best age for the lives as they are lies just before one of them, and
   * does worse on new parts.
   */
  public static double bestAge(List<Double> lives, double plannedCost, double failureCost) {
    double[] logs = lives.stream().filter(life -> life > 0).mapToDouble(Math::log).toArray();
    double centre = StatUtils.mean(logs);
    double spread = Math.max(1e-3, Math.sqrt(StatUtils.variance(logs)));
    // Silverman's rule for the width of a normal kernel.
    double width = 1.06 * Math.pow(logs.length, -0.2);
    double shrink = 1 / Math.sqrt(1 + width * width);
    LifeDistribution life =
        age -> {
          double off = Math.log(age) - centre;
          double sum = 0;
          for (double log : logs) {
            sum += NormalTail.above((off / shrink - (log - centre)) / (width * spread));
          }
          return age <= 0 ? 1 : sum / logs.length;
        };
    double scale = STEPS / Math.exp(centre);
    CostParameters costs = new CostParameters(plannedCost, failureCost, scale, 1);
    return CostTable.of(life, 0, costs, new TimeScale(0)).cheapest().time().doubleValue() / scale;
  }
}
