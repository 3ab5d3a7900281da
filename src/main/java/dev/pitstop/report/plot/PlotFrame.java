package dev.pitstop.report.plot;

/** The rectangle that holds the data, in pixels, with the scale of each side. */
record PlotFrame(
    double left, double top, double right, double bottom, AxisScale across, AxisScale up) {
  private static final SeriesStyle GRID =
      new SeriesStyle("#e4e4e4", "", SeriesStyle.Marker.CIRCLE, 0.8);
  private static final SeriesStyle EDGE =
      new SeriesStyle("#444444", "", SeriesStyle.Marker.CIRCLE, 1);
  private static final String CENTRED = " text-anchor=\"middle\"";

  double x(double value) {
    return left + across.share(value) * (right - left);
  }

  double y(double value) {
    return bottom - up.share(value) * (bottom - top);
  }

  boolean holds(Point point) {
    return Math.abs(across.share(point.x()) - 0.5) <= 0.501
        && Math.abs(up.share(point.y()) - 0.5) <= 0.501;
  }

  void drawAxes(Svg svg, Axis horizontal, Axis vertical) {
    StringBuilder grid = new StringBuilder();
    StringBuilder edge = new StringBuilder("M" + Svg.at(left, top));
    edge.append('V').append(Svg.number(bottom)).append('H').append(Svg.number(right));
    for (AxisScale.Tick tick : across.ticks()) {
      String foot = "M" + Svg.at(x(tick.value()), bottom);
      if (horizontal.kind() != Axis.Kind.CATEGORIES) {
        grid.append(foot).append('V').append(Svg.number(top));
      }
      edge.append(foot).append("v4");
      svg.text(x(tick.value()), bottom + 17, tick.label(), CENTRED);
    }
    for (AxisScale.Tick tick : up.ticks()) {
      String foot = "M" + Svg.at(left, y(tick.value()));
      grid.append(foot).append('H').append(Svg.number(right));
      edge.append(foot).append("h-4");
      svg.text(left - 7, y(tick.value()) + 4, tick.label(), " text-anchor=\"end\"");
    }
    svg.stroke(grid, GRID);
    svg.stroke(edge, EDGE);
    svg.text((left + right) / 2, bottom + 37, horizontal.label(), CENTRED + " font-size=\"13\"");
    svg.text(
        -(top + bottom) / 2,
        15,
        vertical.label(),
        CENTRED + " font-size=\"13\" transform=\"rotate(-90)\"");
  }

  /** Opens a viewport that cuts data off just outside the frame. A clip path would need an id. */
  String viewport() {
    String x = Svg.number(left - 1);
    String y = Svg.number(top - 1);
    String width = Svg.number(right - left + 2);
    String height = Svg.number(bottom - top + 2);
    return "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" viewBox=\"%1$s %2$s %3$s %4$s\">"
        .formatted(x, y, width, height);
  }
}
