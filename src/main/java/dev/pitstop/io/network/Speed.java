package dev.pitstop.io.network;

import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The vehicle's speed: so many units of length in one unit of time. */
public record Speed(double value, MeasureUnit length, MeasureUnit time) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,17})?) ?(?:([a-z]+) ?/ ?([a-z]+))?");

  /** Reads "50", which is km/h, or "30mph", "12 m/s" and their like. */
  static Speed parse(String text) {
    Matcher form =
        FORM.matcher(
            text.strip()
                .toLowerCase(Locale.ROOT)
                .replace("mph", "mi/h")
                .replaceFirst("km?ph|kmh", "km/h"));
    if (form.matches() && Double.parseDouble(form.group(1)) >= 0.001) {
      boolean bare = form.group(2) == null;
      MeasureUnit length = bare ? MeasureUnit.KILOMETRES : MeasureUnit.ofLength(form.group(2));
      MeasureUnit time = bare ? MeasureUnit.HOURS : MeasureUnit.ofTime(form.group(3));
      if (length != null && time != null) {
        return new Speed(Double.parseDouble(form.group(1)), length, time);
      }
    }
    throw new InputException(
        UserText.quote(text)
            + " is not a speed; write a positive one, such as 50km/h, 30mph or 12m/s");
  }

  /** How many units of time one unit of length takes. */
  public double pace(MeasureUnit distance, MeasureUnit duration) {
    return distance.size().multiply(time.size()).doubleValue()
        / (value * length.size().multiply(duration.size()).doubleValue());
  }
}
