package dev.pitstop.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Finite numbers as text, the same in every locale. Rounding never makes a bound false. */
public final class NumberText {
  private static final BigDecimal LEAST_PERCENT = new BigDecimal("0.01");

  private NumberText() {}

  /** The digits that read back as the same double, with no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Rounded to the nearest. */
  public static String fixed(double value, int decimals) {
    return rounded(value, decimals, RoundingMode.HALF_UP);
  }

  /** Rounded down, as a lower bound must be. */
  public static String down(double value, int decimals) {
    return rounded(value, decimals, RoundingMode.FLOOR);
  }

  /** Rounded up, as an upper bound must be. */
  public static String up(double value, int decimals) {
    return rounded(value, decimals, RoundingMode.CEILING);
  }

  /** Rounded to a number of significant digits, with no zeros at the end. */
  public static String significant(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A fraction as a percentage, rounded up. Only a gap that is exactly 0 reads as 0. */
  public static String gap(double fraction) {
    if (fraction <= 0) {
      return difference(fraction);
    }
    // Twelve digits drop the noise of the division, which would turn 10% into 10.01%.
    BigDecimal percent = percent(fraction).round(new MathContext(12));
    return percent.compareTo(LEAST_PERCENT) < 0
        ? "<0.01%"
        : percent.setScale(2, RoundingMode.CEILING).toPlainString() + "%";
  }

  /** A fraction as a percentage with its sign. Only one that is exactly 0 reads as 0. */
  public static String difference(double fraction) {
    if (fraction == 0) {
      return "0%";
    }
    BigDecimal size = percent(Math.abs(fraction));
    BigDecimal shown =
        size.compareTo(LEAST_PERCENT) < 0
            ? size.round(new MathContext(1)).stripTrailingZeros()
            : size.setScale(2, RoundingMode.HALF_UP);
    String digits =
        shown.scale() > 3 ? shown.unscaledValue() + "e-" + shown.scale() : shown.toPlainString();
    return (fraction > 0 ? "+" : "-") + digits + "%";
  }

  /** Seconds, with fewer decimals the more there are. */
  public static String seconds(double seconds) {
    if (seconds > 0 && seconds < 0.0005) {
      return "<0.001";
    }
    return fixed(seconds, seconds < 1 ? 3 : seconds < 100 ? 2 : seconds < 1000 ? 1 : 0);
  }

  /** A size in decimal units, to three digits. */
  public static String bytes(double bytes) {
    String[] units = {"B", "kB", "MB", "GB"};
    int unit = 0;
    double size = bytes;
    while (size >= 999.5 && unit < units.length - 1) {
      size /= 1000;
      unit++;
    }
    return significant(size, 3) + " " + units[unit];
  }

  /** A count with its noun, which takes an s unless the count is 1. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static BigDecimal percent(double fraction) {
    return BigDecimal.valueOf(fraction).movePointRight(2);
  }

  private static String rounded(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(decimals, mode).toPlainString();
  }
}
