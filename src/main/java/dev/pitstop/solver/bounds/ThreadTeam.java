package dev.pitstop.solver.bounds;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets the threads that have no work of their own share the loops of the others. A loop may last
 * only some microseconds, less than a thread pool needs to wake a worker. So a helper watches for
 * loops, and nobody waits for one that has not yet taken a part.
 */
public final class ThreadTeam {
  /** For a search that no other thread helps. */
  public static final ThreadTeam ALONE = new ThreadTeam(1);

  /** A thread that has waited so long starts to sleep, for a share of the time waited. */
  private static final long SPIN_NANOS = 200_000;

  private static final int WAIT_PER_SLEEP = 16;
  private static final long MAX_SLEEP_NANOS = 2_000_000;

  /** The loops on offer: for each thread that may be helped, one and another within it. */
  private final AtomicReferenceArray<@Nullable Loop> loops;

  private final int maxHelpers;
  private final Semaphore helperSeats;

  /** A team in which at most so many threads work on one loop; more than cores would only wait. */
  public ThreadTeam(int threads) {
    maxHelpers = threads - 1;
    helperSeats = new Semaphore(maxHelpers);
    loops = new AtomicReferenceArray<>(2 * maxHelpers);
  }

  /** Whether a loop that starts now is likely to get help. */
  public boolean hasHelpers() {
    return helpers() > 0;
  }

  private int helpers() {
    return maxHelpers - helperSeats.availablePermits();
  }

  /**
   * Runs a body once for each index from 0 to below a count, in any order, and returns when all
   * have ended. The caller then sees all that they wrote, or gets what one of them threw.
   *
   * @param grain the fewest indices that are worth handing to another thread
   */
  public void forEach(int count, int grain, IntConsumer body) {
    if (count > grain && hasHelpers()) {
      share(new Loop(count, grain, body));
    } else {
      for (int index = 0; index < count; index++) {
        body.accept(index);
      }
    }
  }

  private void share(Loop loop) {
    int slot = 0;
    while (slot < loops.length() && !loops.compareAndSet(slot, null, loop)) {
      slot++;
    }
    loop.runParts(true);
    if (slot < loops.length()) {
      loops.set(slot, null);
    }
    loop.join();
  }

  /** Lends this thread to the loops of the others for as long as it is idle. */
  public void helpWhile(BooleanSupplier idle) {
    while (idle.getAsBoolean()) {
      if (helperSeats.tryAcquire()) {
        try {
          watch(idle);
        } finally {
          helperSeats.release();
        }
      } else {
        LockSupport.parkNanos(MAX_SLEEP_NANOS);
      }
    }
  }

  private void watch(BooleanSupplier idle) {
    long since = System.nanoTime();
    while (idle.getAsBoolean()) {
      for (int slot = 0; slot < loops.length(); slot++) {
        Loop loop = loops.get(slot);
        if (loop != null && loop.runParts(false)) {
          since = System.nanoTime();
        }
      }
      pause(since);
    }
  }

  private static void pause(long since) {
    long waited = System.nanoTime() - since;
    if (waited < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(Math.min(MAX_SLEEP_NANOS, waited / WAIT_PER_SLEEP));
    }
  }

  /**
   * Its owner takes parts from the front and helpers from the back, so that in a series of like
   * loops each thread finds its data in its own cache. Parts shrink, so that all end together.
   */
  private final class Loop {
    private final IntConsumer body;
    private final int grain;
    private final int partsOfRest;

    /** The first index that is not taken in the high half, and the end of those in the low one. */
    private final AtomicLong untaken;

    private final AtomicInteger unfinished;
    private volatile @Nullable Throwable failure;

    Loop(int count, int grain, IntConsumer body) {
      this.body = body;
      this.grain = grain;
      partsOfRest = 2 * (1 + helpers());
      untaken = new AtomicLong(count);
      unfinished = new AtomicInteger(count);
    }

    /** Runs parts until none is left, and returns whether it got any. */
    boolean runParts(boolean fromFront) {
      int taken = 0;
      for (long range = untaken.get(); (int) (range >>> 32) < (int) range; range = untaken.get()) {
        int from = (int) (range >>> 32);
        int to = (int) range;
        int size = Math.min(to - from, Math.max(grain, (to - from) / partsOfRest));
        if (untaken.compareAndSet(range, fromFront ? range + ((long) size << 32) : range - size)) {
          run(fromFront ? from : to - size, size);
          taken += size;
        }
      }
      if (taken > 0) {
        unfinished.addAndGet(-taken);
      }
      return taken > 0;
    }

    private void run(int from, int size) {
      try {
        for (int index = from; index < from + size; index++) {
          body.accept(index);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    void join() {
      long since = System.nanoTime();
      while (unfinished.get() > 0) {
        pause(since);
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
