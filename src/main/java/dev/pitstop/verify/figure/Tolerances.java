package dev.pitstop.verify.figure;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Rational;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** When a written figure stands for an exact value. Every tolerance of the checks is here. */
public final class Tolerances {
  /** The greatest gap that may be called OPTIMAL. */
  public static final Rational OPTIMAL_GAP = exact("1e-6");

  /** The relative error that a cost may have from floating point. */
  private static final Rational NOISE = exact("1e-9");

  /** How far, relatively, a duration, a bound or a cost that is rounded up may have moved. */
  private static final Rational COARSEST = exact("1e-3");

  /** The same for a gap, which is printed with few digits. So 0 is never a rounded gap. */
  private static final Rational COARSEST_GAP = exact("0.05");

  private static final BigDecimal TIME_NOISE = new BigDecimal("1e-12");

  private static final int MAX_DIGITS = 400;

  private Tolerances() {}

  private static Rational exact(String decimal) {
    return Rational.of(new BigDecimal(decimal));
  }

  /** Exact arithmetic on 1e999999999 would never end. */
  public static void requireInRange(String what, @Nullable BigDecimal figure) {
    if (figure != null
        && (Math.abs((long) figure.scale()) > MAX_DIGITS || figure.precision() > MAX_DIGITS)) {
      throw new InputException(what + " is out of range, or has over " + MAX_DIGITS + " digits");
    }
  }

  /** Whether a figure is a value but for floating point. */
  public static boolean same(BigDecimal figure, Rational value) {
    return within(figure, value, value.times(NOISE));
  }

  /** Whether a figure is a value, perhaps rounded to the decimals that it is written with. */
  public static boolean standsFor(BigDecimal figure, Rational value) {
    return same(figure, value)
        || within(figure, value, halfUnit(figure).min(value.times(COARSEST)));
  }

  /** Whether a figure is a value rounded up, as tables give costs and gaps. */
  private static boolean roundedUp(BigDecimal figure, Rational value, Rational coarsest) {
    Rational excess = Rational.of(figure).minus(value);
    return excess.signum() > 0
        && excess.compareTo(halfUnit(figure).times(2)) < 0
        && excess.compareTo(value.times(coarsest)) <= 0;
  }

  /** Whether a figure is a plan's cost, rounded to the nearest or up. */
  public static boolean standsForCost(BigDecimal figure, Rational cost) {
    return roundsTo(figure, cost) || roundedUp(figure, cost, COARSEST);
  }

  /**
   * Whether a figure is a cost rounded to the nearest, however few its decimals. 0 keeps no digit
   * of a cost, and 1e3 may be only a short way to write 1000, so those must be close as well.
   */
  public static boolean roundsTo(BigDecimal figure, Rational cost) {
    return same(figure, cost)
        || (within(figure, cost, Rational.of(figure.ulp()).over(Rational.of(2)))
            && ((figure.signum() != 0 && figure.scale() >= 0) || close(figure, cost)));
  }

  /** Whether a figure is so near to a value that others may have been computed from it. */
  public static boolean close(BigDecimal figure, Rational value) {
    return within(figure, value, value.times(COARSEST));
  }

  /** The least value that a written bound may stand for: it was rounded to the nearest. */
  public static Rational leastBound(BigDecimal bound) {
    return Rational.of(bound).minus(halfUnit(bound).min(Rational.of(bound.abs()).times(COARSEST)));
  }

  /** The greatest: it was rounded down. */
  public static Rational greatestBound(BigDecimal bound) {
    Rational unit = halfUnit(bound).times(2);
    return Rational.of(bound).plus(unit.min(Rational.of(bound.abs()).times(COARSEST)));
  }

  /** Whether a figure is a value rounded down, as tables give lower bounds. */
  public static boolean roundedDown(BigDecimal figure, Rational value) {
    Rational loss = value.minus(Rational.of(figure));
    return loss.signum() >= 0
        && loss.compareTo(halfUnit(figure).times(2)) < 0
        && loss.compareTo(value.times(COARSEST)) <= 0;
  }

  /** Whether a figure is a gap without any rounding. */
  public static boolean sameGap(BigDecimal figure, Rational gap) {
    return within(figure, gap, OPTIMAL_GAP);
  }

  /** Whether a figure is a gap, perhaps rounded. */
  public static boolean standsForGap(BigDecimal figure, Rational gap) {
    Rational rounding = halfUnit(figure).min(gap.times(COARSEST_GAP)).max(OPTIMAL_GAP);
    return within(figure, gap, rounding) || roundedUp(figure, gap, COARSEST_GAP);
  }

  /** Whether two times differ by floating point alone. */
  public static boolean sameTime(BigDecimal stated, BigDecimal time) {
    BigDecimal noise = time.abs().max(BigDecimal.ONE).multiply(TIME_NOISE);
    return stated.subtract(time).abs().compareTo(noise) <= 0;
  }

  /** Whether a figure is above a value by more than floating point explains. */
  public static boolean above(BigDecimal figure, Rational value) {
    return Rational.of(figure).compareTo(value) > 0 && !same(figure, value);
  }

  /** (z − bound) / z, and 0 when z is 0. */
  public static Rational gap(Rational z, Rational bound) {
    return z.signum() == 0 ? Rational.ZERO : z.minus(bound).over(z);
  }

  /** Half a unit of a figure's last written decimal place. */
  private static Rational halfUnit(BigDecimal figure) {
    return Rational.of(BigDecimal.valueOf(5, Math.max(0, figure.scale()) + 1));
  }

  private static boolean within(BigDecimal figure, Rational value, Rational room) {
    Rational difference = Rational.of(figure).minus(value);
    return difference.max(difference.times(-1)).compareTo(room) <= 0;
  }
}
