package dev.pitstop.simulation;

/** The policies that are compared day after day. */
public enum DailyPolicy {
  /** Plans each morning under the cost curve of that morning's forecast. */
  SENSOR,
  /** Stops by the age that is best for the other vehicles' lives. */
  PERIODIC,
  /** Stops by the true age of failure, which no fleet knows: what a perfect forecast would save. */
  TRUE_LIFE
}
