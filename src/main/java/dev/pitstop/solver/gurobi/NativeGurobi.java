package dev.pitstop.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.pitstop.solver.mip.LinearModel;
import dev.pitstop.solver.mip.Sense;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** The calls of Gurobi's Java API. */
final class NativeGurobi implements GurobiApi {
  @Override
  public String start() throws Failure {
    try {
      environment(Map.of()).dispose();
      return version();
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  /** By reflection: the compiler would copy in the constants of the jar that we were built with. */
  static String version() {
    try {
      StringJoiner version = new StringJoiner(".");
      for (String part : List.of("VERSION_MAJOR", "VERSION_MINOR", "VERSION_TECHNICAL")) {
        version.add(Integer.toString(GRB.class.getField(part).getInt(null)));
      }
      return version.toString();
    } catch (ReflectiveOperationException e) {
      return "";
    }
  }

  @Override
  public Answer optimize(Request request, Listener listener) throws Failure {
    try {
      GRBEnv environment = environment(request.parameters());
      try {
        GRBModel model = new GRBModel(environment);
        try {
          return solve(model, load(model, request), listener);
        } finally {
          listener.onStop(() -> {});
          model.dispose();
        }
      } finally {
        environment.dispose();
      }
    } catch (GRBException e) {
      throw failure(e);
    }
  }

  /** Silent until it has started, so that no banner reaches standard output. */
  private static GRBEnv environment(Map<String, String> parameters) throws GRBException {
    GRBEnv environment = new GRBEnv(true);
    try {
      environment.set("OutputFlag", "0");
      environment.set("LogToConsole", "0");
      for (Map.Entry<String, String> parameter : parameters.entrySet()) {
        environment.set(parameter.getKey(), parameter.getValue());
      }
      environment.start();
      return environment;
    } catch (GRBException e) {
      environment.dispose();
      throw e;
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

  static char sense(Sense sense) {
    return switch (sense) {
      case AT_LEAST -> GRB.GREATER_EQUAL;
      case AT_MOST -> GRB.LESS_EQUAL;
      case EQUAL -> GRB.EQUAL;
    };
  }

  private static Answer solve(GRBModel model, GRBVar[] variables, Listener listener)
      throws GRBException {
    model.set("OutputFlag", "1");
    model.setCallback(new Relay(variables, listener));
    listener.onStop(model::terminate);
    model.optimize();
    int status = model.get(GRB.IntAttr.Status);
    if (model.get(GRB.IntAttr.SolCount) > 0) {
      listener.solution(model.get(GRB.DoubleAttr.X, variables));
      if (status != GRB.Status.NUMERIC && status != GRB.Status.SUBOPTIMAL) {
        listener.bound(model.get(GRB.DoubleAttr.ObjBound));
      }
    }
    return new Answer(status, (long) model.get(GRB.DoubleAttr.NodeCount));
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
        listener.log("Gurobi's callback failed: " + e.getMessage());
      }
    }
  }
}
