package dev.pitstop.solver.exact;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/** What earlier attempts at similar queries have learnt. It speeds a search and proves nothing. */
final class SearchHints {
  private static final int SHALLOW = 9;

  private volatile @Nullable Multipliers forward;
  private volatile @Nullable Multipliers backward;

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

  @Nullable Multipliers multipliers(boolean isBackward) {
    return isBackward ? backward : forward;
  }

  void learn(boolean isBackward, Multipliers multipliers) {
    if (isBackward) {
      backward = multipliers;
    } else {
      forward = multipliers;
    }
  }

  SearchHints copy() {
    SearchHints copy = new SearchHints();
    copy.forward = forward;
    copy.backward = backward;
    return copy;
  }
}
