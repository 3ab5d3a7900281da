package dev.pitstop.solver.bounds;

/**
 * Multipliers in whole parts of a step, as a certificate states them, by the node numbers of the
 * instance. An arc earns the multiplier of the customer that it enters, and that of each cut that
 * it enters. A route enters each customer once and each cut at least once, so it earns at least the
 * sum of all multipliers. Nobody writes to the arrays.
 */
public final class IntegerDuals {
  /** A step has this many parts. */
  public static final int PARTS = 256;

  /** No multiplier is further from 0, and no sum of the cuts' multipliers is greater. */
  static final int MAX_MULTIPLIER = 1 << 26;

  /** The ticks in a step. */
  public final long step;

  /** By node; 0 at both ends of the route. */
  public final int[] customers;

  /** Sets of customers. */
  public final int[][] cuts;

  /** By cut; never negative. */
  public final int[] cutMultipliers;

  /** By node, the customers that an ng-route remembers there; all empty for Held–Karp. */
  public final int[][] ngSets;

  IntegerDuals(long step, int[] customers, int[][] cuts, int[] cutMultipliers, int[][] ngSets) {
    this.step = step;
    this.customers = customers;
    this.cuts = cuts;
    this.cutMultipliers = cutMultipliers;
    this.ngSets = ngSets;
  }

  /** Any multiplier gives a valid bound, so rounding and clamping lose only strength. */
  static int parts(double ticks, long step) {
    long parts = Math.round(ticks * PARTS / (double) step);
    return (int) Math.max(-MAX_MULTIPLIER, Math.min(MAX_MULTIPLIER, parts));
  }
}
