package dev.pitstop.report;

import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.SeriesStyle;
import dev.pitstop.solver.Result.TracePoint;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each solver's best plan and valid lower bound over time, on one instance. */
final class BoundsPlot {
  private static final double LEAST_SECONDS = 1e-4;
  private static final double NEAR = 0.15;
  private static final SeriesStyle INVISIBLE = SeriesStyle.INK.withWeight(0);

  private BoundsPlot() {}

  /** Draws the runs given, which are one a solver. */
  static Plot of(List<RunEntry> runs, List<String> solvers) {
    List<Series> series = new ArrayList<>();
    DoubleSummaryStatistics last = new DoubleSummaryStatistics();
    for (RunEntry entry : runs) {
      SeriesStyle style = SeriesStyle.of(solvers.indexOf(entry.solver()));
      List<TracePoint> history = BoundIntegrals.history(entry);
      List<Point> upper = points(history, TracePoint::upper);
      List<Point> lower = points(history, TracePoint::lower);
      // Dashes tell the two bounds apart here, so markers tell the solvers apart in grey.
      series.add(Series.of(Series.Kind.STEP, "", style.withDash(""), upper));
      series.add(Series.of(Series.Kind.STEP, "", style.withDash("4 3"), lower));
      List<Point> ends = Stream.of(upper, lower).flatMap(BoundsPlot::end).toList();
      ends.forEach(end -> last.accept(end.y()));
      series.add(Series.of(Series.Kind.SCATTER, entry.solver(), style, ends));
    }
    // A trivial first bound would flatten all the rest, so only points near the end set the axes.
    double reach = Math.max(last.getMax() - last.getMin(), NEAR * last.getMax());
    List<Point> all =
        series.stream()
            .flatMap(one -> one.points().stream())
            .filter(
                point -> point.y() >= last.getMin() - reach && point.y() <= last.getMax() + reach)
            .toList();
    series.replaceAll(Series::unframed);
    series.add(Series.of(Series.Kind.LINE, "", INVISIBLE, all));
    if (!all.isEmpty()) {
      // A single point draws no line, and so gives only the legend's entry.
      series.add(Series.of(Series.Kind.LINE, "best plan", SeriesStyle.INK, all.subList(0, 1)));
      series.add(
          Series.of(
              Series.Kind.LINE, "lower bound", SeriesStyle.INK.withDash("4 3"), all.subList(0, 1)));
    }
    return new Plot(
        "Bounds over time: " + runs.get(0).instance(),
        Axis.log("Time (s)"),
        Axis.linear("Cost"),
        series);
  }

  private static List<Point> points(
      List<TracePoint> history, Function<TracePoint, @Nullable Double> bound) {
    List<Point> points = new ArrayList<>();
    for (TracePoint point : history) {
      Double value = bound.apply(point);
      if (value != null) {
        points.add(new Point(Math.max(LEAST_SECONDS, point.time()), value));
      }
    }
    return points;
  }

  private static Stream<Point> end(List<Point> points) {
    return points.stream().skip(Math.max(0, points.size() - 1));
  }
}
