package dev.pitstop.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.mip.BackendCallback;
import dev.pitstop.solver.mip.LinearModel;
import dev.pitstop.solver.mip.MipBackend;
import dev.pitstop.solver.mip.RowSense;
import dev.pitstop.solver.mip.ScaledModel;
import java.util.Arrays;
import java.util.Map;

/** One call of SCIP. This interface has no callbacks, so all is reported at the end. */
final class ScipSearch {
  private static final String DELICATE =
      """
      misc/allowstrongdualreds = FALSE
      misc/allowweakdualreds = FALSE
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      """;

  /** SCIP's tolerance is relative; this keeps it under the slack that the rows were given. */
  private static final double DELICATE_TOLERANCE = 1e-9;

  private ScipSearch() {}

  static String version() {
    MPSolver solver = create();
    try {
      return solver.solverVersion().replaceAll("^SCIP | \\[.*", "");
    } finally {
      solver.delete();
    }
  }

  private static MPSolver create() {
    return new MPSolver("pitstop", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  }

  static MipBackend.Outcome solve(ScaledModel model, BackendCallback callback) {
    MPModelProto proto = translate(model.linear(), callback);
    MPSolver solver = create();
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String refusal = solver.loadModelFromProto(proto);
      if (!refusal.isEmpty()) {
        throw new SolverException("SCIP refused the model: " + refusal);
      }
      MPVariable[] variables = solver.variables();
      configure(solver, variables, model, callback);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, ScaledModel.GAP);
      parameters.setDoubleParam(
          MPSolverParameters.DoubleParam.DUAL_TOLERANCE, model.dualTolerance());
      if (model.delicate()) {
        parameters.setDoubleParam(
            MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, DELICATE_TOLERANCE);
      }
      callback.checkpoint();
      callback.onStop(solver::interruptSolve);
      MPSolver.ResultStatus status = solver.solve(parameters);
      callback.log("SCIP: " + status + " after " + solver.nodes() + " nodes");
      callback.count("nodes", solver.nodes());
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        model.reportSolution(
            Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray(), callback);
        // Without a solution the bound reads 0, whatever SCIP has proven.
        model.reportBound(solver.objective().bestBound(), callback);
      }
      return outcome(status, callback);
    } finally {
      callback.onStop(() -> {});
      parameters.delete();
      solver.delete();
    }
  }

  private static MipBackend.Outcome outcome(
      MPSolver.ResultStatus status, BackendCallback callback) {
    return switch (status) {
      case OPTIMAL -> MipBackend.Outcome.SOLVED;
      case INFEASIBLE -> MipBackend.Outcome.INFEASIBLE;
      case FEASIBLE, NOT_SOLVED -> MipBackend.Outcome.STOPPED;
      default -> {
        // An interrupt before the first solution is reported as abnormal.
        callback.checkpoint();
        throw new SolverException("SCIP gave up with the status " + status + "; try cpsat");
      }
    };
  }

  private static void configure(
      MPSolver solver, MPVariable[] variables, ScaledModel model, BackendCallback callback) {
    String settings =
        "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
            + callback.seed()
            + "\n"
            + (model.delicate() ? DELICATE : "");
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new SolverException("SCIP refused its parameters");
    }
    // A limit of 0 would mean none.
    solver.setTimeLimit(Math.max(1, (long) Math.min(1e12, 1000 * callback.secondsLeft())));
    Map<Integer, Double> hint = model.hint();
    if (!hint.isEmpty()) {
      solver.setHint(
          hint.keySet().stream().map(column -> variables[column]).toArray(MPVariable[]::new),
          hint.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  private static MPModelProto translate(LinearModel model, BackendCallback callback) {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    for (LinearModel.Column column : model.columns()) {
      proto.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setIsInteger(column.binary())
              .setObjectiveCoefficient(column.cost()));
    }
    for (LinearModel.Constraint row : model.constraints()) {
      callback.checkpoint();
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder()
              .setLowerBound(
                  row.sense() == RowSense.AT_MOST ? Double.NEGATIVE_INFINITY : row.bound())
              .setUpperBound(
                  row.sense() == RowSense.AT_LEAST ? Double.POSITIVE_INFINITY : row.bound());
      for (LinearModel.Entry entry : row.entries()) {
        constraint.addVarIndex(entry.column()).addCoefficient(entry.coefficient());
      }
      proto.addConstraint(constraint);
    }
    return proto.build();
  }
}
