package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds estimates for people to read, and checks the numbers that people give. */
public final class Quantities {
  private Quantities() {}

  /** A finite value to some significant digits, with no trailing zeros after the point. */
  public static BigDecimal round(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
  }

  /** A value to six digits, the same in every locale. */
  public static String text(double value) {
    return Double.isFinite(value) ? round(value, 6).toString() : Double.toString(value);
  }

  /** A fraction as a percentage to three digits. */
  public static String percent(double fraction) {
    return round(100 * fraction, 3).toPlainString() + "%";
  }

  /** Rejects a value that is not both finite and above 0. */
  public static void requirePositive(String what, double value) {
    require(value > 0, what, value, "a number above 0");
  }

  /** Rejects a value that is negative or not finite. */
  static void requireNotNegative(String what, double value) {
    require(value >= 0, what, value, "a number from 0 up");
  }

  /** Rejects a value that is not finite or for which a condition fails. */
  public static void require(boolean holds, String what, double value, String expected) {
    if (!holds || !Double.isFinite(value)) {
      throw new InputException(what + " is " + text(value) + "; it must be " + expected);
    }
  }
}
