package dev.pitstop.io.network;

import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the bare numbers in a customer table's windows mean. */
public enum TimeFormat {
  /** 830, 0830 and 8.30 are half past eight. */
  CLOCK,
  /** 830 is 830 units of time. */
  NUMBER,
  /** As spreadsheets store times: 0.5 is noon. */
  DAYS;

  static TimeFormat named(String name) {
    List<String> names = Arrays.stream(values()).map(TimeFormat::toString).toList();
    int found = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (found < 0) {
      throw new InputException(
          "there is no time format %s; %s"
              .formatted(UserText.quote(name), UserText.suggest(name, names)));
    }
    return values()[found];
  }

  /** The name that files and options use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
