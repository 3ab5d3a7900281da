package dev.pitstop.report;

import dev.pitstop.report.table.Cell;
import dev.pitstop.text.NumberText;

/** The figures of a run as people read them, rounded so that each stays true. */
final class RunCells {
  static final String ROUNDING =
      "Gap: (z - LB) / z. z, UB and the gap are rounded up. LB is rounded down, unless it is exactly z.";
  static final String ESTIMATES = "~ marks an estimate from heuristic routes, which is no bound.";

  private RunCells() {}

  static Cell size(RunEntry entry) {
    int customers = entry.result().subject().customers();
    return customers == 0
        ? Cell.text("-")
        : Cell.text(customers + "/" + entry.result().subject().capableNodes());
  }

  static Cell z(RunEntry entry) {
    return Cell.number(entry.bounds().z(), z -> NumberText.up(z, decimals(entry)));
  }

  static Cell upper(RunEntry entry) {
    return Cell.number(entry.bounds().upperBound(), bound -> NumberText.up(bound, decimals(entry)));
  }

  /** A bound that is exactly z reads as z does, so two equal figures always mean a gap of 0. */
  static Cell lower(RunEntry entry) {
    Double lower = entry.bounds().lowerBound();
    if (lower != null && lower.equals(entry.bounds().z())) {
      return z(entry);
    }
    return Cell.number(lower, bound -> NumberText.down(bound, decimals(entry)));
  }

  static Cell estimate(RunEntry entry) {
    return Cell.number(
        entry.bounds().estimatedLowerBound(), value -> "~" + NumberText.up(value, decimals(entry)));
  }

  static Cell gap(RunEntry entry) {
    return Cell.number(entry.bounds().gap(), NumberText::gap);
  }

  /** The gap, or the word that matters more than it. */
  static Cell outcome(RunEntry entry) {
    if (entry.run().failed()) {
      return Cell.text("FAILED").strongIf(true);
    }
    if (entry.run().infeasible()) {
      return Cell.text("infeas.");
    }
    return entry.broke() ? Cell.text("error") : gap(entry);
  }

  static Cell seconds(RunEntry entry) {
    return Cell.number(entry.seconds(), NumberText::seconds);
  }

  /** Two, or as many as give the instance's costs four digits. */
  private static int decimals(RunEntry entry) {
    Double best = entry.run().bestKnown();
    Double scale = best != null ? best : entry.bounds().lowerBound();
    return scale == null || scale <= 0 ? 2 : Math.max(2, 3 - (int) Math.floor(Math.log10(scale)));
  }
}
