package dev.pitstop.solver.exact;

/** For tests in other packages: a solver whose certificates use every rule on small instances. */
public final class EagerExactSolver {
  private EagerExactSolver() {}

  public static ExactSolver create() {
    return new ExactSolver(new BoundPolicy(0, 0.002));
  }
}
