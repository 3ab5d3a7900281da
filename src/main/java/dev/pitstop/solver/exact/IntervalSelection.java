package dev.pitstop.solver.exact;

import dev.pitstop.problem.Rational;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which interval is attempted next, and at what level of effort. */
final class IntervalSelection {
  /** The plain searches that are always worth a try. */
  private static final int CHEAP_LEVELS = 2;

  /** Plain searches may cost as much as so many first Lagrangian bounds before those take over. */
  private static final int BOUNDS_OF_WORK = 3;

  /** With arc costs they have no insertion rule, and the deadlines say little about the budget. */
  private static final double BOUNDS_OF_WORK_WITH_COSTS = 0.1;

  /** Where the windows alone leave less of a gap, waiting decides, and plain searches do better. */
  private static final double WIDE_GAP = 0.02;

  /** The levels by which the weakest interval may be ahead of the others. */
  private static final int MAX_LEAD = 1;

  private final int boundLevel;
  private final double patience;
  private long work;

  IntervalSelection(int nodes, boolean hasArcCosts, BoundPolicy policy) {
    boundLevel = policy.firstLevel();
    patience =
        (hasArcCosts ? BOUNDS_OF_WORK_WITH_COSTS : BOUNDS_OF_WORK)
            * FeasibilitySearch.firstBudget(nodes)
            / LabelBounds.ENTRIES_PER_LABEL;
  }

  /**
   * The interval with the weakest bound, since that is the bound of the run. But none gets far
   * ahead of the others in effort, as they may hold a better plan that would make it easier.
   */
  @Nullable StopInterval choose(List<StopInterval> intervals, int memoryShares) {
    List<StopInterval> free =
        intervals.stream().filter(open -> memoryShares < open.outOfRoomAt && !open.busy).toList();
    int least = free.stream().mapToInt(open -> open.level).min().orElse(0);
    int highest = (double) work > patience ? Math.max(least, boundLevel) + MAX_LEAD : least;
    return free.stream()
        .filter(open -> open.level <= highest)
        .min(Comparator.comparing(open -> open.bound))
        .orElse(null);
  }

  /** The level of an attempt that starts now. It skips plain searches that look hopeless. */
  int start(StopInterval interval, @Nullable Rational best) {
    boolean wideGap = best == null || interval.bound.toDouble() < (1 - WIDE_GAP) * best.toDouble();
    if (interval.level >= CHEAP_LEVELS
        && (interval.state.needsBound() || (wideGap && (double) work > patience))) {
      interval.level = Math.max(interval.level, boundLevel);
    }
    return interval.level++;
  }

  /** Takes in how an attempt ended, and its work in labels. */
  void finish(StopInterval interval, int level, FeasibilityAnswer answer, long labels) {
    work += labels;
    if (answer.route != null) {
      // The interval is asked again, now with a lower target or split around this route.
      interval.answeredLate = level >= CHEAP_LEVELS;
      interval.level =
          level >= boundLevel ? Math.max(boundLevel, level - 1) : Math.max(0, level - 2);
    } else {
      interval.failures += level >= boundLevel ? 1 : 0;
    }
  }

  /** The cheaper attempts that have failed on a whole interval seldom close a part of it. */
  int firstLevelOfPart(StopInterval whole) {
    return whole.level > boundLevel + 1 ? boundLevel + 1 : 0;
  }
}
