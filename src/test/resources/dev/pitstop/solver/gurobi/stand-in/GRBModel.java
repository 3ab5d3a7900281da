package com.gurobi.gurobi;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.pitstop.solver.gurobi.GurobiStandIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A minimisation model that SCIP solves. A parameter that is not set has Gurobi's default. */
public class GRBModel {
  private final GRBEnv parent;
  private final GRBEnv environment = new GRBEnv(true);
  private final MPModelProto.Builder model = MPModelProto.newBuilder();
  private final List<GRBVar> variables = new ArrayList<>();
  private GRBCallback callback;
  private MPSolver running;
  private boolean terminated;
  private boolean disposed;
  private int status = GRB.Status.LOADED;
  private double[] solution;
  private Double bound;
  private long nodes;

  public GRBModel(GRBEnv parent) throws GRBException {
    if (!parent.started || parent.hasModel) {
      throw new AssertionError("the environment is not started, or another solve is using it");
    }
    GRBEnv.STAND_IN.reach(GurobiStandIn.Call.NEW_MODEL);
    this.parent = parent;
    parent.hasModel = true;
    environment.parameters.putAll(parent.parameters);
  }

  public GRBEnv getEnv() throws GRBException {
    return environment;
  }

  public GRBVar addVar(double lower, double upper, double cost, char type, String name)
      throws GRBException {
    model.addVariable(
        MPVariableProto.newBuilder()
            .setLowerBound(lower)
            .setUpperBound(upper)
            .setObjectiveCoefficient(cost)
            .setIsInteger(type != GRB.CONTINUOUS));
    GRBVar variable = new GRBVar(variables.size());
    variables.add(variable);
    return variable;
  }

  public GRBConstr addConstr(GRBLinExpr sum, char sense, double side, String name)
      throws GRBException {
    model.addConstraint(
        MPConstraintProto.newBuilder()
            .setLowerBound(sense == GRB.LESS_EQUAL ? Double.NEGATIVE_INFINITY : side)
            .setUpperBound(sense == GRB.GREATER_EQUAL ? Double.POSITIVE_INFINITY : side)
            .addAllVarIndex(sum.terms.keySet())
            .addAllCoefficient(sum.terms.values()));
    return new GRBConstr();
  }

  public void update() throws GRBException {
    GRBEnv.STAND_IN.reach(GurobiStandIn.Call.UPDATE);
  }

  public void setCallback(GRBCallback callback) {
    this.callback = callback;
  }

  public void optimize() throws GRBException {
    GRBEnv.STAND_IN.parameters().add(environment.parameters);
    GRBEnv.STAND_IN.reach(GurobiStandIn.Call.OPTIMIZE);
    search();
    GurobiStandIn.EarlyEnd early = GRBEnv.STAND_IN.earlyEnd();
    if (early != null) {
      status = early.status();
      solution = null;
      bound = early.hasBound() ? bound : null;
      return;
    }
    if (parameter("OutputFlag", 1) == 1) {
      callback.call(GRB.CB_MESSAGE, "Academic license 12 - registered to a@example.org\n");
      callback.call(GRB.CB_MESSAGE, "Explored " + nodes + " nodes\n");
    }
    callback.call(GRB.CB_POLLING, null);
    callback.call(GRB.CB_MIP, -GRB.INFINITY);
    if (solution != null) {
      callback.call(GRB.CB_MIPSOL, solution);
      GRBEnv.STAND_IN.reach(GurobiStandIn.Call.AFTER_SOLUTION);
      callback.call(GRB.CB_MIP, bound);
    }
  }

