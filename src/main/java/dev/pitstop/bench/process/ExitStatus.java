package dev.pitstop.bench.process;

import java.util.Map;

/** What a process's exit status says. */
public final class ExitStatus {
  private static final int SIGNALLED = 128;
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          1,
          "SIGHUP",
          2,
          "SIGINT",
          4,
          "SIGILL",
          6,
          "SIGABRT",
          8,
          "SIGFPE",
          9,
          "SIGKILL, as the system sends when it runs out of memory",
          11,
          "SIGSEGV",
          15,
          "SIGTERM");

  private ExitStatus() {}

  public static String describe(int status) {
    String signal = SIGNALS.get(status - SIGNALLED);
    return "exit status " + status + (signal == null ? "" : " (" + signal + ")");
  }

  /**
   * Ctrl-C and a cluster's cancel reach every process of a batch, in no set order. After such a
   * death, this leaves time for the signal to reach us too, so that it is not stored as a crash.
   */
  public static void awaitSharedSignal(int status) throws InterruptedException {
    int signal = status - SIGNALLED;
    if (signal == 1 || signal == 2 || signal == 9 || signal == 15) {
      Thread.sleep(1000);
    }
  }
}
