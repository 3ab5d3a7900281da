package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.ReadingsLayout;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a table of readings is laid out, for every command that reads one. */
final class LayoutOptions {
  @Option(
      names = "--unit-column",
      paramLabel = "COLUMN",
      description = "The column that names the vehicles, by heading or position from 1.")
  private @Nullable String unitColumn;

  @Option(
      names = "--time-column",
      paramLabel = "COLUMN",
      description = "The column of ages or dates, by heading or position from 1.")
  private @Nullable String timeColumn;

  @Option(names = "--wide", description = "Each column beside the time is one vehicle's signal.")
  private boolean wide;

  @Option(
      names = "--age-from",
      paramLabel = "START",
      description =
          "Where a vehicle's age starts: zero or first-reading (default: zero, unless the times are dates).")
  private @Nullable String ageFrom;

  @Option(
      names = "--as-read",
      description = "Keep dropouts, renewals and columns that look like no sensors.")
  private boolean asRead;

  ReadingsLayout layout() {
    if (ageFrom != null && !List.of("zero", "first-reading").contains(ageFrom)) {
      throw new InputException(
          "--age-from is " + UserText.quote(ageFrom) + "; write zero or first-reading");
    }
    return new ReadingsLayout(
        unitColumn, timeColumn, wide, ageFrom == null ? null : !ageFrom.equals("zero"), asRead);
  }
}
