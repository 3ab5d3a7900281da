package dev.pitstop.solver.mip;

import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Progress;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;

/** Runs a heuristic for a small share of a run's time. Only its routes are taken, never a bound. */
final class WarmStart {
  private static final double SHARE = 0.1;
  private static final double MAX_SECONDS = 30;

  private WarmStart() {}

  static void offer(Solver heuristic, Run run) {
    if (run.expired()) {
      return;
    }
    Settings settings = run.settings();
    double seconds = Math.min(SHARE * settings.timeLimit(), MAX_SECONDS);
    Result result =
        heuristic.solve(
            run.instance(),
            Settings.ofSeconds(Math.max(seconds, Double.MIN_NORMAL))
                .withSeed(settings.seed())
                .withThreads(settings.threads())
                .withMemoryLimit(settings.memoryLimit()),
            new Progress() {
              @Override
              public void plan(Plan plan) {
                run.offer(plan.routeArray());
              }
            });
    run.count("warmStartMillis", Math.round(1000 * result.seconds()));
    Double z = result.bounds().z();
    run.log("warm start by " + heuristic.name() + ": " + (z == null ? "no plan" : "z = " + z));
    if (result.error() != null) {
      run.warn("the warm start failed: " + result.error());
    }
  }
}
