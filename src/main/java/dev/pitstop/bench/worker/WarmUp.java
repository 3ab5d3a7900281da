package dev.pitstop.bench.worker;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Has a solver load its classes, so that the first instance of a table is not charged for that. */
final class WarmUp {
  private static final double SECONDS = 5;

  private WarmUp() {}

  /**
   * Solves a toy instance. A plug-in is left alone: an extra run may do harm that we cannot see.
   */
  static void of(Solver solver) {
    if (!solver.getClass().getName().startsWith(Solver.class.getPackageName() + ".")) {
      return;
    }
    long[][] travel = {{0, 4, 6, 5}, {4, 0, 3, 7}, {6, 3, 0, 2}, {5, 7, 2, 0}};
    Network network =
        new Network(TimeScale.WHOLE, travel, new long[] {0, 2, 10, 0}, new long[] {60, 30, 40, 40});
    CostCurve curve =
        new CostCurve(
            new long[] {0, 15, 60}, Stream.of(90, 40, 200).map(BigDecimal::valueOf).toList());
    Instance toy =
        new Instance(
            "warm-up",
            network,
            true,
            BigDecimal.ONE,
            new Maintenance(List.of(2), 5, curve),
            List.of());
    solver.solve(toy, Settings.ofSeconds(SECONDS));
  }
}
