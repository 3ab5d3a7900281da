package dev.pitstop.testing;

import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import java.util.function.Consumer;

/** A solver that does with its run what a test says. */
public record ScriptedSolver(String name, Consumer<Run> script) implements Solver {
  @Override
  public void search(Run run) {
    script.accept(run);
  }
}
