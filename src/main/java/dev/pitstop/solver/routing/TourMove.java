package dev.pitstop.solver.routing;

/** The best move seen in a scan: a reversal, or a swap of two adjacent blocks. */
final class TourMove {
  /** By how much it lowers the objective. */
  double gain;

  int first;

  /** Where the right block begins; {@link #first} for a reversal. */
  int middle;

  int last;
  private boolean reverseLeft;
  private boolean reverseRight;

  /** Forgets the move; only one that gains more than a threshold will be kept. */
  void clear(double threshold) {
    gain = threshold;
    first = 0;
  }

  boolean found() {
    return first > 0;
  }

  void offerReversal(double saving, int from, int to) {
    offerSwap(saving, from, from, to, false, true);
  }

  void offerSwap(double saving, int from, int split, int to, boolean left, boolean right) {
    if (saving > gain) {
      gain = saving;
      first = from;
      middle = split;
      last = to;
      reverseLeft = left;
      reverseRight = right;
    }
  }

  void apply(WorkingTour tour) {
    tour.swap(first, middle, last, reverseLeft, reverseRight);
  }
}
