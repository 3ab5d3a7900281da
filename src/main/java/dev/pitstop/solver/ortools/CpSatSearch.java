package dev.pitstop.solver.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.mip.Backend;
import dev.pitstop.solver.mip.Model;
import dev.pitstop.solver.mip.Monitor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One call of CP-SAT. */
final class CpSatSearch {
  /** The bound callback of the Java API crashes, so bounds come from the log. */
  private static final Pattern BOUND =
      Pattern.compile("^#(?:Bound|\\d+) .* next:\\[(\\d+(?:\\.\\d+)?(?:e\\+\\d+)?),");

  /** The log rounds to nine digits, so only smaller numbers are exact. */
  private static final double EXACT_IN_LOG = 1e9;

  private CpSatSearch() {}

  static Backend.Outcome solve(Model model, Monitor monitor) {
    WholeCosts costs = new WholeCosts(model);
    CpModel translated = CpSatTranslation.translate(model, costs, monitor::checkpoint);
    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), monitor);
    solver.setLogCallback(
        text -> {
          text.lines().forEach(monitor::log);
          boundIn(text).ifPresent(units -> monitor.bound(costs.cost(units)));
        });
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            monitor.solution(variable -> (double) solutionIntegerValue(variable));
          }
        };
    CpSolverStatus status;
    monitor.checkpoint();
    monitor.onStop(solver::stopSearch);
    try {
      status = solver.solve(translated, callback);
    } finally {
      monitor.onStop(() -> {});
      callback.delete();
    }
    monitor.count("branches", solver.numBranches());
    monitor.count("conflicts", solver.numConflicts());
    monitor.count(
        "deterministicMillis", Math.round(1000 * solver.response().getDeterministicTime()));
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      monitor.solution(variable -> (double) solver.response().getSolution(variable));
      monitor.bound(costs.cost((long) Math.floor(solver.bestObjectiveBound())));
    }
    return switch (status) {
      case OPTIMAL -> Backend.Outcome.SOLVED;
      case INFEASIBLE -> Backend.Outcome.INFEASIBLE;
      case FEASIBLE, UNKNOWN -> Backend.Outcome.STOPPED;
      default ->
          throw new SolverException(
              "CP-SAT refused the model: "
                  + solver.getSolutionInfo().lines().findFirst().orElse(""));
    };
  }

  private static void configure(SatParameters.Builder parameters, Monitor monitor) {
    parameters
        .setMaxTimeInSeconds(monitor.secondsLeft())
        .setNumWorkers(monitor.settings().threads())
        .setRandomSeed(monitor.seed())
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .setLinearizationLevel(0)
        .setAbsoluteGapLimit(0);
  }

  /** The bound on the objective that a line of the log states, rounded down. */
  static Optional<Long> boundIn(String line) {
    Matcher matcher = BOUND.matcher(line);
    if (!matcher.find()) {
      return Optional.empty();
    }
    double bound = Double.parseDouble(matcher.group(1));
    return Optional.of((long) (bound < EXACT_IN_LOG ? bound : bound * (1 - 1e-8)));
  }
}
