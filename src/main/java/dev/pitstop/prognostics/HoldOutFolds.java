package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.List;

/** Holds units out one at a time, or in groups where that would take too long. */
final class HoldOutFolds {
  /** The largest fleet whose units are held out singly. */
  private static final int MOST_SINGLE = 100;

  private static final int GROUPS = 10;

  /** Over all folds. Beyond this, single units take many seconds and change the figures little. */
  private static final long MOST_VALUES_FITTED = 5_000_000;

  private HoldOutFolds() {}

  /** How many folds a fleet has. Unit i is held out in fold i modulo this number. */
  static int count(int units) {
    return units <= MOST_SINGLE ? units : GROUPS;
  }

  /** The same for the whole fit, whose time also grows with the number of values. */
  static int count(List<Readings> histories) {
    long values =
        histories.stream().mapToLong(unit -> (long) unit.size() * unit.sensors().size()).sum();
    return values * histories.size() <= MOST_VALUES_FITTED
        ? count(histories.size())
        : Math.min(GROUPS, histories.size());
  }

  /** The units that one of some folds learns from. */
  static <T> List<T> training(List<T> units, int fold, int folds) {
    List<T> kept = new ArrayList<>(units.size());
    for (int i = 0; i < units.size(); i++) {
      if (i % folds != fold) {
        kept.add(units.get(i));
      }
    }
    return kept;
  }
}
