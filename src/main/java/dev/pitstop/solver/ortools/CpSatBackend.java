package dev.pitstop.solver.ortools;

import dev.pitstop.solver.mip.Backend;
import dev.pitstop.solver.mip.Model;
import dev.pitstop.solver.mip.Monitor;

/** CP-SAT, with its circuit constraint. It works in whole numbers, so its bounds need no margin. */
public final class CpSatBackend implements Backend {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String title() {
    return "CP-SAT";
  }

  @Override
  public String load() {
    return OrTools.load();
  }

  @Override
  public boolean hasCircuit() {
    return true;
  }

  @Override
  public Outcome solve(Model model, Monitor monitor) {
    return CpSatSearch.solve(model, monitor);
  }
}
