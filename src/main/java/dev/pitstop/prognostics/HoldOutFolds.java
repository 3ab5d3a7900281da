package dev.pitstop.prognostics;

import java.util.List;
import java.util.stream.IntStream;

/** Holds units out one at a time, or in groups where that would take too long. */
public final class HoldOutFolds {
  /** The largest fleet whose units are held out singly. */
  private static final int MOST_SINGLE = 100;

  private static final int GROUPS = 10;

  private HoldOutFolds() {}

  /** How many folds a fleet has. Unit i is held out in fold i modulo this number. */
  public static int count(int units) {
    return units <= MOST_SINGLE ? units : GROUPS;
  }

  /** The units that a fold learns from. */
  static <T> List<T> training(List<T> units, int fold) {
    int folds = count(units.size());
    return IntStream.range(0, units.size())
        .filter(i -> i % folds != fold)
        .mapToObj(units::get)
        .toList();
  }
}
