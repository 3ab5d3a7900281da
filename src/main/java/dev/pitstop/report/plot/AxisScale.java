package dev.pitstop.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to its data: its two ends, and ticks at round values. */
record AxisScale(boolean logarithmic, double low, double high, List<Tick> ticks) {
  private static final double MARGIN = 0.04;

  /** Keeps the width of any range finite. */
  private static final double HUGE = 1e150;

  record Tick(double value, String label) {}

  /** Fits an axis that is {@code pixels} long, and stands upright or not. */
  static AxisScale fit(Axis axis, DoubleStream values, double pixels, boolean upright) {
    boolean log = axis.kind() == Axis.Kind.LOG;
    DoubleSummaryStatistics data =
        DoubleStream.concat(values, DoubleStream.of(axis.min(), axis.max()))
            .filter(value -> Math.abs(value) < HUGE && (!log || value > 1 / HUGE))
            .map(value -> log ? Math.log10(value) : value)
            .summaryStatistics();
    double least = data.getCount() == 0 ? 0 : data.getMin();
    double most = data.getCount() == 0 ? 1 : data.getMax();
    boolean flat = most - least <= 1e-9 * Math.max(Math.abs(most), 1 / HUGE);
    double margin = flat ? (log || most == 0 ? 1 : Math.abs(most) / 100) : MARGIN * (most - least);
    double low =
        end(axis.min(), log, least >= 0 && !log ? Math.max(0, least - margin) : least - margin);
    double high = end(axis.max(), log, most + margin);
    if (high - low <= 1e-10 * Math.abs(low)) {
      high = low + Math.max(margin, Math.abs(low) / 100);
    }
    int room = Math.max(2, (int) (pixels / (upright ? 36 : 62)));
    List<Tick> ticks =
        switch (axis.kind()) {
          case LINEAR -> linear(low, high, room);
          case LOG -> powers(low, high, room);
          case CATEGORIES -> named(axis.categories(), pixels, upright);
        };
    return new AxisScale(log, low, high, ticks);
  }

  private static double end(double given, boolean log, double fitted) {
    double value = log ? Math.log10(given) : given;
    return Math.abs(value) < HUGE ? value : fitted;
  }

  /** Where a value lies: 0 at the low end, and 1 at the high one. */
  double share(double value) {
    double placed = logarithmic ? (value > 0 ? Math.log10(value) : low) : value;
    return (placed - low) / (high - low);
  }

  private static List<Tick> linear(double low, double high, int room) {
    double rough = (high - low) / room;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1.2 ? 1 : leading <= 2.6 ? 2 : leading <= 6 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    List<Tick> ticks = new ArrayList<>();
    double slack = 1e-9 * (high - low);
    BigDecimal value =
        BigDecimal.valueOf(low - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high + slack; value = value.add(step)) {
      ticks.add(tick(value));
    }
    return ticks;
  }

  private static List<Tick> powers(double low, double high, int room) {
    double decades = high - low;
    if (decades < 0.9) {
      return linear(Math.pow(10, low), Math.pow(10, high), room - 1);
    }
    int[] digits = decades * 3 <= room + 2 ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(decades / (room + 1));
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high + 1e-9; exponent++) {
      for (int digit : digits) {
        double place = exponent + Math.log10(digit);
        if (exponent % stride == 0 && place >= low - 1e-9 && place <= high + 1e-9) {
          ticks.add(tick(BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent)));
        }
      }
    }
    return ticks;
  }

  private static List<Tick> named(List<String> names, double pixels, boolean upright) {
    double widest = upright ? 14 : names.stream().mapToDouble(Svg::width).max().orElse(0) + 3;
    double crowding = widest * names.size() / pixels;
    int stride = crowding <= 1 ? 1 : (int) Math.ceil(1.4 * crowding);
    return IntStream.range(0, names.size())
        .filter(at -> at % stride == 0)
        .mapToObj(at -> new Tick(at, names.get(at)))
        .toList();
  }

  private static Tick tick(BigDecimal value) {
    String plain = value.toPlainString();
    String brief = value.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
    return new Tick(value.doubleValue(), plain.length() > 8 || value.signum() == 0 ? brief : plain);
  }
}
