package dev.pitstop.cli.common;

/** The exit statuses that scripts rely on. */
public final class ExitCode {
  /** The command did its job; a proof of infeasibility or a time limit is no failure. */
  public static final int OK = 0;

  public static final int CHECK_FAILED = 1;
  public static final int BAD_INPUT = 2;

  /** A solver or the proven checker is missing or broke. */
  public static final int BROKEN = 3;

  private ExitCode() {}
}
