package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.Arrays;
import java.util.Locale;

/** The shapes that a signal D may have, named by what makes it straight. The simplest is first. */
public enum ModelFamily {
  /** D itself. */
  LINEAR,
  /** ln |D − φ|, with one φ for the fleet. */
  EXPONENTIAL,
  /** D to a power, for a signal that is above 0. */
  POWER,
  /** ln |D − φ|, with φ a fixed offset before each unit's own first level. */
  EXPONENTIAL_FROM_START;

  /** The name in files and options. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The family with a label. */
  public static ModelFamily labelled(String label) {
    for (ModelFamily family : values()) {
      if (family.label().equalsIgnoreCase(label)) {
        return family;
      }
    }
    String all = String.join(", ", Arrays.stream(values()).map(ModelFamily::label).toList());
    throw new InputException(
        "there is no model \"" + label + "\"; choose one of " + all + ", " + LifeRegression.LABEL);
  }
}
