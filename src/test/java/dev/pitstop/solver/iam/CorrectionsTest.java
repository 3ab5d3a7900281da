package dev.pitstop.solver.iam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.routing.BruteForceRouter;
import dev.pitstop.solver.routing.LocalSearch;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ScriptedSolver;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The three places where the paper's IAM would give a wrong number. */
class CorrectionsTest {
  private static final Settings SETTINGS = Settings.ofSeconds(120);
  private static final List<Solver> BOTH =
      List.of(
          IamSolver.heuristic(),
          new BareAlignment(run -> new BruteForceRouter(), 5, Rational.ZERO));

  /** Three capable customers, every arc 10, a stop of 5: 40 without it and 45 with it. */
  static Instance square(long[] times, long... costs) {
    long[][] travel = new long[4][4];
    Arrays.stream(travel).forEach(row -> Arrays.fill(row, 10));
    CostCurve curve =
        new CostCurve(times, Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toList());
    return new Instance(
        "square",
        new Network(TimeScale.WHOLE, travel, new long[4], new long[] {200, 99, 99, 99}),
        true,
        BigDecimal.ONE,
        new Maintenance(List.of(1, 2, 3), 5, curve),
        List.of());
  }

  @Test
  void heuristicLIsAnEstimateAndNeverTheBound() {
    Solver careless =
        new ScriptedSolver(
            "no-effort",
            run ->
                new AlignmentRestarts(run, 5, Rational.ZERO, 0)
                    .align(new HeuristicRouting(run, new LocalSearch(run), 0), false));
    int overshot = 0;
    int missed = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = RandomInstances.of(seed, 6);
      Result result = careless.solve(instance, SETTINGS);
      SolverContract.check(instance, result, false);
      Double optimum = BruteForce.optimum(instance).map(p -> p.cost().toDouble()).orElse(null);
      Double estimate = result.bounds().estimatedLowerBound();
      overshot += optimum != null && estimate != null && estimate > optimum ? 1 : 0;
      missed += optimum != null && result.status() == Status.UNKNOWN ? 1 : 0;
    }
    assertThat(overshot).as("runs whose L is above the optimum").isGreaterThan(20);
    assertThat(missed).as("runs that dropped every subinterval wrongly").isPositive();
  }

  @Test
  void tiedSubintervalsSurviveOnAFlatCurve() {
    for (Solver solver : BOTH) {
      Result result = solver.solve(square(new long[] {0}, 7), SETTINGS);
      assertThat(result.bounds().z()).isEqualTo(45 + 7.0);
      assertThat(result.bounds().upperBound()).isEqualTo(45 + 7.0);
      assertThat(result.details().iterations().get(0).subintervals()).isEqualTo(3);
    }
  }

  @Test
  void incumbentsSubintervalIsAlwaysKept() {
    for (int seed = 0; seed < 300; seed++) {
      Result result = BOTH.get(1).solve(RandomInstances.of(seed, 6), SETTINGS);
      if (result.plan() != null && result.plan().maintenance() != null) {
        assertThat(result.details().iterations()).allMatch(step -> step.subintervals() > 0);
      }
    }
  }

  @Test
  void planWithoutAStopCompetesFromTheStart() {
    for (Solver solver : BOTH) {
      Result result = solver.solve(square(new long[] {0, 40, 90}, 50, 7, 80), SETTINGS);
      assertThat(result.plan().maintenance()).isNull();
      assertThat(result.bounds().z()).isEqualTo(40 + 7.0);
      assertThat(result.details().iterations().get(0).upper()).isEqualTo(40 + 7.0);
    }
  }
}
