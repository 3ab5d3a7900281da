package dev.pitstop.solver.exact;

import org.jspecify.annotations.Nullable;

/**
 * What earlier attempts at similar questions have learnt. It speeds a search and proves nothing.
 */
final class Hints {
  private volatile @Nullable Prizes forward;
  private volatile @Nullable Prizes backward;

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
