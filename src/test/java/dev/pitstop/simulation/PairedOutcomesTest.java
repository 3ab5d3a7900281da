package dev.pitstop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PairedOutcomesTest {
  private static List<PolicyOutcome> routing(double... costs) {
    return DoubleStream.of(costs).mapToObj(cost -> new PolicyOutcome(cost, 0, 0, 1, 0)).toList();
  }

  @Test
  void aDifferenceHasStudentsPairedInterval() {
    // The differences 1, 2, 3 have the standard error 1/√3, and t(0.975, 2) is 4.3027.
    PairedOutcomes.Estimate estimate =
        new PairedOutcomes(routing(10, 500, 90), routing(11, 502, 93))
            .difference(PolicyOutcome::totalCost);
    assertThat(estimate.value()).isCloseTo(2, within(1e-9));
    assertThat(estimate.high()).isCloseTo(2 + 4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(estimate.low()).isCloseTo(2 - 4.3027 / Math.sqrt(3), within(1e-4));
  }

  @Test
  void intervalsOfRatiosHoldTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    int total = 0;
    int perLife = 0;
    for (int trial = 0; trial < 1000; trial++) {
      List<PolicyOutcome> sensor = new ArrayList<>();
      List<PolicyOutcome> periodic = new ArrayList<>();
      for (int vehicle = 0; vehicle < 100; vehicle++) {
        double luck = random.nextDouble();
        sensor.add(new PolicyOutcome(2000, luck < 0.2 ? 4000 : 1000, 0, 80 + 40 * luck, 0));
        periodic.add(
            new PolicyOutcome(2000, luck < 0.5 ? 4000 : 1000, 0, 40 + 80 * random.nextDouble(), 0));
      }
      PairedOutcomes paired = new PairedOutcomes(sensor, periodic);
      total += holds(paired.extraTotalCost(), 4500.0 / 3600 - 1);
      perLife += holds(paired.extraCostPerLife(), 2500.0 / 80 / (1600.0 / 100) - 1);
    }
    assertThat(total).isBetween(925, 970);
    assertThat(perLife).isBetween(925, 970);
  }

  private static int holds(PairedOutcomes.Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
  }
}
