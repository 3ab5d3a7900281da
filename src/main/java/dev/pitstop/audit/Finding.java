package dev.pitstop.audit;

import dev.pitstop.io.result.StoredRun;

/**
 * One thing that the audit has to say about a run.
 *
 * @param message one line with the numbers; it does not name the run
 */
public record Finding(Kind kind, StoredRun run, String message) {
  /** What was found, the gravest first. */
  public enum Kind {
    /** A claim of the run is false, or cannot hold together with another's. The run fails. */
    FALSE_CLAIM,
    /**
     * A known value is refuted by the run's plan, or is no cost of its instance. The run stands.
     */
    FALSE_KNOWN_VALUE,
    /** A check could not be made. */
    UNCHECKED,
    /** The run's plan is better than the best known. */
    IMPROVEMENT,
    /** An estimated lower bound is above a plan's cost, as an estimate may be. */
    HIGH_ESTIMATE;

    /** Whether it fails the audit. */
    public boolean contradiction() {
      return this == FALSE_CLAIM || this == FALSE_KNOWN_VALUE;
    }
  }
}
