package dev.pitstop.solver.exact;

import org.jspecify.annotations.Nullable;

/** What one attempt at a {@link Question} showed. */
final class Answer {
  /** There is no such route. */
  static final Answer NO = new Answer(null);

  /** More effort may tell. */
  static final Answer UNKNOWN = new Answer(null);

  /** The attempt was as large as memory allows, and did not tell. */
  static final Answer OUT_OF_ROOM = new Answer(null);

  /** The route of a "yes", or null. */
  final int @Nullable [] route;

  private Answer(int @Nullable [] route) {
    this.route = route;
  }

  static Answer yes(int[] route) {
    return new Answer(route);
  }
}
