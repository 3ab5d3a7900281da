package dev.pitstop.report.plot;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A plot of series, drawn in order with the points on top. As in a paper, the title is not drawn:
 * it is the caption on a page, and the name that a screen reader gives.
 *
 * @param width in pixels, as is the height, to which a legend of several rows adds
 */
public record Plot(String title, Axis x, Axis y, List<Series> series, int width, int height)
    implements Drawing {
  public Plot {
    series = List.copyOf(series);
  }

  /** A plot of the usual size, two of which stand side by side on a page. */
  public Plot(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, 560, 340);
  }

  @Override
  public String svg() {
    double inner = height - 74.0;
    AxisScale up = AxisScale.fit(y, values(false), inner, true);
    double labels =
        up.ticks().stream().mapToDouble(tick -> Svg.width(tick.label())).max().orElse(0);
    double left = 34 + labels;
    double right = width - 20.0;
    Legend legend = new Legend(series, left, width);
    double top = 10 + Math.max(19, legend.height());
    PlotFrame frame =
        new PlotFrame(
            left, top, right, top + inner, AxisScale.fit(x, values(true), right - left, false), up);
    Svg svg = new Svg();
    svg.open(title, width, frame.bottom() + 45);
    frame.drawAxes(svg, x, y);
    SeriesPainter marks = new SeriesPainter(svg, frame, series);
    svg.markup(frame.viewport());
    series.stream().filter(one -> one.kind() != Series.Kind.SCATTER).forEach(marks::draw);
    svg.markup("</svg>");
    series.stream().filter(one -> one.kind() == Series.Kind.SCATTER).forEach(marks::draw);
    legend.draw(svg);
    return svg + "</svg>";
  }

  private DoubleStream values(boolean horizontal) {
    Series.Kind endless = horizontal ? Series.Kind.HORIZONTAL : Series.Kind.VERTICAL;
    return series.stream()
        .filter(one -> one.framed() && one.kind() != endless)
        .flatMapToDouble(
            one -> one.points().stream().flatMapToDouble(point -> extent(one, point, horizontal)));
  }

  private static DoubleStream extent(Series series, Point point, boolean horizontal) {
    boolean bar = series.kind() == Series.Kind.BARS;
    if (horizontal) {
      return bar ? DoubleStream.of(point.x() - 0.5, point.x() + 0.5) : DoubleStream.of(point.x());
    }
    return DoubleStream.of(point.y(), bar ? 0 : point.high());
  }
}
