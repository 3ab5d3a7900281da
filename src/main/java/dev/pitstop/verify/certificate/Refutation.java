package dev.pitstop.verify.certificate;

/**
 * A record's claim: no plan that stops at a node (-1 for none), at a time π within {@code [from,
 * to]}, is back by the deadline; or, if shifted, by the deadline less {@code to} − π.
 */
record Refutation(int stop, long from, long to, boolean shifted, long deadline) {
  /** The most that the stop and all after it are delayed. */
  long shift() {
    return shifted ? to - from : 0;
  }

  /** A closing time, later by the shift if the node could come after the stop. */
  long widened(long closing) {
    return closing + (closing >= from ? shift() : 0);
  }

  /** The least duration that is left, or if shifted the least time from the stop's start on. */
  long least() {
    return deadline + 1 - (shifted ? to : 0);
  }
}
