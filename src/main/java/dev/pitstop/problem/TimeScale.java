package dev.pitstop.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Converts between the user's time unit and whole ticks, in which feasibility is exact.
 *
 * @param decimals a tick is 10<sup>-decimals</sup> of a unit
 */
public record TimeScale(int decimals) {
  public static final int MAX_DECIMALS = 6;

  /** One tick per unit. */
  public static final TimeScale WHOLE = new TimeScale(0);

  public TimeScale {
    if (decimals < 0 || decimals > MAX_DECIMALS) {
      throw new InputException("a time scale has 0 to 6 decimals, not " + decimals);
    }
  }

  public long ticksPerUnit() {
    return BigDecimal.ONE.movePointRight(decimals).longValueExact();
  }

  /** The nearest tick. */
  public long toTicks(BigDecimal units) {
    return units.movePointRight(decimals).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
  }

  /** The exact time in units, with no trailing zeros after the point. */
  public BigDecimal toUnits(long ticks) {
    BigDecimal units = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
    return units.scale() < 0 ? units.setScale(0) : units;
  }

  /** The time in units as plain text, the same in every locale. */
  public String format(long ticks) {
    return toUnits(ticks).toPlainString();
  }
}
