package dev.pitstop.prognostics;

import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Makes up histories that follow the exponential model exactly, with a mean life near the paper's
 * 125 units of time. Every unit's name says that it is simulated.
 */
public final class SimulatedFleet {
  /** The signal at which a simulated vehicle fails. */
  public static final double THRESHOLD = 10;

  /** About the mean age at which a simulated vehicle fails. */
  public static final double MEAN_LIFE = 125;

  static final double PHI = 0.5;
  static final double DRIFT_MEAN = 0.0245;
  static final double DRIFT_DEVIATION = 0.0045;
  static final double NOISE_DEVIATION = 0.03;

  private static final double START = 1;
  private static final double INTERVAL = 2;
  private static final int MAX_VEHICLES = 100_000;

  private SimulatedFleet() {}

  /** Vehicles that are read until they fail. A larger fleet with the same seed starts the same. */
  public static List<Readings> of(int vehicles, long seed) {
    RangeChecks.require(
        vehicles >= 1 && vehicles <= MAX_VEHICLES,
        "the number of vehicles",
        vehicles,
        "from 1 to " + MAX_VEHICLES);
    RandomGenerator random = new MersenneTwister(seed);
    List<Readings> fleet = new ArrayList<>();
    for (int number = 1; number <= vehicles; number++) {
      fleet.add(vehicle(String.format(Locale.ROOT, "simulated-%03d", number), random));
    }
    return fleet;
  }

  private static Readings vehicle(String name, RandomGenerator random) {
    // The floor, four deviations below the mean, makes every life end.
    double drift = DRIFT_MEAN + DRIFT_DEVIATION * Math.max(-4, random.nextGaussian());
    DoubleStream.Builder readings = DoubleStream.builder().add(START);
    double level = StrictMath.log(START - PHI);
    double signal = START;
    while (signal < THRESHOLD) {
      level += drift * INTERVAL + NOISE_DEVIATION * Math.sqrt(INTERVAL) * random.nextGaussian();
      signal = NumberText.round(PHI + StrictMath.exp(level), 5).doubleValue();
      readings.add(signal);
    }
    double[] values = readings.build().toArray();
    return Readings.of(
        name,
        IntStream.range(0, values.length).mapToDouble(row -> row * INTERVAL).toArray(),
        values);
  }
}
