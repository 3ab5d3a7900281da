package dev.pitstop.bench.worker;

/** Threads that never keep a JVM from ending. */
final class Threads {
  private Threads() {}

  static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, "pitstop-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
