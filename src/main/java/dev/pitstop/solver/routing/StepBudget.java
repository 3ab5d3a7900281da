package dev.pitstop.solver.routing;

import java.util.function.BooleanSupplier;

/** Counts work in steps, each about one move looked at, so that a search repeats exactly. */
final class StepBudget {
  /** Steps between two looks at the clock: well under a millisecond. */
  private static final long POLL = 20_000;

  private final BooleanSupplier expired;
  private long spent;
  private long limit;
  private long nextPoll;

  StepBudget(BooleanSupplier expired) {
    this.expired = expired;
  }

  void allow(long steps) {
    limit = spent + Math.min(steps, Long.MAX_VALUE - spent);
    nextPoll = spent;
  }

  void add(long steps) {
    spent += steps;
  }

  long spent() {
    return spent;
  }

  void stop() {
    limit = spent;
  }

  boolean exhausted() {
    if (spent >= nextPoll) {
      nextPoll = spent + POLL;
      if (expired.getAsBoolean()) {
        stop();
      }
    }
    return spent >= limit;
  }
}
