package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.ThreadTeam;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lists the moves of a layer in batches, and hands these on in order. With helpers, a round of
 * batches is filled while the round before it is handed on.
 */
final class MovePipeline {
  /** A limit that has fallen since a batch was filled wastes work, so alone they are short. */
  private static final int LABELS_ALONE = 8;

  private static final int BATCHES_PER_ROUND = 16;

  /** Takes the batches. One thread at a time calls it, though not always the same. */
  interface Receiver {
    /** The greatest excess that it still wants. This must not rise within a layer. */
    long maxExcess();

    /** Returns whether to go on. */
    boolean take(MoveBatch batch);
  }

  private final ThreadTeam team;
  private final Supplier<MoveBatch> newBatch;
  private final int labelsPerBatch;
  private final MoveBatch own;
  private List<MoveBatch> filling = new ArrayList<>();
  private List<MoveBatch> filled = new ArrayList<>();
  private boolean stopped;

  MovePipeline(ThreadTeam team, int labelsPerBatch, Supplier<MoveBatch> newBatch) {
    this.team = team;
    this.labelsPerBatch = labelsPerBatch;
    this.newBatch = newBatch;
    own = newBatch.get();
  }

  /** Returns false if the receiver has stopped it. */
  boolean run(LabelLayer layer, Receiver receiver) {
    int next = 0;
    while (next < layer.count && !stopped) {
      if (layer.count - next >= 2 * labelsPerBatch && team.hasHelpers()) {
        next = runShared(layer, next, receiver);
      } else {
        own.fill(layer, next, Math.min(LABELS_ALONE, labelsPerBatch), receiver.maxExcess());
        stopped = !receiver.take(own);
        next = own.to;
      }
    }
    return !stopped;
  }

  /** Goes on from a label while there are helpers, and returns the first that is left. */
  private int runShared(LabelLayer layer, int first, Receiver receiver) {
    int next = first;
    int ready = 0;
    do {
      int left = (layer.count - next + labelsPerBatch - 1) / labelsPerBatch;
      int batches = ready == 0 || team.hasHelpers() ? Math.min(BATCHES_PER_ROUND, left) : 0;
      round(layer, next, batches, ready, receiver);
      next = Math.min(layer.count, next + batches * labelsPerBatch);
      ready = batches;
    } while (ready > 0 && !stopped);
    return next;
  }

  private void round(LabelLayer layer, int first, int batches, int ready, Receiver receiver) {
    while (filling.size() < batches) {
      filling.add(newBatch.get());
    }
    long limit = receiver.maxExcess();
    team.forEach(
        1 + batches,
        1,
        part -> {
          if (part == 0) {
            stopped = !filled.subList(0, ready).stream().allMatch(receiver::take);
          } else {
            filling
                .get(part - 1)
                .fill(layer, first + (part - 1) * labelsPerBatch, labelsPerBatch, limit);
          }
        });
    List<MoveBatch> spare = filled;
    filled = filling;
    filling = spare;
  }
}
