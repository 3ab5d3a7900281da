package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A unit of time, such as "hours", or "90 minutes" for a cycle that takes so long.
 *
 * @param label the name in files and messages
 */
public record DurationUnit(String label, double seconds) {
  public static final DurationUnit MINUTES = new DurationUnit("minutes", 60);
  public static final DurationUnit HOURS = new DurationUnit("hours", 3600);
  public static final DurationUnit DAYS = new DurationUnit("days", 86_400);

  /** The unit of a network whose times are clock times, or null. */
  private static @Nullable DurationUnit of(Network network) {
    ChronoUnit clock = network.clockUnit();
    return clock == null
        ? null
        : new DurationUnit(
            clock.name().toLowerCase(Locale.ROOT), (double) clock.getDuration().toSeconds());
  }

  /** Rejects this as the route's unit if the instance is known to count in another. */
  public void requireOf(Instance instance) {
    DurationUnit known = of(instance.network());
    if (known != null && in(known) != 1) {
      throw new InputException(
          "%s counts in %s, not %s; write --route-unit %s"
              .formatted(instance.name(), known.label, label, known.label));
    }
  }

  /** How many of another unit make one of this. */
  public double in(DurationUnit other) {
    return seconds / other.seconds;
  }
}
