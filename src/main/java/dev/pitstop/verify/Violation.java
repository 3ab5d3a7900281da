package dev.pitstop.verify;

/**
 * One thing that is wrong with a claim.
 *
 * @param message one line, with the numbers
 */
public record Violation(Kind kind, String message) {
  /** The part of the claim that fails. */
  public enum Kind {
    INSTANCE,
    ROUTE,
    WINDOW,
    STOP,
    DURATION,
    Z,
    UPPER_BOUND,
    LOWER_BOUND,
    GAP,
    STATUS,
    CERTIFICATE
  }

  @Override
  public String toString() {
    return message;
  }
}
