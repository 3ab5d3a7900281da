package dev.pitstop.io.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Parses decimals so that no input can make later arithmetic on them slow. */
final class Decimals {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_EXPONENT = 400;

  private Decimals() {}

  /** The exact value, or null if the text is no number or its exponent is beyond ±400. */
  static @Nullable BigDecimal parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text);
      return Math.abs((long) value.precision() - value.scale()) > MAX_EXPONENT ? null : value;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** The value as a long, or null if it has a fraction or does not fit. */
  static @Nullable Long whole(BigDecimal value) {
    try {
      return value.longValueExact();
    } catch (ArithmeticException e) {
      return null;
    }
  }
}
