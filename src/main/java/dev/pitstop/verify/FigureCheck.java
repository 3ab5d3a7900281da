package dev.pitstop.verify;

import dev.pitstop.problem.Rational;
import dev.pitstop.verify.Violation.Kind;
import java.math.BigDecimal;

/** Holds z, the bounds, the gap and the status against a feasible plan and each other. */
final class FigureCheck {
  private final Claim claim;
  private final Remarks remarks;
  private final Rational z;

  /** The z that the other figures were derived from: the claimed one, where that is rounded. */
  private Rational writtenZ;

  /** What rounding z and the bound can do to the gap. */
  private Rational gapSlack = Rational.ZERO;

  private FigureCheck(Claim claim, Rational z, Remarks remarks) {
    this.claim = claim;
    this.remarks = remarks;
    this.z = z;
    this.writtenZ = z;
  }

  /**
   * Adds what is wrong to the remarks.
   *
   * @param cheapest the least cost of the same route, with any stop
   */
  static void check(Claim claim, Verdict.Price price, Rational cheapest, Remarks remarks) {
    FigureCheck check = new FigureCheck(claim, price.z(), remarks);
    check.cost(price);
    check.upperBound();
    check.lowerBound(cheapest);
    check.gap(cheapest);
    check.optimality(cheapest);
  }

  private void cost(Verdict.Price price) {
    BigDecimal claimed = claim.z();
    if (claimed == null || Figures.same(claimed, z)) {
      return;
    }
    if (Figures.standsForCost(claimed, z)) {
      remarks.note("the claimed z {} is the plan's cost {}, rounded", claimed, z);
      writtenZ = Rational.of(claimed);
      gapSlack = Figures.halfUnit(claimed).times(2).over(z);
    } else {
      remarks.fail(
          Kind.Z,
          "z: claimed {}, but the plan costs {} (travel {} + maintenance {})",
          claimed,
          z,
          price.travel(),
          price.maintenance());
    }
  }

  private void upperBound() {
    BigDecimal upper = claim.upperBound();
    if (upper != null && Rational.of(upper).compareTo(z) < 0 && !Figures.standsFor(upper, z)) {
      remarks.fail(Kind.UPPER_BOUND, "upperBound: claimed {}, but the plan costs {}", upper, z);
    }
  }

  private void lowerBound(Rational cheapest) {
    BigDecimal lower = claim.lowerBound();
    if (lower == null || !Figures.above(lower, cheapest)) {
      return;
    }
    // A bound passes as rounded up only beside a z that is rounded up too.
    boolean rounded = writtenZ.compareTo(z) > 0 && Figures.standsFor(lower, cheapest);
    if (rounded && !Figures.above(lower, writtenZ)) {
      remarks.note("the lower bound {} is rounded up; a plan costs {}", lower, cheapest);
    } else if (Figures.above(lower, z)) {
      remarks.fail(Kind.LOWER_BOUND, "lowerBound: claimed {}, above the plan's cost {}", lower, z);
    } else {
      remarks.fail(
          Kind.LOWER_BOUND,
          "lowerBound: claimed {}, but the same route can cost {}",
          lower,
          cheapest);
    }
  }

  private void gap(Rational cheapest) {
    BigDecimal gap = claim.gap();
    if (gap == null) {
      return;
    }
    BigDecimal lower = claim.lowerBound();
    Rational derived = lower == null ? Figures.gap(z, cheapest) : writtenGap(lower);
    if (Figures.standsForGap(gap, derived, gapSlack)) {
      return;
    }
    if (lower != null) {
      boolean percent = Figures.standsForGap(gap.movePointLeft(2), derived, gapSlack);
      remarks.fail(
          Kind.GAP,
          "gap: claimed {}, but (z - lowerBound) / z is {}{}",
          gap,
          derived,
          percent ? "; the gap is a fraction, not a percentage" : "");
    } else if (Rational.of(gap).compareTo(derived) < 0) {
      remarks.fail(Kind.GAP, "gap: claimed {}, but it is at least {}", gap, derived);
    }
  }

  private void optimality(Rational cheapest) {
    BigDecimal lower = claim.lowerBound();
    BigDecimal gap = claim.gap();
    if (!claim.saysOptimal()) {
      if (cheapest.compareTo(z) < 0) {
        remarks.note("with the best stop and start, the same route costs {}", cheapest);
      }
    } else if (open(Figures.gap(z, cheapest))) {
      remarks.fail(
          Kind.STATUS, "status: OPTIMAL at {}, but the same route can cost {}", z, cheapest);
    } else if (lower != null && leavesOpen(lower)) {
      remarks.fail(
          Kind.STATUS,
          "status: OPTIMAL, but the lower bound {} leaves a gap of {}, above 1e-6",
          lower,
          writtenGap(lower));
    } else if (lower == null && gap != null && open(Rational.of(gap))) {
      remarks.fail(Kind.STATUS, "status: OPTIMAL, but the gap {} is above 1e-6", gap);
    }
  }

  /** A table gives an optimum as z rounded up, and as a bound rounded down. */
  private boolean leavesOpen(BigDecimal lower) {
    if (!open(writtenGap(lower).min(Figures.gap(z, Rational.of(lower))))) {
      return false;
    }
    boolean rounded = writtenZ.compareTo(z) > 0 && Figures.roundedDown(lower, z);
    if (rounded) {
      remarks.note("the lower bound {} is read as {}, rounded down", lower, z);
    }
    return !rounded;
  }

  private Rational writtenGap(BigDecimal lower) {
    return Figures.gap(writtenZ, Rational.of(lower));
  }

  private static boolean open(Rational gap) {
    return gap.compareTo(Figures.OPTIMAL_GAP) > 0;
  }
}
