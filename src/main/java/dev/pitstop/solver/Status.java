package dev.pitstop.solver;

/** What a run has shown. Why it stopped is the separate {@link Limit}. */
public enum Status {
  /** A plan whose gap to a valid bound is at most {@link Result#OPTIMAL_GAP}. */
  OPTIMAL,
  /** A plan, not proven optimal. */
  FEASIBLE,
  /** A proof that no plan exists. */
  INFEASIBLE,
  /** Neither a plan nor a proof that there is none. */
  UNKNOWN,
  /** The solver was missing or broke. */
  ERROR
}
