package dev.pitstop.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Times of day for people: 08:30, or 08:30:15, and 01:30+1 on the day after the departure. */
public final class ClockText {
  private static final int DAY = 86_400;

  private final BigDecimal secondsPerUnit;
  private final BigDecimal departure;

  /** A clock on which the vehicle leaves so many units after midnight. */
  public ClockText(ChronoUnit unit, BigDecimal departure) {
    this.secondsPerUnit = BigDecimal.valueOf(unit.getDuration().toSeconds());
    this.departure = departure;
  }

  /** Whether a time after the departure is on a whole minute, to the nearest second. */
  public boolean isWholeMinute(BigDecimal time) {
    return seconds(time) % 60 == 0;
  }

  /** A time after the departure, to the nearest second, or without its seconds. */
  public String format(BigDecimal time, boolean withSeconds) {
    long seconds = seconds(time);
    long days = Math.floorDiv(seconds, DAY) - Math.floorDiv(seconds(BigDecimal.ZERO), DAY);
    int ofDay = Math.floorMod(seconds, DAY);
    return String.format(Locale.ROOT, "%02d:%02d", ofDay / 3600, ofDay / 60 % 60)
        + (withSeconds ? String.format(Locale.ROOT, ":%02d", ofDay % 60) : "")
        + (days == 0 ? "" : String.format(Locale.ROOT, "%+d", days));
  }

  /** The same, with seconds only where there are some. */
  public String format(BigDecimal time) {
    return format(time, !isWholeMinute(time));
  }

  private long seconds(BigDecimal time) {
    return departure
        .add(time)
        .multiply(secondsPerUnit)
        .setScale(0, RoundingMode.HALF_UP)
        .longValue();
  }
}
