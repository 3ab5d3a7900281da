package dev.pitstop.solver.iam;

import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.routing.Router;
import java.util.function.Function;

/** IAM with exact routing and no heuristic pass, which would hide a lost optimum by finding it. */
record BareAlignment(Function<Run, Router> router, int parts, Rational epsilon) implements Solver {
  @Override
  public String name() {
    return "bare-alignment";
  }

  @Override
  public void search(Run run) {
    new AlignmentRestarts(run, parts, epsilon, 0).align(RoutingStep.exact(router.apply(run)), true);
  }
}
