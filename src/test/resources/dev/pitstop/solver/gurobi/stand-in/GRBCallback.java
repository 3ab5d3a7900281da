package com.gurobi.gurobi;

import java.util.Arrays;

/** Each query is answered only where Gurobi's manual allows it. */
public abstract class GRBCallback {
  protected int where;
  private Object answer;

  protected abstract void callback();

  void call(int place, Object value) {
    where = place;
    answer = value;
    callback();
  }

  protected double[] getSolution(GRBVar[] variables) throws GRBException {
    double[] values = (double[]) answerIf(where == GRB.CB_MIPSOL);
    return Arrays.stream(variables).mapToDouble(variable -> values[variable.index]).toArray();
  }

  protected double getDoubleInfo(int what) throws GRBException {
    return (Double) answerIf(where == GRB.CB_MIP && what == GRB.CB_MIP_OBJBND);
  }

  protected String getStringInfo(int what) throws GRBException {
    return (String) answerIf(where == GRB.CB_MESSAGE && what == GRB.CB_MSG_STRING);
  }

  private Object answerIf(boolean allowed) {
    if (!allowed) {
      throw new AssertionError("this query is not allowed in callback " + where);
    }
    return answer;
  }
}
