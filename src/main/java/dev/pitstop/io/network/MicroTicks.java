package dev.pitstop.io.network;

import dev.pitstop.text.NumberText;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;

/**
 * Times in millionths of a unit, the finest tick. Files are read into these, and the coarsest exact
 * tick is chosen afterwards. Parsing allocates nothing, and is linear whatever the exponent.
 */
public final class MicroTicks {
  public static final long PER_UNIT = 1_000_000;

  /** The greatest time; a travel time plus a service time still fits a long. */
  public static final long MAX = 4_000_000_000_000L * PER_UNIT;

  /** Any finite time above {@link #MAX}. */
  static final long HUGE = Long.MAX_VALUE - 1;

  static final long INFINITE = Long.MAX_VALUE;
  static final long NEGATIVE = -1;
  static final long NOT_A_NUMBER = -2;

  private static final Set<String> INFINITIES =
      Set.of("inf", "+inf", "infinity", "+infinity", "infinite", "∞");

  private boolean rounded;

  /** Whether the last {@link #parse} lost digits. */
  boolean rounded() {
    return rounded;
  }

  /** The nearest millionth, ties to even, or one of the four special values. */
  long parse(String text) {
    rounded = false;
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int point = -1;
    int end = start;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '.' && point < 0) {
        point = end;
      } else if (!isDigit(c)) {
        break;
      }
    }
    long exponent = exponent(text, end);
    if (end - start == (point < 0 ? 0 : 1) || exponent == Long.MIN_VALUE) {
      return INFINITIES.contains(text.toLowerCase(Locale.ROOT)) ? INFINITE : NOT_A_NUMBER;
    }
    long value = digits(text, start, end, (point < 0 ? end : point) - start + exponent + 6);
    return value > 0 && text.charAt(0) == '-' ? NEGATIVE : value;
  }

  /** The number that the first {@code wanted} digits make, padded with zeros or rounded. */
  private long digits(String text, int start, int end, long wanted) {
    long value = 0;
    long left = wanted;
    int firstLost = 0;
    boolean moreLost = false;
    for (int at = start; at < end; at++) {
      int digit = text.charAt(at) - '0';
      if (digit >= 0) {
        if (left > 0) {
          value = append(value, digit);
        } else if (left == 0) {
          firstLost = digit;
        } else {
          moreLost |= digit != 0;
        }
        left--;
      }
    }
    for (; left > 0 && value != 0 && value != HUGE; left--) {
      value = append(value, 0);
    }
    if (value >= MAX) {
      return value == MAX && firstLost == 0 && !moreLost ? MAX : HUGE;
    }
    rounded = firstLost != 0 || moreLost;
    return firstLost > 5 || (firstLost == 5 && (moreLost || value % 2 == 1)) ? value + 1 : value;
  }

  private static long append(long value, int digit) {
    return value > MAX / 10 ? HUGE : 10 * value + digit;
  }

  /** The exponent that starts at an index: 0 for none, Long.MIN_VALUE for anything else there. */
  private static long exponent(String text, int from) {
    if (from == text.length()) {
      return 0;
    }
    boolean negative = text.startsWith("-", from + 1);
    int at = negative || text.startsWith("+", from + 1) ? from + 2 : from + 1;
    if (Character.toLowerCase(text.charAt(from)) != 'e' || at >= text.length()) {
      return Long.MIN_VALUE;
    }
    long size = 0;
    for (; at < text.length(); at++) {
      if (!isDigit(text.charAt(at))) {
        return Long.MIN_VALUE;
      }
      size = Math.min(10 * size + text.charAt(at) - '0', 1L << 40);
    }
    return negative ? -size : size;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** The time in units, as plain text. */
  public static String format(long micros) {
    return NumberText.plain(BigDecimal.valueOf(micros, 6));
  }

  /** The coarsest of a tick and the finer ticks, all in millionths, that holds a time exactly. */
  public static long refine(long tick, long time) {
    long finer = tick;
    while (time <= MAX && time % finer != 0) {
      finer /= 10;
    }
    return finer;
  }
}
