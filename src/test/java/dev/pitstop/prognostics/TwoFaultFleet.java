package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Units that fail in one of two ways, at levels that no one threshold describes. */
public final class TwoFaultFleet {
  private TwoFaultFleet() {}

  /**
   * Units read until they fail; under a changing load, that shifts the sensors far more than wear.
   */
  public static List<Readings> of(int units, long seed, boolean changingLoad) {
    Random random = new Random(seed);
    List<Readings> fleet = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      int steps = 35 + random.nextInt(40);
      boolean hot = random.nextBoolean();
      double[] times = new double[steps + 1];
      double[][] rows = new double[steps + 1][];
      for (int row = 0; row <= steps; row++) {
        double wear = Math.pow((double) row / steps, 2);
        int drawn = random.nextInt(3);
        int load = changingLoad ? drawn : 0;
        times[row] = 2 * row;
        rows[row] =
            new double[] {
              (hot ? 10 : 2) * wear + 0.1 * random.nextGaussian() + 40 * load,
              (hot ? 6 : -1) * wear + 0.1 * random.nextGaussian() - 25 * load * load,
              (hot ? 1 : 3) * wear + 0.1 * random.nextGaussian(),
              load
            };
      }
      fleet.add(
          new Readings("u" + unit, List.of("heat", "pressure", "noise", "load"), times, rows));
    }
    return fleet;
  }
}
