package dev.pitstop.solver.mip;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.iam.IamSolver;
import dev.pitstop.solver.ortools.CpSatBackend;
import dev.pitstop.solver.ortools.ScipBackend;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
