package dev.pitstop.solver;

/** The limit that ended a run before its method was done. */
public enum Limit {
  TIME,
  MEMORY,
  ITERATIONS,
  INTERRUPT
}
