package dev.pitstop.io.sensor;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.RangeChecks;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads units of time from options, headings and model files. */
public final class DurationText {
  private static final Pattern MULTIPLE = Pattern.compile("(\\d+(?:\\.\\d+)?)?\\s*(\\p{L}+)");

  private DurationText() {}

  /** Reads a unit, with or without a number before it. */
  public static DurationUnit parse(String text) {
    Matcher parts = MULTIPLE.matcher(text.strip());
    MeasureUnit plain = parts.matches() ? MeasureUnit.ofTime(parts.group(2)) : null;
    if (plain == null) {
      throw new InputException(
          UserText.quote(text)
              + " is not a unit of time; write seconds, minutes, hours or days, or how long a cycle"
              + " or a kilometre takes, as in 90min");
    }
    DurationUnit unit = of(plain);
    if (parts.group(1) == null) {
      return unit;
    }
    double count = Double.parseDouble(parts.group(1));
    RangeChecks.requirePositive("the length of a unit of time", count);
    return new DurationUnit(parts.group(1) + " " + unit.label(), count * unit.seconds());
  }

  /** The unit that a heading ends in, as "Time (h)" and "engine_hours" do, or null. */
  static @Nullable DurationUnit ofHeading(String heading) {
    String[] words = heading.split("\\P{L}+", 0);
    MeasureUnit unit = words.length == 0 ? null : MeasureUnit.of(words[words.length - 1]);
    return unit != null && unit.isTime() ? of(unit) : null;
  }

  private static DurationUnit of(MeasureUnit unit) {
    return new DurationUnit(unit.name().toLowerCase(Locale.ROOT), unit.size().doubleValue());
  }
}
