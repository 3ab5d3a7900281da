package dev.pitstop.io.sensor;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.InputException;
import java.util.function.Supplier;

/** Gives the complaint of a record's constructor the place in the file that it was built from. */
final class Checked {
  private Checked() {}

  /** The builder must not read JSON itself, as those errors have their place already. */
  static <T> T at(JsonValue place, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InputException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }
}
