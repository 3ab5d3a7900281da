package dev.pitstop.solver.exact;

/** The caller's side of one attempt at a query. */
interface AttemptListener {
  /** Whether the attempt is no longer wanted. It is asked often. */
  boolean cancelled();

  /** No schedule of the query is shorter than this or, with a budget, has less routing cost. */
  void bound(long value);

  /** The attempt may use the memory divided by this. */
  default int memoryShares() {
    return 1;
  }
}
