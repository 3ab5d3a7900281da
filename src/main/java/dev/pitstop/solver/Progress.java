package dev.pitstop.solver;

import dev.pitstop.problem.Plan;

/** Hears of a run as it goes. Calls may come from any thread, but never two at once. */
public interface Progress {
  /** A better plan was found. A call of {@link #bounds} follows. */
  default void plan(Plan plan) {}

  /** A bound moved. */
  default void bounds(Result.TracePoint point) {}

  /** Something that the user should see, and that the result repeats. */
  default void warning(String message) {}

  /** A line of the solver's log. */
  default void log(String line) {}
}
