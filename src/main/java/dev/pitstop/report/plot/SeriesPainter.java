package dev.pitstop.report.plot;

import java.util.List;

/** Draws series within a frame, each as one path. */
final class SeriesPainter {
  private static final double SHADE = 0.27;

  private final Svg svg;
  private final PlotFrame frame;
  private final long barSeries;
  private int barsDrawn;

  SeriesPainter(Svg svg, PlotFrame frame, List<Series> all) {
    this.svg = svg;
    this.frame = frame;
    this.barSeries = all.stream().filter(series -> series.kind() == Series.Kind.BARS).count();
  }

  void draw(Series series) {
    List<Point> points = series.points();
    paint(
        svg,
        series,
        switch (series.kind()) {
          case LINE -> line(points, false);
          case STEP -> line(points, true);
          case BAND -> band(points);
          case BARS, RANGES, SCATTER, VERTICAL, HORIZONTAL -> separate(series);
        });
    if (series.kind() == Series.Kind.BARS) {
      barsDrawn++;
    }
  }

  /** The legend's sample of a series: 24 pixels from x, centred on y. */
  static void sample(Svg svg, Series series, double x, double y) {
    paint(
        svg,
        series,
        switch (series.kind()) {
          case LINE, STEP, HORIZONTAL -> "M" + Svg.at(x, y) + "h24";
          case VERTICAL -> "M" + Svg.at(x + 18, y - 7) + "v14";
          case BAND, BARS, RANGES -> Svg.box(x + 8, y - 6, 16, 12);
          case SCATTER -> Svg.marker(series.style(), x + 17, y);
        });
  }

  private static void paint(Svg svg, Series series, String path) {
    switch (series.kind()) {
      case LINE, STEP, VERTICAL, HORIZONTAL -> svg.stroke(path, series.style());
      case BAND, RANGES -> svg.fill(path, series.style(), SHADE);
      case BARS, SCATTER -> svg.fill(path, series.style(), 1);
    }
  }

  private String line(List<Point> points, boolean stepped) {
    StringBuilder path = new StringBuilder();
    String last = "";
    for (Point point : points) {
      String x = Svg.number(frame.x(point.x()));
      String y = Svg.number(frame.y(point.y()));
      String next = stepped ? "H" + x + "V" + y : "L" + x + " " + y;
      if (!next.equals(last)) {
        path.append(path.isEmpty() ? "M" + x + " " + y : next);
      }
      last = next;
    }
    return path.toString();
  }

  private String band(List<Point> points) {
    StringBuilder path = new StringBuilder(line(points, false));
    for (int at = points.size() - 1; at >= 0; at--) {
      Point point = points.get(at);
      path.append('L').append(Svg.at(frame.x(point.x()), frame.y(point.high())));
    }
    return path.toString();
  }

  private String separate(Series series) {
    double unit = Math.abs(frame.x(2) - frame.x(1));
    StringBuilder path = new StringBuilder();
    for (Point point : series.points()) {
      double x = frame.x(point.x());
      double y = frame.y(point.y());
      path.append(
          switch (series.kind()) {
            case BARS -> {
              double width = Math.min(56, 0.8 * unit / (double) barSeries);
              double start = x + width * (barsDrawn - (double) barSeries / 2);
              yield Svg.box(start + 0.04 * width, y, 0.92 * width, frame.y(0) - y);
            }
            case RANGES -> {
              double width = Math.max(1, Math.min(14, 0.62 * unit));
              double top = frame.y(point.high());
              yield Svg.box(x - width / 2, top, width, Math.max(1, y - top));
            }
            case VERTICAL -> "M" + Svg.at(x, frame.top()) + "V" + Svg.number(frame.bottom());
            case HORIZONTAL -> "M" + Svg.at(frame.left(), y) + "H" + Svg.number(frame.right());
            default -> frame.holds(point) ? Svg.marker(series.style(), x, y) : "";
          });
    }
    return path.toString();
  }
}
