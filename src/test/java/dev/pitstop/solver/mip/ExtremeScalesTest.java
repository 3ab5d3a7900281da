package dev.pitstop.solver.mip;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.iam.IamSolver;
import dev.pitstop.solver.ortools.CpSatBackend;
import dev.pitstop.solver.ortools.ScipBackend;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtremeScalesTest {
  /** Multiplies the number of seeds, for a longer hunt. */
  private static final int EFFORT = Integer.getInteger("pitstop.mip.effort", 1);

  /** These seeds include those on which the default parameters prove false optima. */
  @ParameterizedTest
  @EnumSource
  void cpSatAgreesWithBruteForce(Scales scales) {
    check(new CpSatBackend(), scales, 33);
  }

  @ParameterizedTest
  @EnumSource
  void scipAgreesWithBruteForce(Scales scales) {
    check(new ScipBackend(), scales, 4);
  }

  private static void check(Backend backend, Scales scales, int seeds) {
    for (int seed = 0; seed < seeds * EFFORT; seed++) {
      check(backend, scales, scales.instance(seed));
    }
  }

  /** SCIP called this one infeasible while its rows had no slack. */
  @Test
  void scipKeepsAPlanWhoseLegsAreWithinItsTolerance() {
    check(new ScipBackend(), Scales.LATE_WINDOWS, Scales.LATE_WINDOWS.instance(16));
  }

  /** With the default dual tolerance, SCIP left τ at its upper bound and called that optimal. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "0.01", "1"})
  void scipPaysForTimeBesideAFarSteeperCurve(String leastCost) {
    long[][] travel = {{0, 27_593, 31_974}, {28_441, 0, 10_492}, {33_129, 11_973, 0}};
    long[] opens = {0, 7063, 39_934};
    long[] closes = {143_302, 28_064, 83_376};
    CostCurve curve =
        new CostCurve(
            new long[] {0, 26_905, 37_241, 52_738, 90_726},
            Stream.of(20, 0, 40, 0, 0)
                .map(cost -> new BigDecimal(leastCost).add(BigDecimal.valueOf(cost)))
                .toList());
    Instance instance =
        new Instance(
            "faint",
            new Network(TimeScale.WHOLE, travel, opens, closes),
            true,
            new BigDecimal("2e-10"),
            new Maintenance(List.of(1, 2), 42_361, curve),
            List.of());
    check(new ScipBackend(), Scales.TINY_COSTS, instance);
  }

  private static void check(Backend backend, Scales scales, Instance instance) {
    // At 1e14 ticks, rounding keeps the gap open until every near tie has been cut off.
    boolean closes = scales != Scales.HUGE_TIMES;
    Solver solver = MipSolver.on(backend, IamSolver.heuristic());
    for (Form form : Form.values()) {
      Settings settings =
          Settings.ofSeconds(closes ? 120 : 0.3).withParameters(Map.of("form", form.label()));
      SolverContract.check(instance, solver.solve(instance, settings), closes);
    }
  }
}
