package dev.pitstop.io.network;

import dev.pitstop.io.text.UserText;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit of time or of length, under the words that people write for it. */
public enum MeasureUnit {
  MILLISECONDS(true, "0.001", "milliseconds millisecond ms msec millis"),
  SECONDS(true, "1", "seconds second s sec secs sek sekunden secondes segundos"),
  MINUTES(true, "60", "minutes minute m min mins mn minuten minutos minuti"),
  HOURS(true, "3600", "hours hour h hr hrs std stunden heures horas"),
  DAYS(true, "86400", "days day d tage jours"),
  METRES(false, "1", "metres metre m meters meter"),
  KILOMETRES(false, "1000", "kilometres kilometre km kms kilometers kilometer"),
  MILES(false, "1609.344", "miles mile mi"),
  FEET(false, "0.3048", "feet foot ft");

  private final boolean time;
  private final String size;
  private final String words;

  MeasureUnit(boolean time, String size, String words) {
    this.time = time;
    this.size = size;
    this.words = words;
  }

  /** The unit of time that a word names, or null. Here "m" is minutes. */
  public static @Nullable MeasureUnit ofTime(String word) {
    return named(word, true);
  }

  /** The unit of length that a word names, or null. */
  public static @Nullable MeasureUnit ofLength(String word) {
    return named(word, false);
  }

  /** The unit of either kind that a word names, or null. Here "m" is metres. */
  public static @Nullable MeasureUnit of(String word) {
    MeasureUnit length = ofLength(word);
    return length != null ? length : ofTime(word);
  }

  private static @Nullable MeasureUnit named(String word, boolean time) {
    String folded = UserText.fold(word);
    for (MeasureUnit unit : values()) {
      if (unit.time == time && unit.words().contains(folded)) {
        return unit;
      }
    }
    return null;
  }

  private List<String> words() {
    return List.of(words.split(" ", -1));
  }

  public boolean isTime() {
    return time;
  }

  /** In seconds, or in metres. */
  public BigDecimal size() {
    return new BigDecimal(size);
  }

  public String singular() {
    return words().get(1);
  }

  /** The plural. */
  @Override
  public String toString() {
    return words().get(0);
  }
}
