package dev.pitstop.report.sensor;

import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.VehicleCondition;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.SeriesStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The plots of one vehicle, and what the pages that show them share. */
final class SensorPlots {
  private static final int FAN_STEPS = 80;
  private static final int MOST_READINGS_DRAWN = 1500;

  private SensorPlots() {}

  /** The first parts of a page, to which more can be added: its warnings, if there are any. */
  static List<Html> pageStart(List<String> warnings) {
    List<Html> parts = new ArrayList<>();
    if (!warnings.isEmpty()) {
      parts.add(Html.notice("Warnings", warnings, true));
    }
    return parts;
  }

  /**
   * The signal so far and where it may go, with any further marks. A regression forecasts no
   * signal, so it shows when the failure may come.
   */
  static Plot fan(DegradationModel model, Readings readings, List<Series> marks) {
    double[] signal = model.signal().values(readings);
    double low = Math.min(model.threshold(), Arrays.stream(signal).min().orElseThrow());
    double high = Math.max(model.threshold(), Arrays.stream(signal).max().orElseThrow());
    double margin = high > low ? (high - low) / 8 : 1;
    Axis y = Axis.linear("Health signal").from(low - margin).to(high + margin);
    List<Series> series = new ArrayList<>();
    VehicleCondition condition = model.condition(readings);
    if (!condition.failed() && model.regression() != null) {
      series.addAll(failureAges(condition, y));
    } else if (!condition.failed() && condition.headsForFailure()) {
      LifeDistribution life = condition.remainingLife();
      double end = Math.min(life.quantile(0.98), 4 * life.quantile(0.5));
      series.add(
          Series.of(
              Series.Kind.BAND, "Forecast", SeriesStyle.of(0), band(condition, 0.05, end, y)));
      series.add(Series.of(Series.Kind.BAND, "", SeriesStyle.of(0), band(condition, 0.25, end, y)));
      series.add(
          Series.of(Series.Kind.LINE, "Median", SeriesStyle.of(0), band(condition, 0.5, end, y)));
    }
    int stride = 1 + signal.length / MOST_READINGS_DRAWN;
    List<Point> seen =
        IntStream.range(0, signal.length)
            .filter(row -> row % stride == 0 || row == signal.length - 1)
            .mapToObj(row -> new Point(readings.time(row), signal[row]))
            .toList();
    series.add(
        Series.of(
            seen.size() > 1 ? Series.Kind.LINE : Series.Kind.SCATTER,
            "Readings",
            SeriesStyle.INK,
            seen));
    series.add(
        Series.horizontal(
            model.endsAtThreshold() ? "Threshold" : "Usual level at failure",
            SeriesStyle.MUTED.withDash("4 4"),
            model.threshold()));
    series.addAll(marks);
    return new Plot(readings.unit() + ", with 50% and 90% bands", Axis.linear("Age"), y, series);
  }

  private static List<Series> failureAges(VehicleCondition condition, Axis y) {
    LifeDistribution life = condition.remainingLife();
    List<Series> series = new ArrayList<>();
    for (double tail : new double[] {0.05, 0.25}) {
      List<Point> sides =
          DoubleStream.of(tail, 1 - tail)
              .mapToObj(
                  chance -> new Point(condition.age() + life.quantile(chance), y.min(), y.max()))
              .toList();
      series.add(Series.of(Series.Kind.BAND, "Age at failure", SeriesStyle.of(0), sides));
    }
    series.add(Series.vertical("Median", SeriesStyle.of(0), condition.age() + life.quantile(0.5)));
    return series;
  }

  private static List<Point> band(VehicleCondition condition, double tail, double end, Axis y) {
    return IntStream.rangeClosed(0, FAN_STEPS)
        .mapToDouble(step -> end * step / FAN_STEPS)
        .mapToObj(
            time ->
                new Point(
                    condition.age() + time,
                    near(y, condition.signalQuantile(tail, time)),
                    near(y, condition.signalQuantile(1 - tail, time))))
        .toList();
  }

  /** A power can send the signal to infinity, so it is held a little outside the frame. */
  private static double near(Axis y, double value) {
    double height = y.max() - y.min();
    return Math.max(y.min() - height, Math.min(y.max() + height, value));
  }

  /** The cost curve and its least point, with any further marks. */
  static Plot curve(CostTable curve, List<Series> marks) {
    List<Point> points = new ArrayList<>(curve.points().stream().map(SensorPlots::point).toList());
    Point last = points.get(points.size() - 1);
    Point cheapest = point(curve.cheapest());
    double end = last.x() > 0 ? 1.05 * last.x() : 1;
    points.add(new Point(end, last.y()));
    // A long tail would squeeze the dip, which is what the plot is about, against the axis.
    double shown = cheapest.x() > 0 ? Math.min(end, 6 * cheapest.x()) : end;
    for (Series mark : marks) {
      shown = Math.max(shown, 1.05 * mark.points().get(0).x());
    }
    List<Series> series = new ArrayList<>(marks);
    series.add(0, Series.of(Series.Kind.LINE, "Cost curve", SeriesStyle.INK, points));
    series.add(Series.of(Series.Kind.SCATTER, "Least cost", SeriesStyle.of(2), List.of(cheapest)));
    return new Plot(
        "Cost of maintenance by its start",
        Axis.linear("Route time").from(0).to(shown),
        Axis.linear("Cost").from(0),
        series);
  }

  private static Point point(CostTable.Point point) {
    return new Point(point.time().doubleValue(), point.cost().doubleValue());
  }
}
