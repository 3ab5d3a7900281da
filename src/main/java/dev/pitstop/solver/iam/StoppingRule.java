package dev.pitstop.solver.iam;

import dev.pitstop.problem.Rational;
import org.jspecify.annotations.Nullable;

/** Decides, by counted steps alone, when more heuristic passes are unlikely to pay. */
final class StoppingRule {
  private static final double STEPS_PER_NODE = 400_000;

  /** Below this many nodes the wait shrinks with the square of their number. */
  private static final double SMALL = 20;

  /** Giving up with no plan is worse than giving up on a better one. */
  private static final double WITHOUT_PLAN = 4;

  private final double usualWait;
  private final int patience;
  private final Rational epsilon;
  private @Nullable Rational held;
  private long lastGain;
  private long lastSeen;

  StoppingRule(int nodes, int patience, Rational epsilon) {
    this.usualWait = STEPS_PER_NODE * nodes * Math.min(1, nodes / SMALL);
    this.patience = patience;
    this.epsilon = epsilon;
  }

  /**
   * Whether to stop after a pass. Only a gain above ε counts. The wait is at least as long as the
   * last gain took, and a pass that needed no search at all would only repeat itself.
   */
  boolean reached(@Nullable Rational z, long steps) {
    if (z != null && (held == null || held.minus(z).compareTo(epsilon) > 0)) {
      held = z;
      lastGain = steps;
    }
    boolean idle = steps == lastSeen;
    lastSeen = steps;
    double wait = z == null ? WITHOUT_PLAN * usualWait : Math.max(usualWait, (double) lastGain);
    return idle || (double) (steps - lastGain) >= patience * wait;
  }
}
