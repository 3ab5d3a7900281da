package dev.pitstop.cli;

/** The exit statuses that scripts rely on. */
final class Exit {
  /** The command did its job; a proof of infeasibility or a time limit is no failure. */
  static final int OK = 0;

  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;

  /** A solver is missing or broke. */
  static final int BROKEN = 3;

  private Exit() {}
}
