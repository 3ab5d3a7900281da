package dev.pitstop.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Parses the decimals of files, flags and parameters. Java's own parsers would take NaN, "5d" or
 * 1e999999999, and the last makes later arithmetic very slow.
 */
public final class DecimalParser {
  private static final int MAX_LENGTH = 1000;

  /** Wide enough for every double. */
  private static final int MAX_EXPONENT = 400;

  private DecimalParser() {}

  /** The exact value, or null if the text is no number, is too long, or is beyond 1e±400. */
  public static @Nullable BigDecimal parse(String text) {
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

  /** Whether the text is written as a number, so that only its size can be the fault. */
  public static boolean isWellFormed(String text) {
    return text.matches("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  }
}
