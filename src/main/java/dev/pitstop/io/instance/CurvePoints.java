package dev.pitstop.io.instance;

import dev.pitstop.io.network.MicroTicks;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.sensor.ForecastFile;
import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A cost curve in the user's time unit, before an instance's tick is known. */
public final class CurvePoints {
  private static final CsvColumn TIME = CsvColumn.named("time", "t", "start", "start time", "pi");
  private static final CsvColumn COST = CsvColumn.named("cost", "f", "maintenance cost");
  private static final BigDecimal MAX_COST = new BigDecimal("1e100");

  private record Point(InputValue time, InputValue cost) {}

  private final List<Point> points = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();

  private CurvePoints() {}

  /** What the forecast that this curve was read from warns of. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A curve from its times and their costs. */
  public static CurvePoints of(List<BigDecimal> times, List<BigDecimal> costs) {
    if (times.isEmpty() || times.size() != costs.size()) {
      throw new InputException("a cost curve needs at least one point, and one cost per time");
    }
    CurvePoints curve = new CurvePoints();
    for (int at = 0; at < times.size(); at++) {
      curve.points.add(
          new Point(
              new LiteralValue(times.get(at).toString()),
              new LiteralValue(costs.get(at).toString())));
    }
    return curve;
  }

  /** The curve of an instance that has maintenance. */
  public static CurvePoints of(Instance instance) {
    CostCurve curve = instance.curve();
    return of(
        IntStream.range(0, curve.size())
            .mapToObj(at -> instance.scale().toUnits(curve.time(at)))
            .toList(),
        IntStream.range(0, curve.size()).mapToObj(curve::cost).toList());
  }

  /** Reads a CSV of time and cost, or the "costCurve" of a JSON file such as a forecast. */
  public static CurvePoints read(Path path) {
    TextFile file = TextFile.of(path);
    if (!FileKind.isJson(file)) {
      return of(file);
    }
    JsonValue root = JsonValue.read(file, Map.of());
    if (root.isList()) {
      return of(root);
    }
    boolean forecast = root.find("format") != null;
    CurvePoints curve =
        of((forecast ? root.requireFormat(ForecastFile.FORMAT) : root).get("costCurve"));
    curve.warnings.addAll(root.listOf("warnings", warning -> UserText.printable(warning.text())));
    return curve;
  }

  private static CurvePoints of(TextFile file) {
    CsvTable named = CsvTable.find(file, TIME, COST);
    CsvTable table = named != null ? named : CsvTable.read(file);
    boolean swapped = table.indexOf(TIME) == 1 || table.indexOf(COST) == 0;
    int time = named != null ? table.indexOf(TIME) : swapped ? 1 : 0;
    int cost = named != null ? table.indexOf(COST) : 1 - time;
    CurvePoints curve = new CurvePoints();
    table.forEachRow(
        row -> {
          if (named == null && row.size() != 2) {
            throw row.error(
                "a curve has two columns, not " + row.size() + "; head them \"time\" and \"cost\"");
          }
          curve.points.add(new Point(row.cell(time), row.cell(cost)));
        });
    if (curve.points.isEmpty()) {
      throw file.error("there are no points; give rows of time and cost, from time 0");
    }
    return curve;
  }

  static CurvePoints of(JsonValue list) {
    CurvePoints curve = new CurvePoints();
    for (JsonValue point : list.list()) {
      if (point.list().size() != 2) {
        throw point.error(
            "a point has two numbers, not " + point.list().size() + "; write [time, cost]");
      }
      curve.points.add(new Point(point.list().get(0), point.list().get(1)));
    }
    if (curve.points.isEmpty()) {
      throw list.error("there are no points; give at least [[0, cost]]");
    }
    return curve;
  }

  /**
   * This curve stretched in time so that it is cheapest at a given time. Times are rounded to that
   * time's number of decimals; of points that then coincide, the cheapest is kept.
   */
  public CurvePoints cheapestAt(BigDecimal time) {
    long[] micros = times(new TimeReader());
    List<BigDecimal> costs = costs();
    BigDecimal now = BigDecimal.valueOf(micros[costs.indexOf(Collections.min(costs))]);
    if (now.signum() == 0) {
      throw new InputException("the curve is cheapest at time 0, so its dip cannot be moved");
    }
    Map<BigDecimal, BigDecimal> moved = new TreeMap<>();
    for (int at = 0; at < micros.length; at++) {
      BigDecimal stretched =
          BigDecimal.valueOf(micros[at])
              .multiply(time)
              .divide(now, time.scale(), RoundingMode.HALF_EVEN);
      moved.merge(stretched, costs.get(at), BigDecimal::min);
    }
    return of(List.copyOf(moved.keySet()), List.copyOf(moved.values()));
  }

  /** This curve multiplied so that its least cost is the given one, with the others to 9 digits. */
  public CurvePoints withLeastCost(BigDecimal least) {
    List<BigDecimal> costs = costs();
    BigDecimal now = Collections.min(costs);
    if (now.signum() == 0) {
      throw new InputException("the curve's least cost is 0, so no factor makes it " + least);
    }
    MathContext digits = new MathContext(Math.max(9, least.precision()));
    CurvePoints scaled = new CurvePoints();
    for (int at = 0; at < points.size(); at++) {
      BigDecimal cost = costs.get(at).multiply(least).divide(now, digits).stripTrailingZeros();
      scaled.points.add(new Point(points.get(at).time, new LiteralValue(cost.toString())));
    }
    return scaled;
  }

  /** The times in {@link MicroTicks}, checked. */
  long[] times(TimeReader times) {
    long[] micros = new long[points.size()];
    for (int at = 0; at < micros.length; at++) {
      InputValue value = points.get(at).time;
      micros[at] = times.time(value, "the time of a curve point");
      if (at > 0 && micros[at] <= micros[at - 1]) {
        throw value.error(
            "the curve's time %s follows %s; sort the points by time, with each time once"
                .formatted(MicroTicks.format(micros[at]), MicroTicks.format(micros[at - 1])));
      }
    }
    if (micros[0] != 0) {
      InputValue first = points.get(0).time;
      throw first.error(
          "the curve starts at time "
              + MicroTicks.format(micros[0])
              + "; add its cost at time 0, the departure");
    }
    return micros;
  }

  List<BigDecimal> costs() {
    return points.stream().map(point -> cost(point.cost, "the cost")).toList();
  }

  static BigDecimal cost(InputValue value, String what) {
    BigDecimal cost = value.decimal();
    if (cost.signum() < 0 || cost.compareTo(MAX_COST) > 0 || cost.scale() > 120) {
      throw value.error(
          "%s is %s; write a number from 0 to 1e100, with at most 120 decimals"
              .formatted(what, UserText.quote(value.numberText())));
    }
    return cost;
  }
}
