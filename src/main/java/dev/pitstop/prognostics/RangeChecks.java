package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;

/** Checks the numbers that people give. */
public final class RangeChecks {
  private RangeChecks() {}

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
      throw new InputException(
          what + " is " + NumberText.estimate(value) + "; it must be " + expected);
    }
  }
}
