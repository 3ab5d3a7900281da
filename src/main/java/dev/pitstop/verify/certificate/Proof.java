package dev.pitstop.verify.certificate;

import dev.pitstop.problem.Rational;
import org.jspecify.annotations.Nullable;

/** What a certificate proves: no plan costs less than the bound; with a null bound, none exists. */
public record Proof(@Nullable Rational lowerBound) {
  public boolean infeasible() {
    return lowerBound == null;
  }
}
