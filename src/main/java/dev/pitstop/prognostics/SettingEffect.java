package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an operating setting, such as a load with a few steps, does to the sensors. Taking it out
 * leaves the wear, which it would otherwise hide.
 *
 * @param setting the column that tells the levels apart
 */
public record SettingEffect(String setting, List<Level> levels) {
  /** At one value of the setting, each sensor becomes (reading − centre) · gain + common. */
  public record Level(double value, List<Double> centres, List<Double> gains, List<Double> common) {
    public Level {
      centres = List.copyOf(centres);
      gains = List.copyOf(gains);
      common = List.copyOf(common);
    }
  }

  private static final int MOST_SETTINGS = 3;
  private static final int MOST_LEVELS = 12;
  private static final int FEWEST_READINGS_A_LEVEL = 10;
  private static final int BUCKETS = 100;
  private static final int WIDEST_LEVEL = 5;

  /** A column that changes less often in a life may be a stage of wear. */
  private static final int FEWEST_SWITCHES_A_UNIT = 4;

  /** A setting must explain this part of the scatter between some sensor's readings. */
  private static final double EXPLAINED = 0.75;

  public SettingEffect {
    levels = List.copyOf(levels);
    if (levels.isEmpty()) {
      throw new InputException("a setting needs at least one level");
    }
  }

  /** The settings that the histories show, each found with those before it taken out. */
  static List<SettingEffect> find(List<Readings> histories) {
    List<SettingEffect> found = new ArrayList<>();
    List<Readings> units = histories;
    while (found.size() < MOST_SETTINGS && units.get(0).sensors().size() > 1) {
      SettingEffect next = strongest(units);
      if (next == null) {
        break;
      }
      found.add(next);
      units = units.stream().map(next::takenOut).toList();
    }
    return found;
  }

  /** Readings with some settings taken out in turn. */
  static Readings takenOut(List<SettingEffect> settings, Readings readings) {
    Readings left = readings;
    for (SettingEffect setting : settings) {
      left = setting.takenOut(left);
    }
    return left;
  }

  private Readings takenOut(Readings readings) {
    int column = readings.sensors().indexOf(setting);
    double[] values = levels.stream().mapToDouble(Level::value).toArray();
    double[][] rows = new double[readings.size()][readings.sensors().size()];
    for (int row = 0; row < rows.length; row++) {
      Level level = levels.get(nearest(values, readings.value(row, column)));
      for (int i = 0; i < rows[row].length; i++) {
        rows[row][i] =
            (readings.value(row, i) - level.centres.get(i)) * level.gains.get(i)
                + level.common.get(i);
      }
    }
    return readings.withValues(rows);
  }

