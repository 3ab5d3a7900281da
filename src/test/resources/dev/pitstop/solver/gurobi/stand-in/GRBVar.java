package com.gurobi.gurobi;

/** A column, by its index. */
public class GRBVar {
  final int index;
  double start = GRB.UNDEFINED;

  GRBVar(int index) {
    this.index = index;
  }

  public void set(GRB.DoubleAttr attribute, double value) throws GRBException {
    if (attribute != GRB.DoubleAttr.Start) {
      throw new GRBException("No such attribute", GRB.Error.UNKNOWN_ATTRIBUTE);
    }
    start = value;
  }
}
