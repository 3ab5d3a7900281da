package dev.pitstop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.Defaults;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SimulatedFleet;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.exact.ExactSolver;
import dev.pitstop.testing.ScriptedSolver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolicyComparisonTest {
  private static final List<Readings> FLEET = SimulatedFleet.of(12, 4);
  private static final Settings SETTINGS = Settings.ofSeconds(600);
  private static final Cohort COHORT = cohort(FLEET, Defaults.fitOptions(10.0));

  private static Cohort cohort(List<Readings> fleet, FitOptions options) {
    return Cohort.of(new HeldOutFits(fleet, options), SimulationProtocol.DEFAULT, 100, 0);
  }

  /** Four customers, each 40 from everything else, so the shortest route takes 200. */
  private static Instance ring(long firstCloses, Integer... capable) {
    long[][] travel = new long[5][5];
    Arrays.stream(travel).forEach(row -> Arrays.fill(row, 40));
    Network network =
        new Network(
            TimeScale.WHOLE, travel, new long[5], new long[] {900, firstCloses, 900, 900, 900});
    CostCurve unused = new CostCurve(new long[] {0}, List.of(BigDecimal.ONE));
    return new Instance(
        "ring",
        network,
        true,
        BigDecimal.TEN,
        new Maintenance(List.of(capable), 5, unused),
        List.of());
  }

  private static PolicyComparison run(Instance instance, Cohort cohort) {
    return PolicyComparison.run(
        instance, cohort, SimulationProtocol.DEFAULT, new ExactSolver(), SETTINGS);
  }

  @Test
  void aVehiclesFutureChangesItsOutcomeButNeverItsPlans() {
    for (FitOptions options : List.of(Defaults.fitOptions(10.0), Defaults.fitOptions(null))) {
      PolicyComparison.Scenario before =
          run(ring(900, 1, 2), cohort(FLEET, options)).scenarios().get(0);
      Readings past = before.vehicle().departure().readings();
      assertThat(past.unit()).isEqualTo(FLEET.get(0).unit());
      int size = past.size();
      double[] times =
          IntStream.range(0, size + 2)
              .mapToDouble(
                  row ->
                      row < size
                          ? past.time(row)
                          : before.vehicle().departure().age() + 0.01 * (row - size + 1))
              .toArray();
      double[] signal =
          IntStream.range(0, size + 2)
              .mapToDouble(row -> row < size ? past.value(row, 0) : row == size ? 9 : 500)
              .toArray();
      List<Readings> altered = new ArrayList<>(FLEET);
      altered.set(0, Readings.of(past.unit(), times, signal));
      PolicyComparison.Scenario after =
          run(ring(900, 1, 2), cohort(altered, options)).scenarios().get(0);
      assertThat(after.vehicle().departure().model())
          .isEqualTo(before.vehicle().departure().model());
      assertThat(after.sensor().decision()).isEqualTo(before.sensor().decision());
      assertThat(after.periodic().decision()).isEqualTo(before.periodic().decision());
      assertThat(before.sensor().outcome().failures()).isZero();
      assertThat(after.sensor().outcome().maintenanceCost()).isEqualTo(4000);
    }
  }

  @Test
  void outcomesFollowFromTheDecisionAndTheTrueLife() {
    for (PolicyComparison.Scenario scenario : run(ring(900, 1, 2), COHORT).scenarios()) {
      // The window is route time 80 to 120, whose start is 80% of the mean life.
      double age = 0.8 * scenario.vehicle().departure().model().meanLife();
      double life = scenario.vehicle().life();
      PolicyOutcome outcome = scenario.periodic().outcome();
      assertThat(scenario.periodic().decision().maintenance()).isEqualTo(80);
      assertThat(outcome.totalCost()).isEqualTo(2050 + (life <= age ? 4000 : 1000));
      assertThat(outcome.lifeUnused()).isCloseTo(Math.max(0, life - age), within(1e-9));
      assertThat(outcome.lifeUsed() + outcome.lifeUnused()).isCloseTo(life, within(1e-9));
    }
  }

  @Test
  void scenariosWithNoPeriodicPlanAreKeptAndMarked() {
    assertThat(run(ring(50, 1), COHORT).scenarios())
        .hasSameSizeAs(COHORT.vehicles())
        .allMatch(
            scenario ->
                scenario.periodic().decision().equals(new PolicyDecision(215, 1, 50, true, true)));
  }

  @Test
  void everyUnitLeftOutIsCounted() {
    List<Readings> fleet = new ArrayList<>(FLEET);
    fleet.add(Readings.of("survivor", new double[] {0, 20, 40}, new double[] {1, 1.3, 1.8}));
    fleet.add(Readings.of("weak", new double[] {0, 20, 40}, new double[] {1, 3, 11}));
    fleet.add(Readings.of("late", new double[] {100, 110, 120}, new double[] {7, 9, 11}));
    Cohort cohort = cohort(fleet, Defaults.fitOptions(10.0));
    assertThat(List.of(cohort.neverFailed(), cohort.failedEarly(), cohort.unobserved()))
        .containsExactly(1, 1, 1);
    assertThat(cohort.vehicles()).hasSize(12);
  }

  @Test
  void aBrokenSolverEndsTheComparison() {
    Solver broken =
        new ScriptedSolver(
            "broken",
            run -> {
              throw new SolverException("no licence");
            });
    assertThatThrownBy(
            () ->
                PolicyComparison.run(
                    ring(900, 1), COHORT, SimulationProtocol.DEFAULT, broken, SETTINGS))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("no licence");
  }
}
