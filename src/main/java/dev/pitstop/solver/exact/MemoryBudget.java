package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.preprocess.NodeSets;
import dev.pitstop.solver.preprocess.ShortestTimes;

/**
 * How much memory one attempt may take.
 *
 * @param maxWidth the widest beam
 * @param maxTableEntries the largest {@link CompletionBounds}
 */
record MemoryBudget(int maxWidth, double maxTableEntries) {
  /** Large arrays live in the old generation, which is about two thirds of the heap. */
  private static final double HEAP_SHARE = 0.6;

  private static final int MAX_WIDTH = 1 << 25;
  private static final double MAX_TABLE_ENTRIES = 6e8;

  static MemoryBudget of(Run run, int shares) {
    Instance instance = run.instance();
    double bytes =
        Math.min(
            (double) run.settings().memoryLimit(),
            HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    double each = Math.max(0, bytes - (double) ShortestTimes.bytes(instance)) / shares;
    double width =
        0.7
            * each
            / (double) BeamSearch.bytesPerWidth(instance.size() + 1, instance.arcCosts() != null);
    int indexable =
        Integer.MAX_VALUE / (4 * BeamSearch.OVERFLOW * NodeSets.words(instance.size() + 1));
    return new MemoryBudget(
        (int) Math.min(Math.min(MAX_WIDTH, indexable), width),
        Math.min(MAX_TABLE_ENTRIES, 0.3 * each / Integer.BYTES));
  }

  boolean fits() {
    return maxWidth > 0;
  }
}
