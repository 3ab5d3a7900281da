package dev.pitstop.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.pitstop.solver.mip.LinearModel;
import dev.pitstop.solver.mip.RowSense;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The calls of Gurobi's Java API. */
final class NativeGurobi implements GurobiApi {
  /** The ends of a search after which its bound holds, whether or not it has a solution. */
  private static final Set<Integer> BOUND_HOLDS =
      Set.of(
          GRB.Status.OPTIMAL, GRB.Status.TIME_LIMIT, GRB.Status.INTERRUPTED, GRB.Status.MEM_LIMIT);

  @Override
  public String start() throws Failure {
    try {
      EnvironmentPool.ensureOne();
      return version();
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  static String version() {
    try {
      return GurobiVersions.of(GRB.class);
    } catch (ReflectiveOperationException e) {
      return "";
    }
  }

  @Override
  public Answer optimize(Request request, Listener listener) throws Failure {
    try {
      return optimize(request, listener, true);
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  /** A server may drop an idle environment. One that can make no model is replaced, once. */
  private static Answer optimize(Request request, Listener listener, boolean mayReplace)
      throws GRBException {
    GRBEnv environment = EnvironmentPool.take();
    GRBModel model = null;
    boolean lost = false;
    try {
      model = new GRBModel(environment);
      // The model has its own copy of the environment, so no parameter reaches the next model.
      configure(model.getEnv(), request.parameters());
      return solve(model, load(model, request), listener);
    } catch (GRBException e) {
      lost = failure(e).isLicenceOrServer();
      if (!lost || model != null || !mayReplace) {
        throw e;
      }
    } finally {
      listener.onStop(() -> {});
      if (model != null) {
        model.dispose();
      }
      if (lost) {
        EnvironmentPool.discard(environment);
      } else {
        EnvironmentPool.giveBack(environment);
      }
    }
    EnvironmentPool.release();
    return optimize(request, listener, false);
  }

  static void configure(GRBEnv environment, GurobiParameters parameters) throws GRBException {
    for (Map.Entry<String, Integer> parameter : parameters.integers().entrySet()) {
      environment.set(GRB.IntParam.valueOf(parameter.getKey()), parameter.getValue());
    }
    for (Map.Entry<String, Double> parameter : parameters.doubles().entrySet()) {
      environment.set(GRB.DoubleParam.valueOf(parameter.getKey()), parameter.getValue());
    }
  }

  private static GRBVar[] load(GRBModel model, Request request) throws GRBException {
    List<LinearModel.Column> columns = request.model().columns();
    GRBVar[] variables = new GRBVar[columns.size()];
    for (int index = 0; index < variables.length; index++) {
      LinearModel.Column column = columns.get(index);
      char type = column.binary() ? GRB.BINARY : GRB.CONTINUOUS;
      variables[index] =
          model.addVar(column.lower(), column.upper(), column.cost(), type, column.name());
    }
    model.update();
    for (LinearModel.Constraint row : request.model().constraints()) {
      GRBLinExpr sum = new GRBLinExpr();
      row.entries().forEach(entry -> sum.addTerm(entry.coefficient(), variables[entry.column()]));
      model.addConstr(sum, sense(row.sense()), row.bound(), row.name());
    }
    for (Map.Entry<Integer, Double> start : request.start().entrySet()) {
      variables[start.getKey()].set(GRB.DoubleAttr.Start, start.getValue());
    }
    return variables;
  }

  static char sense(RowSense sense) {
    return switch (sense) {
      case AT_LEAST -> GRB.GREATER_EQUAL;
      case AT_MOST -> GRB.LESS_EQUAL;
      case EQUAL -> GRB.EQUAL;
    };
  }

  private static Answer solve(GRBModel model, GRBVar[] variables, Listener listener)
      throws GRBException {
    model.getEnv().set(GRB.IntParam.OutputFlag, 1);
    model.setCallback(new Relay(variables, listener));
    listener.onStop(model::terminate);
    model.optimize();
    int status = model.get(GRB.IntAttr.Status);
    if (model.get(GRB.IntAttr.SolCount) > 0) {
      listener.solution(model.get(GRB.DoubleAttr.X, variables));
    }
    if (BOUND_HOLDS.contains(status)) {
      reportBound(model, listener);
    }
    return new Answer(status, (long) model.get(GRB.DoubleAttr.NodeCount));
  }

  private static void reportBound(GRBModel model, Listener listener) throws GRBException {
    try {
      listener.bound(model.get(GRB.DoubleAttr.ObjBound));
    } catch (GRBException e) {
      // A search that is stopped early enough has no bound yet.
      if (e.getErrorCode() != GRB.Error.DATA_NOT_AVAILABLE) {
        throw e;
      }
    }
  }

  private static Failure failure(GRBException e) {
    return new Failure(e.getErrorCode(), String.valueOf(e.getMessage()));
  }

  private static final class Relay extends GRBCallback {
    private final GRBVar[] variables;
    private final Listener listener;

    Relay(GRBVar[] variables, Listener listener) {
      this.variables = variables;
      this.listener = listener;
    }

    @Override
    protected void callback() {
      try {
        if (where == GRB.CB_MIPSOL) {
          listener.solution(getSolution(variables));
        } else if (where == GRB.CB_MIP) {
          listener.bound(getDoubleInfo(GRB.CB_MIP_OBJBND));
        } else if (where == GRB.CB_MESSAGE) {
          listener.log(Objects.requireNonNullElse(getStringInfo(GRB.CB_MSG_STRING), ""));
        }
      } catch (GRBException e) {
        // The final solution and bound are read after the solve, so only progress is lost.
        listener.log("Gurobi's callback failed: " + MessageRedaction.reason(failure(e)));
      }
    }
  }
}
