package dev.pitstop.solver;

import dev.pitstop.problem.Plan;
import org.jspecify.annotations.Nullable;

/** The best plan and the bounds of a run, and the status and gap that follow from them. */
final class IncumbentAndBounds {
  /** A bound may pass z by this much, relatively, through a back end's floating point alone. */
  private static final double ROUNDING = 1e-7;

  private @Nullable Plan best;
  private @Nullable Double z;
  private @Nullable Double lowerBound;
  private @Nullable Double ownUpperBound;
  private @Nullable Double estimate;
  private boolean infeasible;

  boolean keep(Plan plan) {
    if (best != null && plan.cost().compareTo(best.cost()) >= 0) {
      return false;
    }
    best = plan;
    z = plan.cost().toDouble();
    return true;
  }

  boolean raise(double bound) {
    if (!Double.isFinite(bound) || bound < 0 || (lowerBound != null && bound <= lowerBound)) {
      return false;
    }
    lowerBound = bound;
    return true;
  }

  void proveInfeasible() {
    infeasible = true;
  }

  void ownUpperBound(double value) {
    ownUpperBound = Double.isFinite(value) ? value : null;
  }

  void estimateLowerBound(double value) {
    estimate = Double.isFinite(value) ? value : null;
  }

  @Nullable Plan best() {
    return best;
  }

  /** Why the solver's proofs cannot be trusted, or null. Such a bound is never reported. */
  @Nullable String contradiction() {
    if (z != null && infeasible) {
      return "the solver claimed infeasibility, yet found a plan of cost " + z;
    }
    if (z != null && lowerBound != null && lowerBound > z * (1 + ROUNDING)) {
      return "the solver claimed the lower bound " + lowerBound + ", yet found a plan of cost " + z;
    }
    return null;
  }

  Status status() {
    if (contradiction() != null) {
      return Status.ERROR;
    }
    if (z == null) {
      return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    Double gap = bounds().gap();
    return gap != null && gap <= Result.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE;
  }

  Result.Bounds bounds() {
    if (z == null) {
      return infeasible
          ? Result.Bounds.NONE
          : new Result.Bounds(null, null, lowerBound, estimate, null);
    }
    Double lower = null;
    if (lowerBound != null && contradiction() == null) {
      lower = Math.min(lowerBound, z);
    }
    double upper = ownUpperBound == null ? z : Math.max(z, ownUpperBound);
    return new Result.Bounds(z, upper, lower, estimate, Result.Bounds.gapOf(z, lower));
  }
}
