package dev.pitstop.bench.process;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Tells the time in which this process could run from the time in which it was suspended. No signal
 * announces either a stop or a machine's sleep, so a thread reads the clock ten times a second, and
 * a long gap between two readings is a suspension.
 */
public final class AwakeClock {
  private static final long TICK_NANOS = 100_000_000;

  /** A shorter gap may be a busy machine's. */
  private static final double LEAST_GAP = 1;

  private final LongSupplier nanos;
  private final LongSupplier wallMillis;
  private long lastNanos;
  private long lastMillis;
  private double awake;
  private double suspended;

  /** Seconds of each kind. Neither ever falls. */
  public record Reading(double awake, double suspended) {
    public Reading since(Reading start) {
      return new Reading(awake - start.awake, suspended - start.suspended);
    }
  }

  /** Starts the thread on first use. */
  private static final class Running {
    static final AwakeClock CLOCK = new AwakeClock(System::nanoTime, System::currentTimeMillis);

    static {
      DaemonThreads.daemon("clock", CLOCK::tickForever);
    }
  }

  AwakeClock(LongSupplier nanos, LongSupplier wallMillis) {
    this.nanos = nanos;
    this.wallMillis = wallMillis;
    lastNanos = nanos.getAsLong();
    lastMillis = wallMillis.getAsLong();
  }

  /** The reading for this process. */
  public static Reading now() {
    return Running.CLOCK.read();
  }

  /** Seconds on a clock that never steps, suspended or not. */
  public static double steadySeconds() {
    return (double) System.nanoTime() / 1e9;
  }

  synchronized Reading read() {
    long nowNanos = nanos.getAsLong();
    long nowMillis = wallMillis.getAsLong();
    double steady = (double) (nowNanos - lastNanos) / 1e9;
    // On Linux the steady clock stands still while the machine sleeps, and only the date moves.
    double gap = Math.max(steady, (double) (nowMillis - lastMillis) / 1e3);
    lastNanos = nowNanos;
    lastMillis = nowMillis;
    if (gap >= LEAST_GAP) {
      suspended += gap;
    } else {
      awake += steady;
    }
    return new Reading(awake, suspended);
  }

  private void tickForever() {
    while (true) {
      LockSupport.parkNanos(TICK_NANOS);
      read();
    }
  }
}
