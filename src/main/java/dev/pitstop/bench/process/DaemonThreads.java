package dev.pitstop.bench.process;

/** Threads that never keep a JVM from ending. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, "pitstop-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
