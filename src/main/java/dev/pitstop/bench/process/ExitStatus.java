package dev.pitstop.bench.process;

/** What a process's exit status says. */
public final class ExitStatus {
  private static final int SIGNALLED = 128;

  private ExitStatus() {}

  public static String describe(int status) {
    return "exit status " + status + signalName(status - SIGNALLED);
  }

  private static String signalName(int signal) {
    return switch (signal) {
      case 1 -> " (SIGHUP)";
      case 2 -> " (SIGINT)";
      case 4 -> " (SIGILL)";
      case 6 -> " (SIGABRT)";
      case 8 -> " (SIGFPE)";
      case 9 -> " (SIGKILL, as the system sends when it runs out of memory)";
      case 11 -> " (SIGSEGV)";
      case 15 -> " (SIGTERM)";
      default -> "";
    };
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
