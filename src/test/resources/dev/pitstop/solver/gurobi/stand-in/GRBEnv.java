package com.gurobi.gurobi;

import dev.pitstop.solver.gurobi.GurobiStandIn;
import java.util.HashMap;
import java.util.Map;

/** Has no setter that takes text, so an adapter that calls one does not link. */
public class GRBEnv {
  static final GurobiStandIn STAND_IN = (GurobiStandIn) GRBEnv.class.getClassLoader();

  final Map<String, Double> parameters = new HashMap<>();
  boolean started;
  boolean hasModel;

  public GRBEnv(boolean empty) throws GRBException {
    if (!empty) {
      throw new AssertionError("an environment that starts at once prints its banner");
    }
  }

  public void set(GRB.IntParam parameter, int value) throws GRBException {
    parameters.put(parameter.name(), (double) value);
  }

  public void set(GRB.DoubleParam parameter, double value) throws GRBException {
    parameters.put(parameter.name(), value);
  }

  public void start() throws GRBException {
    STAND_IN.reach(GurobiStandIn.Call.START);
    started = true;
    STAND_IN.licences().incrementAndGet();
  }

  public void dispose() throws GRBException {
    if (hasModel) {
      throw new AssertionError("an environment was freed before its model");
    }
    if (started) {
      started = false;
      STAND_IN.licences().decrementAndGet();
    }
  }
}
