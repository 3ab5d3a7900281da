package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a worn part was replaced while the clock ran on: wear that had built up is gone in
 * one step, and does not come straight back.
 */
final class Renewals {
  /** The step is at least this part of the way from new to failed. */
  private static final double LEAST_DROP = 0.25;

  /** It takes back at least this part of the wear so far; a battery's recovery takes back less. */
  private static final double UNDONE = 0.7;

  /** The last fifth of the old part's readings show this part of that wear; a burst does not. */
  private static final double SUSTAINED = 0.4;

  /** The old part was seen to wear by this part of the step; a signal that settles was not. */
  private static final double LEAST_WEAR = 0.25;

  private static final double SCATTERS = 10;
  private static final int READINGS_AFTER = 3;

  private Renewals() {}

  /**
   * The rows at which a new part starts.
   *
   * @param span how far the signal moves in a life
   */
  static List<Integer> find(SignalPath track, SignalDirection direction, double span) {
    List<Integer> starts = new ArrayList<>();
    if (track.size() < 3) {
      return starts;
    }
    double least =
        Math.max(LEAST_DROP * Math.max(span, track.steadyRange()), SCATTERS * track.scatter());
    int start = 0;
    for (int row = 2; row < track.size(); row++) {
      double drop = direction.gain(track.signal(row), track.signal(row - 1));
      if (row >= start + 2 && drop > least && isRenewal(track, direction, start, row, drop)) {
        starts.add(row);
        start = row;
      }
    }
    return starts;
  }

  private static boolean isRenewal(
      SignalPath track, SignalDirection direction, int start, int row, double drop) {
    // Where readings are dense, medians stand for the levels, so that noise cannot pass for a step.
    int few =
        Math.max(1, Math.min((row - start) / 2, Math.max(row - start, track.size() / 2) / 20));
    double fresh = track.median(start, start + few);
    double worn = track.median(row - few, row);
    double renewed = track.median(row, Math.min(track.size(), row + 2 * few - 1));
    double wear = direction.gain(fresh, worn);
    int late = row - Math.max(2, (row - start) / 5);
    double sustained = direction.gain(renewed, track.median(late, row));
    double before = direction.gain(renewed, track.signal(row - 2));
    double back =
        direction.gain(renewed, track.median(row, Math.min(track.size(), row + READINGS_AFTER)));
    double fall = direction.gain(renewed, worn);
    return wear > LEAST_WEAR * drop
        && Math.min(drop, fall) >= UNDONE * Math.max(wear, drop)
        && Math.min(sustained, before) >= SUSTAINED * drop
        && back < UNDONE * drop;
  }

  /** The life of each part, with its age counted from its first reading. */
  static List<Readings> parts(Readings unit, List<Integer> starts) {
    List<Readings> parts = new ArrayList<>();
    for (int part = 0; part <= starts.size(); part++) {
      int from = part == 0 ? 0 : starts.get(part - 1);
      int to = part == starts.size() ? unit.size() : starts.get(part);
      Readings life = unit.rows(row -> row >= from && row < to);
      parts.add(part == 0 ? life : life.retimed(life.time(0), 1));
    }
    return parts;
  }
}
