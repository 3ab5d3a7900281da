package dev.pitstop.solver.exact;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Turns "is a plan of this box cheaper than a target?" into a question on times, exactly. */
final class Pricing {
  private final Instance instance;

  Pricing(Instance instance) {
    this.instance = instance;
  }

  /** The least cost of a plan in the box that takes at least a duration. */
  Rational bound(Box box, long duration) {
    return instance.costPerTick().times(duration).plus(cheapest(box.stop, box.from, box.to));
  }

  /**
   * The question to which every plan of the box that is cheaper than the target is a "yes", or null
   * if arithmetic shows that there is no such plan. Start times at which even the least duration
   * would not beat the target are cut from both ends.
   *
   * @param target null to ask for any plan at all
   */
  @Nullable Question question(Box box, @Nullable Rational target) {
    long from = box.from;
    long to = box.to;
    if (target != null && box.stop != Question.NO_STOP) {
      Rational allowed = target.minus(instance.costPerTick().times(box.leastDuration));
      if (cheapest(box.stop, from, to).compareTo(allowed) >= 0) {
        return null;
      }
      from = nearestBelow(box.from, box.to, allowed);
      to = nearestBelow(box.to, box.from, allowed);
    }
    Question question = question(box.stop, from, to, target);
    return question.deadline() < box.leastDuration ? null : question;
  }

  /**
   * The question whose deadline is the longest duration that beats the target at the best start.
   */
  Question question(int stop, long from, long to, @Nullable Rational target) {
    long deadline = longest(stop);
    if (target != null) {
      Rational spare = target.minus(cheapest(stop, from, to));
      deadline = ticksFor(spare, deadline);
    }
    return new Question(stop, from, to, deadline);
  }

  /**
   * The shifted question for a target, or null where the cost does not fall. Where it falls about
   * as fast as the route's cost rises, the plain question would only close a few ticks at a time.
   */
  @Nullable Question shifted(int stop, long from, long to, @Nullable Rational target) {
    if (target == null || from == to || instance.curve().at(from) <= instance.curve().at(to)) {
      return null;
    }
    // Shifting a plan from its start to "to" adds the cost of that wait, and saves f(start).
    Rational rate = instance.costPerTick();
    Rational spare =
        target.plus(rate.times(to)).minus(instance.curve().minimumOver(from, to, rate));
    return new Question(stop, from, to, ticksFor(spare, longest(stop) + to - from), true);
  }

  /** The longest duration, up to a limit, that costs less than an amount; -1 if there is none. */
  private long ticksFor(Rational amount, long limit) {
    if (amount.signum() <= 0 || instance.costPerTick().signum() == 0) {
      return amount.signum() <= 0 ? -1 : limit;
    }
    BigInteger ceiling = amount.over(instance.costPerTick()).times(-1).floor().negate();
    return ceiling.subtract(BigInteger.ONE).min(BigInteger.valueOf(limit)).longValueExact();
  }

  /** The longest duration that a plan with this choice of stop needs or may have. */
  long longest(int stop) {
    return Math.min(
        instance.horizon(), stop == Question.NO_STOP ? instance.noStopLimit() : Long.MAX_VALUE);
  }

  private Rational cheapest(int stop, long from, long to) {
    return stop == Question.NO_STOP
        ? instance.noStopCost()
        : instance.curve().minimumOver(from, to);
  }

  /** The first tick on the way from one time to another that costs less than a limit; one does. */
  private long nearestBelow(long start, long end, Rational limit) {
    CostCurve curve = instance.curve();
    double rough = limit.toDouble();
    long dear = start;
    long cheap = start;
    while (!below(cheap, limit, rough)) {
      dear = cheap;
      if (start < end) {
        int point = curve.pointAt(dear) + 1;
        cheap = point < curve.size() ? Math.min(end, curve.time(point)) : end;
      } else {
        cheap = Math.max(end, curve.time(curve.pointAt(dear - 1)));
      }
    }
    while (Math.abs(cheap - dear) > 1) {
      long middle = dear + (cheap - dear) / 2;
      if (below(middle, limit, rough)) {
        cheap = middle;
      } else {
        dear = middle;
      }
    }
    return cheap;
  }

  private boolean below(long time, Rational limit, double rough) {
    double cost = instance.curve().at(time);
    return Math.abs(cost - rough) > 1e-12 * rough
        ? cost < rough
        : instance.curve().exactAt(time).compareTo(limit) < 0;
  }
}
