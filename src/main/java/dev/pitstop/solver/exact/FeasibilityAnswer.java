package dev.pitstop.solver.exact;

import org.jspecify.annotations.Nullable;

/** What one attempt at a {@link FeasibilityQuery} showed. */
final class FeasibilityAnswer {
  /** There is no such route. */
  static final FeasibilityAnswer NO = new FeasibilityAnswer(null);

  /** More effort may tell. */
  static final FeasibilityAnswer UNKNOWN = new FeasibilityAnswer(null);

  /** The attempt was as large as memory allows, and did not tell. */
  static final FeasibilityAnswer OUT_OF_ROOM = new FeasibilityAnswer(null);

  /** The route of a "yes", or null. */
  final int @Nullable [] route;

  private FeasibilityAnswer(int @Nullable [] route) {
    this.route = route;
  }

  static FeasibilityAnswer yes(int[] route) {
    return new FeasibilityAnswer(route);
  }
}
