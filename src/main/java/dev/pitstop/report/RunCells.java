package dev.pitstop.report;

import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Figures;

/** The figures of a run as people read them, rounded so that each stays true. */
final class RunCells {
  static final String ROUNDING =
      "Gap: (z - LB) / z. z, UB and the gap are rounded up. LB is rounded down, unless it is exactly z.";
  static final String ESTIMATES = "~ marks an estimate from heuristic routes, which is no bound.";

  private RunCells() {}

  static Cell size(Entry entry) {
    int customers = entry.result().subject().customers();
    return customers == 0
        ? Cell.text("-")
        : Cell.text(customers + "/" + entry.result().subject().capableNodes());
  }

  static Cell z(Entry entry) {
    return Cell.number(entry.bounds().z(), z -> Figures.up(z, decimals(entry)));
  }

  static Cell upper(Entry entry) {
    return Cell.number(entry.bounds().upperBound(), bound -> Figures.up(bound, decimals(entry)));
  }

  /** A bound that is exactly z reads as z does, so two equal figures always mean a gap of 0. */
  static Cell lower(Entry entry) {
    Double lower = entry.bounds().lowerBound();
    if (lower != null && lower.equals(entry.bounds().z())) {
      return z(entry);
    }
    return Cell.number(lower, bound -> Figures.down(bound, decimals(entry)));
  }

  static Cell estimate(Entry entry) {
    return Cell.number(
        entry.bounds().estimatedLowerBound(), value -> "~" + Figures.up(value, decimals(entry)));
  }

  static Cell gap(Entry entry) {
    return Cell.number(entry.bounds().gap(), Figures::gap);
  }

  /** The gap, or the word that matters more than it. */
  static Cell outcome(Entry entry) {
    if (entry.run().failed()) {
      return Cell.text("FAILED").strongIf(true);
    }
    if (entry.run().infeasible()) {
      return Cell.text("infeas.");
    }
    return entry.broke() ? Cell.text("error") : gap(entry);
  }

  static Cell seconds(Entry entry) {
    return Cell.number(entry.seconds(), Figures::seconds);
  }

  /** Two, or as many as give the instance's costs four digits. */
  private static int decimals(Entry entry) {
    Double best = entry.run().bestKnown();
    Double scale = best != null ? best : entry.bounds().lowerBound();
    return scale == null || scale <= 0 ? 2 : Math.max(2, 3 - (int) Math.floor(Math.log10(scale)));
  }
}
