package dev.pitstop.generate;

import static dev.pitstop.generate.MedianLagrangianBound.CLOSED;
import static dev.pitstop.generate.MedianLagrangianBound.FREE;
import static dev.pitstop.generate.MedianLagrangianBound.OPEN;

import dev.pitstop.problem.Network;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Branch and bound on which sites open, with {@link MedianLagrangianBound} raised by subgradient
 * steps.
 */
final class MedianBranchAndBound {
  private static final class Branch {
    final byte[] state;
    final double[] multipliers;

    Branch(byte[] state, double[] multipliers) {
      this.state = state;
      this.multipliers = multipliers;
    }
  }

  private final MedianSwaps best;
  private final MedianLagrangianBound bound;
  private final int size;
  private final int count;
  private final long budget;
  private final Deque<Branch> open = new ArrayDeque<>();

  MedianBranchAndBound(Network network, MedianSwaps best, long budget) {
    this.best = best;
    this.size = network.size() - 1;
    this.count = best.sites().length;
    this.bound = new MedianLagrangianBound(network, count);
    this.budget = budget;
  }

  /** Improves the best choice until it is proven best (true) or the budget is spent (false). */
  boolean prove(int[] kept) {
    byte[] state = new byte[size];
    for (int site : kept) {
      state[site] = OPEN;
    }
    explore(new Branch(state, new double[size]), 30);
    while (!open.isEmpty() && bound.steps < budget) {
      explore(open.pop(), 8);
    }
    return open.isEmpty();
  }

  /** Totals are whole ticks, so a bound above the best total less one leaves nothing better. */
  private boolean rulesOut(double value) {
    return value - bound.margin > (double) (best.total() - 1);
  }

  private void explore(Branch branch, int patience) {
    byte[] state = branch.state;
    double[] multipliers = branch.multipliers.clone();
    double[] bestMultipliers = branch.multipliers;
    double highest = Double.NEGATIVE_INFINITY;
    double[] direction = new double[size];
    double[] openness = new double[size];
    double stepSize = 1;
    for (int idle = 0, round = 0;
        stepSize > 0.01 && round < 60 * patience && bound.steps < budget;
        round++) {
      bound.evaluate(state, multipliers);
      if (isSettled(state)) {
        return;
      }
      if (bound.value > highest + bound.margin) {
        highest = bound.value;
        bestMultipliers = multipliers.clone();
        idle = 0;
      } else if (++idle == patience) {
        stepSize /= 2;
        idle = 0;
      }
      for (int site = 0; site < size; site++) {
        openness[site] *= 0.95;
      }
      for (int site : bound.choice()) {
        openness[site] += 0.05;
      }
      step(multipliers, direction, stepSize);
    }
    bound.evaluate(state, bestMultipliers);
    best.improve(bound.choice());
    bound.steps += 4L * size * size;
    if (!isSettled(state)) {
      split(state, bestMultipliers, openness);
    }
  }

  private void step(double[] multipliers, double[] direction, double stepSize) {
    double[] subgradient = bound.subgradient(multipliers);
    double norm = 0;
    for (int client = 0; client < size; client++) {
      // Keeping part of the last direction damps the zigzag of plain subgradients.
      direction[client] = subgradient[client] + 0.6 * direction[client];
      norm += direction[client] * direction[client];
    }
    double length = stepSize * Math.max(0, (double) best.total() - bound.value) / Math.max(1, norm);
    for (int client = 0; client < size; client++) {
      multipliers[client] = Math.max(0, multipliers[client] + length * direction[client]);
    }
  }

  /** Fixes what the bound just evaluated allows, and says whether the branch is finished. */
  private boolean isSettled(byte[] state) {
    int[] ranked = bound.ranked;
    best.offer(bound.choice());
    if (ranked.length == count || state[ranked[count - 1]] == OPEN || rulesOut(bound.value)) {
      return true;
    }
    // Forcing a site in displaces the last chosen one, and forcing one out admits the next best.
    // Where the bound after that exchange rules out a better choice, the site stays as it is.
    double last = bound.worth[ranked[count - 1]];
    double next = bound.worth[ranked[count]];
    boolean anyFree = false;
    for (int rank = 0; rank < ranked.length; rank++) {
      int site = ranked[rank];
      double rise = rank < count ? bound.worth[site] - next : last - bound.worth[site];
      if (state[site] == FREE && rulesOut(bound.value + rise)) {
        state[site] = rank < count ? OPEN : CLOSED;
      }
      anyFree |= state[site] == FREE;
    }
    return !anyFree;
  }

  /** Branches on the site about which the relaxed choices were least sure. */
  private void split(byte[] state, double[] multipliers, double[] openness) {
    int pick = -1;
    for (int site = 0; site < size; site++) {
      if (state[site] == FREE
          && (pick < 0 || Math.abs(openness[site] - 0.5) < Math.abs(openness[pick] - 0.5))) {
        pick = site;
      }
    }
    for (byte side : new byte[] {CLOSED, OPEN}) {
      byte[] child = state.clone();
      child[pick] = side;
      open.push(new Branch(child, multipliers));
    }
  }
}
