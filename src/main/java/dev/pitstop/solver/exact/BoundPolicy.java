package dev.pitstop.solver.exact;

/**
 * When the search turns to Lagrangian bounds. Tests make it eager, so that small instances meet
 * every rule.
 *
 * @param firstLevel the first level of effort with a bound
 * @param tablePrice a label search adds a table once its labels have cost this share of one
 */
record BoundPolicy(int firstLevel, double tablePrice) {
  static final BoundPolicy USUAL = new BoundPolicy(8, 0.3);
}
