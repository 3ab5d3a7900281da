package dev.pitstop.simulation;

import org.jspecify.annotations.Nullable;

/**
 * What a policy decides for one vehicle. Times are ticks from the departure.
 *
 * @param duration the time of the return
 * @param node where the vehicle stops, or null if it is maintained after its return
 * @param maintenance when it is maintained, on the route or after it
 * @param fallback whether the policy had no feasible plan of its own, and took the nearest thing
 * @param proven whether the solver closed every search behind this decision
 */
public record PolicyDecision(
    long duration, @Nullable Integer node, long maintenance, boolean fallback, boolean proven) {
  /** This decision, taken in place of a plan whose absence was or was not proven. */
  PolicyDecision asFallback(boolean absenceProven) {
    return new PolicyDecision(duration, node, maintenance, true, proven && absenceProven);
  }
}
