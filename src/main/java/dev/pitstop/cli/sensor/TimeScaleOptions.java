package dev.pitstop.cli.sensor;

import dev.pitstop.io.sensor.DurationText;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the sensor's time becomes the route's, and a cost rate becomes money. */
final class TimeScaleOptions {
  private static final String MEAN_LIFE = "mean-life";

  @Option(
      names = "--sensor-unit",
      paramLabel = "UNIT",
      description =
          "The readings' unit of time: seconds, minutes, hours or days, or the driving time of one cycle, as in 90min (default: the one known from fit or the heading).")
  private @Nullable String sensorUnit;

  @Option(
      names = "--route-unit",
      paramLabel = "UNIT",
      description = "The unit of the route's times, such as minutes.")
  private @Nullable String routeUnit;

  @Option(
      names = "--time-scale",
      paramLabel = "S",
      description = "In place of the two units: units of route time in one unit of sensor time.")
  private @Nullable Double timeScale;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description =
          "Multiplies the cost rate: a number, or mean-life for the cost of a cycle (default: 1; in simulate, mean-life).")
  private @Nullable String weight;

  @Nullable DurationUnit routeUnit() {
    return routeUnit == null ? null : DurationText.parse(routeUnit);
  }

  /** Whether anything but the route's unit was said about the time scale. */
  boolean setsSensorTime() {
    return timeScale != null || sensorUnit != null;
  }

  /**
   * Units of route time in one unit of sensor time, or null if nothing was said.
   *
   * @param known the sensor's unit from the model or the histories, or null
   */
  @Nullable Double timeScale(@Nullable DurationUnit known) {
    DurationUnit sensor = sensorUnit == null ? known : DurationText.parse(sensorUnit);
    DurationUnit route = routeUnit();
    if (timeScale != null && sensorUnit != null) {
      throw new InputException("--time-scale and --sensor-unit both set the time scale; keep one");
    }
    if (route == null && sensorUnit != null) {
      throw new InputException(
          "--sensor-unit needs the route's unit too, as in --route-unit minutes");
    }
    if (route == null || timeScale != null) {
      return timeScale;
    }
    if (sensor == null) {
      throw new InputException(
          "--route-unit needs the readings' unit too, as in --sensor-unit hours");
    }
    return sensor.in(route);
  }

  /** What the user should hear if the units are unsaid, or differ from those that are known. */
  Optional<String> warning(@Nullable DurationUnit known) {
    if (timeScale == null && routeUnit == null) {
      return Optional.of(
          "no units of time were given, so one unit of the readings' time counts as one of the route's; "
              + (known == null
                  ? "say them, as in --sensor-unit hours --route-unit minutes"
                  : "the readings are in "
                      + known.label()
                      + ", so say the route's, as in --route-unit minutes"));
    }
    if (known != null && sensorUnit != null && DurationText.parse(sensorUnit).in(known) != 1) {
      return Optional.of(
          "the readings are in %s, and by --sensor-unit each of those counts as %s of driving"
              .formatted(
                  known.label(),
                  DurationText.parse(sensorUnit).label().replaceFirst("^(\\D+)s$", "1 $1")));
    }
    return Optional.empty();
  }

  boolean hasTimeScale() {
    return timeScale != null;
  }

  boolean hasWeight() {
    return weight != null;
  }

  /** The weight, if it was given as a number. */
  @Nullable Double fixedWeight() {
    if (weight == null || weight.equalsIgnoreCase(MEAN_LIFE)) {
      return null;
    }
    BigDecimal number = DecimalParser.parse(weight.strip());
    if (number == null) {
      throw new InputException(
          "--weight is " + UserText.quote(weight) + "; write a number or " + MEAN_LIFE);
    }
    return number.doubleValue();
  }
}
