package dev.pitstop.solver.exact;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * What earlier attempts at similar questions have learnt. It speeds a search and proves nothing.
 */
final class Hints {
  private static final int SHALLOW = 9;

  private volatile @Nullable Prizes forward;
  private volatile @Nullable Prizes backward;

  /** How deep the last pass without a bound stayed complete, forward and backward. */
  private final AtomicIntegerArray depths =
      new AtomicIntegerArray(new int[] {Integer.MAX_VALUE, Integer.MAX_VALUE});

  /** A deadline that the last bound suggests is still easy to refute, or 0. */
  volatile long easyDeadline;

  void stayedComplete(boolean isBackward, int depth) {
    depths.set(isBackward ? 1 : 0, depth);
  }

  /** Whether labels multiply so fast both ways that only a bound can end the search. */
  boolean explosive() {
    return forward != null || backward != null || Math.max(depths.get(0), depths.get(1)) <= SHALLOW;
  }

  @Nullable Prizes prizes(boolean isBackward) {
    return isBackward ? backward : forward;
  }

  void learn(boolean isBackward, Prizes prizes) {
    if (isBackward) {
      backward = prizes;
    } else {
      forward = prizes;
    }
  }

  Hints copy() {
    Hints copy = new Hints();
    copy.forward = forward;
    copy.backward = backward;
    return copy;
  }
}
