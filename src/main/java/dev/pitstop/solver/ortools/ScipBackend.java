package dev.pitstop.solver.ortools;

import dev.pitstop.solver.mip.Backend;
import dev.pitstop.solver.mip.Model;
import dev.pitstop.solver.mip.Monitor;
import dev.pitstop.solver.mip.ScaledModel;

/** SCIP, on the same linear model that Gurobi gets. */
public final class ScipBackend implements Backend {
  @Override
  public String name() {
    return "scip";
  }

  @Override
  public String title() {
    return "SCIP";
  }

  @Override
  public String load() {
    OrTools.load();
    return ScipSearch.version();
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  public Outcome solve(Model model, Monitor monitor) {
    return ScipSearch.solve(new ScaledModel(model), monitor);
  }
}
