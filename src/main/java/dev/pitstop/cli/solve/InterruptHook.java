package dev.pitstop.cli.solve;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While this is open, Ctrl-C or SIGTERM interrupts a thread and lets it finish its output. */
final class InterruptHook implements AutoCloseable {
  /** Time enough to write a large certificate; a solver that hangs is not waited for longer. */
  private static final int PATIENCE_SECONDS = 30;

  private final Thread searcher = Thread.currentThread();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::interruptAndWait, "interruption");
  private boolean searching = true;
  private boolean exiting;

  private InterruptHook() {}

  static InterruptHook ofThisThread() {
    InterruptHook interruption = new InterruptHook();
    Runtime.getRuntime().addShutdownHook(interruption.hook);
    return interruption;
  }

  /** From now on the thread is waited for, but left alone. */
  synchronized void searchEnded() {
    searching = false;
    if (exiting) {
      Thread.interrupted();
    }
  }

  private void interruptAndWait() {
    synchronized (this) {
      exiting = true;
      if (searching) {
        searcher.interrupt();
      }
    }
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      closed.countDown();
    }
  }
}
