package dev.pitstop.io.suite;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts of memory as people write them. */
public final class MemorySizes {
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,30})?) ?(?:([kmgt])(?:i?b)?)?");

  private MemorySizes() {}

  /** The bytes in a size such as 512m, 1.5G or 4GB; a bare number is megabytes. */
  public static OptionalLong parse(String text) {
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      return OptionalLong.empty();
    }
    int power = size.group(2) == null ? 2 : "kmgt".indexOf(size.group(2)) + 1;
    return OptionalLong.of(
        new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1L << (10 * power))).longValue());
  }

  /** The size in whole gigabytes where that is exact, and else in whole megabytes. */
  public static String format(long bytes) {
    return bytes > 0 && bytes % (1L << 30) == 0 ? (bytes >> 30) + "g" : (bytes >> 20) + "m";
  }
}