  private static int nearest(double[] values, double value) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = Math.abs(values[i] - value) < Math.abs(values[best] - value) ? i : best;
    }
    return best;
  }

  private static @Nullable SettingEffect strongest(List<Readings> units) {
    SettingEffect best = null;
    double most = 0;
    List<Readings> longest =
        List.of(Collections.max(units, Comparator.comparingInt(Readings::size)));
    for (int column = 0; column < units.get(0).sensors().size(); column++) {
      // One unit rules out most columns, at a fraction of the cost.
      double[] values =
          levelsOf(longest, column).length > 1 ? levelsOf(units, column) : new double[0];
      if (values.length > 1) {
        Grouping grouping = new Grouping(units, column, values);
        double explained = grouping.explained();
        if (explained > most) {
          most = explained;
          best = grouping.effect();
        }
      }
    }
    return best;
  }

  /** The middles of the few narrow clusters that a column's values form; none if they do not. */
  private static double[] levelsOf(List<Readings> units, int column) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Readings unit : units) {
      for (int row = 0; row < unit.size(); row++) {
        double value = unit.value(row, column);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    BitSet filled = new BitSet();
    double width = (high - low) / BUCKETS;
    for (int at = 0; at < units.size() && width > 0; at++) {
      Readings unit = units.get(at);
      for (int row = 0; row < unit.size(); row++) {
        filled.set((int) ((unit.value(row, column) - low) / width));
      }
      if (filled.cardinality() > BUCKETS / 3) {
        return new double[0];
      }
    }
    DoubleStream.Builder middles = DoubleStream.builder();
    int from = filled.nextSetBit(0);
    while (from >= 0) {
      int to = filled.nextClearBit(from);
      if (to - from > WIDEST_LEVEL) {
        return new double[0];
      }
      middles.add(low + width * (from + to) / 2);
      from = filled.nextSetBit(to);
    }
    double[] found = middles.build().toArray();
    return found.length <= MOST_LEVELS ? found : new double[0];
  }

  /** The readings grouped by the level of one column. */
  private static final class Grouping {
    private final List<Readings> units;
    private final int column;
    private final double[] values;
    private final int width;
    private final int[] counts;
    private final double[][] means;
    private final double[][] squares;

    Grouping(List<Readings> units, int column, double[] values) {
      this.units = units;
      this.column = column;
      this.values = values;
      width = units.get(0).sensors().size();
      counts = new int[values.length];
      means = new double[values.length][width];
      squares = new double[values.length][width];
      for (Readings unit : units) {
        for (int row = 0; row < unit.size(); row++) {
          int level = nearest(values, unit.value(row, column));
          double share = 1.0 / ++counts[level];
          for (int i = 0; i < width; i++) {
            double off = unit.value(row, i) - means[level][i];
            means[level][i] += off * share;
            squares[level][i] += off * off * (1 - share);
          }
        }
      }
    }

    /** The sum over the other columns of the part explained; 0 if this is no setting. */
    double explained() {
      if (Arrays.stream(counts).anyMatch(count -> count < FEWEST_READINGS_A_LEVEL)) {
        return 0;
      }
      double[] before = new double[width];
      double[] after = new double[width];
      int switches = 0;
      for (Readings unit : units) {
        int last = nearest(values, unit.value(0, column));
        for (int row = 1; row < unit.size(); row++) {
          int level = nearest(values, unit.value(row, column));
          switches += level == last ? 0 : 1;
          for (int i = 0; i < width; i++) {
            double step = unit.value(row, i) - unit.value(row - 1, i);
            double rest = step - means[level][i] + means[last][i];
            before[i] += step * step;
            after[i] += rest * rest;
          }
          last = level;
        }
      }
      double[] parts =
          IntStream.range(0, width)
              .filter(i -> i != column && after[i] > 0 && after[i] < before[i])
              .mapToDouble(i -> 1 - after[i] / before[i])
              .toArray();
      boolean setting =
          switches >= FEWEST_SWITCHES_A_UNIT * units.size()
              && Arrays.stream(parts).anyMatch(part -> part >= EXPLAINED);
      return setting ? Arrays.stream(parts).sum() : 0;
    }

    /** Brings every level to the mean and the spread of the most frequent one. */
    SettingEffect effect() {
      int usual =
          IntStream.range(0, counts.length)
              .boxed()
              .max(Comparator.comparingInt(level -> counts[level]))
              .orElseThrow();
      List<Level> levels = new ArrayList<>();
      for (int level = 0; level < counts.length; level++) {
        List<Double> gains = new ArrayList<>();
        for (int i = 0; i < width; i++) {
          double ratio = squares[usual][i] / counts[usual] * counts[level] / squares[level][i];
          gains.add(i != column && Double.isFinite(ratio) ? Math.sqrt(ratio) : 0);
        }
        levels.add(
            new Level(
                means[level][column],
                Arrays.stream(means[level]).boxed().toList(),
                gains,
                Arrays.stream(means[usual]).boxed().toList()));
      }
      return new SettingEffect(units.get(0).sensors().get(column), levels);
    }
  }
}
