package dev.pitstop.io;

import dev.pitstop.io.text.Column;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.Table;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.Value;
import dev.pitstop.io.text.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A cost curve in the user's time unit, before an instance's tick is known. */
public final class CurvePoints {
  private static final Column TIME = Column.named("time", "t", "start", "start time", "pi");
  private static final Column COST = Column.named("cost", "f", "maintenance cost");
  private static final BigDecimal MAX_COST = new BigDecimal("1e100");

  private record Point(Value time, Value cost) {}

  private final List<Point> points = new ArrayList<>();

  private CurvePoints() {}

  /** A curve from its times and their costs. */
  public static CurvePoints of(List<BigDecimal> times, List<BigDecimal> costs) {
    CurvePoints curve = new CurvePoints();
    for (int at = 0; at < times.size(); at++) {
      curve.points.add(
          new Point(new Given(times.get(at).toString()), new Given(costs.get(at).toString())));
    }
    return curve;
  }

  /** Reads a CSV of time and cost, or the "costCurve" of a JSON file such as a forecast. */
  public static CurvePoints read(Path path) {
    TextFile file = TextFile.of(path);
    if (!FileKind.isJson(file)) {
      return of(file);
    }
    JsonValue root = JsonValue.read(file, Map.of());
    return of(root.isList() ? root : root.get("costCurve"));
  }

  private static CurvePoints of(TextFile file) {
    Table named = Table.find(file, TIME, COST);
    Table table = named != null ? named : Table.read(file);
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

  /** The times in {@link Micros}, checked. */
  long[] times(Times times) {
    long[] micros = new long[points.size()];
    for (int at = 0; at < micros.length; at++) {
      Value value = points.get(at).time;
      micros[at] = times.time(value, "the time of a curve point");
      if (at > 0 && micros[at] <= micros[at - 1]) {
        throw value.error(
            "the curve's time "
                + Micros.format(micros[at])
                + " follows "
                + Micros.format(micros[at - 1])
                + "; sort the points by time, with each time once");
      }
    }
    if (micros.length > 0 && micros[0] != 0) {
      throw points
          .get(0)
          .time
          .error(
              "the curve starts at time "
                  + Micros.format(micros[0])
                  + "; add its cost at time 0, the departure");
    }
    return micros;
  }

  List<BigDecimal> costs() {
    return points.stream().map(point -> cost(point.cost, "the cost")).toList();
  }

  static BigDecimal cost(Value value, String what) {
    BigDecimal cost = value.decimal();
    if (cost.signum() < 0 || cost.compareTo(MAX_COST) > 0 || cost.scale() > 120) {
      throw value.error(
          what
              + " is "
              + Words.quote(value.numberText())
              + "; write a number from 0 to 1e100, with at most 120 decimals");
    }
    return cost;
  }
}
