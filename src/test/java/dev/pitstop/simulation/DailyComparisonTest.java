package dev.pitstop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.catalog.preset.PresetSolver;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.problem.Instance;
import dev.pitstop.prognostics.AgeReplacement;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.Defaults;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.NamedLife;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SimulatedFleet;
import dev.pitstop.solver.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DailyComparisonTest {
  private static final SimulationProtocol PROTOCOL =
      new SimulationProtocol(1000, 4000, 0.8, 0.9, 0.6, 0.05, null, null);
  private static final List<Readings> FLEET = SimulatedFleet.of(16, 4);
  private static final PartSupply SUPPLY = supply(FLEET);
  private static final Instance INSTANCE = InstanceFiles.read(Path.of("docs/example.json"));
  private static final DailyComparison RUN = run(SUPPLY);

  private static PartSupply supply(List<Readings> fleet) {
    return PartSupply.of(new HeldOutFits(fleet, Defaults.fitOptions(10.0)), PROTOCOL, 100, 0);
  }

  private static DailyComparison run(PartSupply supply) {
    return DailyComparison.run(
        INSTANCE, supply, PROTOCOL, PresetSolver.of("exact"), Settings.ofSeconds(60));
  }

  private static double day() {
    return RUN.shortestRoute() / RUN.timeScale();
  }

  @Test
  void knowingTheLifeNeverFailsAndWastesUnderTwoDays() {
    assertThat(RUN.of(DailyPolicy.TRUE_LIFE))
        .hasSize(16)
        .allSatisfy(
            cycle -> {
              assertThat(cycle.outcome().failures()).isZero();
              assertThat(cycle.outcome().lifeUnused()).isBetween(0.0, 2 * day());
            });
  }

  @Test
  void periodicStopsJustBeforeItsAgeOrFailsFirst() {
    for (int at = 0; at < SUPPLY.parts().size(); at++) {
      PartSupply.Part part = SUPPLY.parts().get(at);
      PolicyOutcome outcome = RUN.of(DailyPolicy.PERIODIC).get(at).outcome();
      assertThat(outcome.lifeUsed() + outcome.lifeUnused()).isCloseTo(part.life(), within(1e-9));
      assertThat(outcome.lifeUsed())
          .isBetween(Math.min(part.life(), part.bestAge() - 2 * day()), part.bestAge());
    }
  }

  @Test
  void theDaysAddUpToTheLifeUsed() {
    for (DailyPolicy policy : DailyPolicy.values()) {
      double used = RUN.of(policy).stream().mapToDouble(cycle -> cycle.outcome().lifeUsed()).sum();
      double days = RUN.of(policy).stream().mapToInt(DailyComparison.Cycle::days).sum();
      assertThat(days * day()).isCloseTo(used, withinPercentage(3));
    }
  }

  @Test
  void sensorsLieBetweenTheAgeAndTheTruth() {
    ToDoubleFunction<DailyPolicy> rate =
        policy ->
            PolicyOutcome.mean(RUN.of(policy).stream().map(DailyComparison.Cycle::outcome).toList())
                .costRate();
    assertThat(rate.applyAsDouble(DailyPolicy.SENSOR))
        .isStrictlyBetween(
            rate.applyAsDouble(DailyPolicy.TRUE_LIFE), rate.applyAsDouble(DailyPolicy.PERIODIC));
  }

  @Test
  void aPlanSeesNeitherLaterReadingsNorTheLife() {
    PartSupply.Part first = SUPPLY.parts().get(0);
    double stopped = RUN.of(DailyPolicy.SENSOR).get(0).outcome().lifeUsed();
    List<PartSupply.Part> parts = new ArrayList<>(SUPPLY.parts());
    parts.set(
        0,
        new PartSupply.Part(
            first.readings().until(stopped), first.life(), first.model(), first.bestAge()));
    assertThat(run(new PartSupply(parts, 0)).of(DailyPolicy.SENSOR))
        .isEqualTo(RUN.of(DailyPolicy.SENSOR));
    List<Readings> altered = new ArrayList<>(FLEET);
    altered.set(0, FLEET.get(0).retimed(0, 3));
    PartSupply.Part changed = supply(altered).parts().get(0);
    assertThat(changed.bestAge()).isEqualTo(first.bestAge());
    assertThat(changed.model()).isEqualTo(first.model());
  }

  @Test
  void aFailureCostsItsPriceAndTheNextPartDrivesOn() {
    List<PartSupply.Part> parts = new ArrayList<>(SUPPLY.parts());
    PartSupply.Part first = parts.get(0);
    parts.set(0, new PartSupply.Part(first.readings(), 10, first.model(), first.bestAge()));
    List<DailyComparison.Cycle> cycles = run(new PartSupply(parts, 0)).of(DailyPolicy.SENSOR);
    assertThat(cycles.get(0).outcome()).isEqualTo(new PolicyOutcome(0, 4000, 1, 10, 0));
    assertThat(cycles.get(1).outcome().lifeUsed()).isGreaterThan(50);
  }

  @Test
  void aMorningThatIsSkippedHasNoCheapestTimeThatDay() {
    int skipped = 0;
    for (int scale = 1; scale < 200; scale += 3) {
      for (double age : new double[] {0, 20, 300}) {
        LifeDistribution life = NamedLife.parse("weibull:4," + scale);
        if (DailyPlanner.surelyCheaperLater(life, age, 5, PROTOCOL)) {
          skipped++;
          assertThat(
                  CostTable.of(life, age, new CostParameters(1000, 4000, 10, 1))
                      .cheapest()
                      .time()
                      .doubleValue())
              .isGreaterThan(50);
        }
      }
    }
    assertThat(skipped).isBetween(100, 195);
  }

  @Test
  void theBestAgeIsThatOfTheTrueDistribution() {
    LifeDistribution life = NamedLife.parse("weibull:5,100");
    List<Double> lives =
        IntStream.range(0, 200).mapToObj(rank -> life.quantile((rank + 0.5) / 200)).toList();
    double best =
        CostTable.of(life, 0, new CostParameters(1000, 4000, 1, 1)).cheapest().time().doubleValue();
    assertThat(AgeReplacement.bestAge(lives, 1000, 4000)).isCloseTo(best, withinPercentage(4));
    assertThat(AgeReplacement.bestAge(List.of(50.0, 50.0, 50.0), 1000, 4000)).isBetween(49.0, 50.0);
  }
}
