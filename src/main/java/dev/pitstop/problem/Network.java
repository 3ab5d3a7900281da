package dev.pitstop.problem;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Travel times and time windows, in ticks on the input's own clock. Node 0 is the depot. Solvers
 * read the windows from {@link Instance}, which counts them from the departure.
 */
public final class Network {
  /** The most nodes that a network may have, the depot included. */
  public static final int MAX_NODES = 5001;

  /** The greatest travel time, opening time, stop duration or curve time, in ticks. */
  public static final long MAX_TICKS = 1_000_000_000_000_000L;

  /** The closing time of a window that never closes. Three of it still add up in a long. */
  public static final long NEVER = 1L << 61;

  private final TimeScale scale;
  private final long[][] travel;
  private final long[] opens;
  private final long[] closes;
  private final List<String> names;
  private final @Nullable Coordinates coordinates;
  private final @Nullable ChronoUnit clockUnit;

  /** A network whose nodes have no names. */
  public Network(TimeScale scale, long[][] travel, long[] opens, long[] closes) {
    this(scale, travel, opens, closes, List.of());
  }

  /**
   * Copies and checks its arguments. The diagonal of {@code travel} is ignored.
   *
   * @param names one per node, or none
   */
  public Network(
      TimeScale scale, long[][] travel, long[] opens, long[] closes, List<String> names) {
    int size = travel.length;
    if (size < 2 || size > MAX_NODES) {
      throw new InputException(
          "a network has 2 to " + MAX_NODES + " nodes, the depot included, not " + size);
    }
    if (opens.length != size || closes.length != size) {
      throw new InputException(size + " nodes need " + size + " time windows");
    }
    if (!names.isEmpty() && names.size() != size) {
      throw new InputException(size + " nodes need " + size + " names, not " + names.size());
    }
    this.scale = scale;
    this.travel = new long[size][];
    this.opens = opens.clone();
    this.closes = closes.clone();
    this.names = List.copyOf(names);
    this.coordinates = null;
    this.clockUnit = null;
    for (int node = 0; node < size; node++) {
      this.travel[node] = checkedRow(travel[node], node);
      if (!isTime(opens[node])) {
        throw outOfRange("the opening time of node " + node, opens[node], scale);
      }
      if (closes[node] < opens[node]) {
        throw new InputException(
            "the window of node %s closes at %s, before it opens at %s"
                .formatted(node, scale.format(closes[node]), scale.format(opens[node])));
      }
      this.closes[node] = Math.min(closes[node], NEVER);
    }
  }

  private Network(
      Network other, @Nullable Coordinates coordinates, @Nullable ChronoUnit clockUnit) {
    this.scale = other.scale;
    this.travel = other.travel;
    this.opens = other.opens;
    this.closes = other.closes;
    this.names = other.names;
    this.coordinates = coordinates;
    this.clockUnit = clockUnit;
  }

  /** The same network with these coordinates, or with none. The travel times do not change. */
  public Network withCoordinates(@Nullable Coordinates points) {
    if (points != null && points.size() != size()) {
      throw new InputException(size() + " nodes need " + size() + " points, not " + points.size());
    }
    return new Network(this, points, clockUnit);
  }

  /**
   * The same network, with windows that are shown as clock times.
   *
   * @param unit seconds, minutes or hours: what the times count from midnight; null for plain
   *     numbers
   */
  public Network withClockUnit(@Nullable ChronoUnit unit) {
    if (unit != null
        && !List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS).contains(unit)) {
      throw new InputException("clock times count seconds, minutes or hours, not " + unit);
    }
    return new Network(this, coordinates, unit);
  }

  private long[] checkedRow(long[] given, int from) {
    if (given.length != size()) {
      throw new InputException(
          "row " + from + " has " + given.length + " travel times; it needs " + size());
    }
    long[] row = given.clone();
    row[from] = 0;
    for (int to = 0; to < row.length; to++) {
      if (!isTime(row[to])) {
        throw outOfRange("the travel time from " + from + " to " + to, row[to], scale);
      }
    }
    return row;
  }

  static boolean isTime(long ticks) {
    return ticks >= 0 && ticks <= MAX_TICKS;
  }

  static InputException outOfRange(String what, long ticks, TimeScale scale) {
    return new InputException(
        what + " is " + scale.format(ticks) + "; it must be from 0 to " + scale.format(MAX_TICKS));
  }

  public TimeScale scale() {
    return scale;
  }

  /** The number of nodes, the depot included. */
  public int size() {
    return travel.length;
  }

  /** From the start of service at one node to the arrival at the next (the paper's d). */
  public long travel(int from, int to) {
    return travel[from][to];
  }

  public long opens(int node) {
    return opens[node];
  }

  public long closes(int node) {
    return closes[node];
  }

  /** One name per node, or none when the input gave none. */
  public List<String> names() {
    return names;
  }

  /** Where the nodes lie, or null when the input did not say. */
  public @Nullable Coordinates coordinates() {
    return coordinates;
  }

  /** What the times count from midnight, or null when they are not clock times. */
  public @Nullable ChronoUnit clockUnit() {
    return clockUnit;
  }
}
