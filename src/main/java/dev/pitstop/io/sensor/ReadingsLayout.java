package dev.pitstop.io.sensor;

import dev.pitstop.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files of readings. Whatever is null is found from the file.
 *
 * @param unitColumn a heading, or a position from 1
 * @param timeColumn a heading, or a position from 1
 * @param wide whether each column is one unit's signal
 * @param ageFromFirst whether a unit's age starts at its first reading, and not at time 0
 * @param asRead whether dropouts, renewals and columns that are no sensors are left in
 */
public record ReadingsLayout(
    @Nullable String unitColumn,
    @Nullable String timeColumn,
    boolean wide,
    @Nullable Boolean ageFromFirst,
    boolean asRead) {
  /** Nothing is said. */
  public static final ReadingsLayout FOUND = new ReadingsLayout(null, null, false, null, false);

  public ReadingsLayout {
    if (wide && unitColumn != null) {
      throw new InputException("with --wide each column is a unit; leave out --unit-column");
    }
  }
}