  private void search() {
    MPSolver scip = MPSolver.createSolver("SCIP");
    MPSolverParameters tolerances = new MPSolverParameters();
    try {
      String refusal = scip.loadModelFromProto(model.build());
      if (!refusal.isEmpty()) {
        throw new AssertionError(refusal);
      }
      configure(scip, tolerances);
      setRunning(scip);
      MPSolver.ResultStatus end = scip.solve(tolerances);
      nodes = scip.nodes();
      if (end == MPSolver.ResultStatus.OPTIMAL || end == MPSolver.ResultStatus.FEASIBLE) {
        solution = Arrays.stream(scip.variables()).mapToDouble(MPVariable::solutionValue).toArray();
        bound = scip.objective().bestBound();
      }
      status =
          switch (end) {
            case OPTIMAL -> GRB.Status.OPTIMAL;
            case INFEASIBLE -> GRB.Status.INFEASIBLE;
            default -> interrupted() ? GRB.Status.INTERRUPTED : unfinished(end);
          };
    } finally {
      setRunning(null);
      tolerances.delete();
      scip.delete();
    }
  }

  private static int unfinished(MPSolver.ResultStatus end) {
    return end == MPSolver.ResultStatus.ABNORMAL ? GRB.Status.NUMERIC : GRB.Status.TIME_LIMIT;
  }

  private void configure(MPSolver scip, MPSolverParameters tolerances) {
    String settings = "misc/catchctrlc = FALSE\n";
    settings += "randomization/randomseedshift = " + (int) parameter("Seed", 0) + "\n";
    if (parameter("DualReductions", 1) == 0) {
      settings += "misc/allowstrongdualreds = FALSE\nmisc/allowweakdualreds = FALSE\n";
    }
    if (parameter("Cuts", -1) == 0) {
      settings += "separating/maxrounds = 0\nseparating/maxroundsroot = 0\n";
    }
    if (!scip.setSolverSpecificParametersAsString(settings)) {
      throw new AssertionError("SCIP refused " + settings);
    }
    scip.setTimeLimit(Math.max(1, (long) (1000 * parameter("TimeLimit", 1e9))));
    tolerances.setDoubleParam(
        MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, parameter("MIPGap", 1e-4));
    tolerances.setDoubleParam(
        MPSolverParameters.DoubleParam.DUAL_TOLERANCE, parameter("OptimalityTol", 1e-6));
    if (parameter("NumericFocus", 0) == 3) {
      // SCIP's tolerance is relative, where Gurobi's is absolute.
      tolerances.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
    }
    List<GRBVar> given = variables.stream().filter(each -> each.start != GRB.UNDEFINED).toList();
    MPVariable[] columns = scip.variables();
    if (!given.isEmpty()) {
      scip.setHint(
          given.stream().map(each -> columns[each.index]).toArray(MPVariable[]::new),
          given.stream().mapToDouble(each -> each.start).toArray());
    }
  }

  private double parameter(String name, double otherwise) {
    return environment.parameters.getOrDefault(name, otherwise);
  }

  private synchronized void setRunning(MPSolver scip) {
    running = scip;
  }

  private synchronized boolean interrupted() {
    return terminated;
  }

  public synchronized void terminate() {
    if (disposed) {
      throw new AssertionError("a freed model was told to stop");
    }
    if (running != null) {
      terminated = true;
      running.interruptSolve();
    }
  }

  public int get(GRB.IntAttr attribute) throws GRBException {
    return switch (attribute) {
      case Status -> status;
      case SolCount -> solution == null ? 0 : 1;
      default -> throw notAvailable(attribute);
    };
  }

  public double get(GRB.DoubleAttr attribute) throws GRBException {
    if (attribute == GRB.DoubleAttr.NodeCount) {
      return nodes;
    }
    if (attribute != GRB.DoubleAttr.ObjBound || bound == null) {
      throw notAvailable(attribute);
    }
    return bound;
  }

  public double[] get(GRB.DoubleAttr attribute, GRBVar[] of) throws GRBException {
    if (attribute != GRB.DoubleAttr.X || solution == null) {
      throw notAvailable(attribute);
    }
    return Arrays.stream(of).mapToDouble(variable -> solution[variable.index]).toArray();
  }

  private static GRBException notAvailable(Object attribute) {
    return new GRBException(
        "Unable to retrieve attribute '" + attribute + "'", GRB.Error.DATA_NOT_AVAILABLE);
  }

  public synchronized void dispose() {
    disposed = true;
    parent.hasModel = false;
  }
}
