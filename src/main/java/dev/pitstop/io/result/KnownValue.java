package dev.pitstop.io.result;

import org.jspecify.annotations.Nullable;

/**
 * What a source outside the batch says of an instance. An optimum has both bounds equal; a
 * best-known value has the upper one alone.
 *
 * @param infeasible whether the source has a proof that no plan exists
 * @param lowerBound no plan costs less than this, less the tolerance
 * @param upperBound some plan costs at most this, plus the tolerance
 * @param tolerance how far, in cost units, the source's rounding may have moved either figure
 * @param source the name of the file that says so
 */
public record KnownValue(
    boolean infeasible,
    @Nullable Double lowerBound,
    @Nullable Double upperBound,
    double tolerance,
    String source) {

  /** Whether the source gives the optimum. */
  public boolean optimal() {
    return upperBound != null && upperBound.equals(lowerBound);
  }
}
