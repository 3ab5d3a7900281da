package dev.pitstop.report.plot;

import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.StatedPlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A route on its network's coordinates, at one scale in both directions. The legs are straight
 * lines, with arrows for the direction.
 */
public final class RouteMap implements Drawing {
  /** What a page says in place of a map. */
  public static final String NO_COORDINATES =
      "The route is not drawn on a map, since the instance has no coordinates.";

  private static final int WIDTH = 1152;
  private static final int MARGIN = 34;

  /** With more customers, names would hide the route; the pointer still shows each. */
  private static final int MOST_NAMED = 120;

  private static final SeriesStyle DEPOT =
      new SeriesStyle("#1a1a1a", "", SeriesStyle.Marker.SQUARE, 4);
  private static final SeriesStyle CAPABLE =
      new SeriesStyle("#009E73", "", SeriesStyle.Marker.TRIANGLE, 3);
  private static final SeriesStyle STOP =
      new SeriesStyle("#D55E00", "", SeriesStyle.Marker.DIAMOND, 4.2);

  private static final List<String> SHADES = List.of("#8CC8F0", "#3C96D2", "#0B5C99", "#4B2A7B");

  private final Instance instance;
  private final MapProjection plane;
  private final String title;

  /** With the depot at both ends; empty if there is no plan. */
  private final List<Integer> route = new ArrayList<>();

  private final List<Integer> stops;

  private RouteMap(
      Instance instance, Coordinates nodes, @Nullable StatedPlan plan, String subject) {
    this.instance = instance;
    this.plane = MapProjection.of(nodes);
    this.title = (plan == null ? "Nodes: " : "Route: ") + subject;
    StatedPlan.Stop stop = plan == null ? null : plan.maintenance();
    this.stops =
        stop == null || stop.node() < 0 || stop.node() >= instance.size()
            ? List.of()
            : List.of(stop.node());
    if (plan != null) {
      route.add(0);
      plan.route().stream().filter(node -> node > 0 && node < instance.size()).forEach(route::add);
      route.add(0);
    }
  }

  /** The map of a plan, which need not be feasible, or with none, of the nodes alone. */
  public static Optional<RouteMap> of(
      Instance instance, @Nullable StatedPlan plan, String subject) {
    return Optional.ofNullable(instance.network().coordinates())
        .map(nodes -> new RouteMap(instance, nodes, plan, subject));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public String svg() {
    DoubleSummaryStatistics across =
        plane.points().stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics up = plane.points().stream().mapToDouble(Point::y).summaryStatistics();
    double wide = across.getMax() - across.getMin();
    double high = up.getMax() - up.getMin();
    double tallest = Math.min(900, 360 + 18 * Math.sqrt(instance.size()));
    double fitted = Math.min((WIDTH - 4.0 * MARGIN) / wide, tallest / high);
    // All nodes may lie on one spot.
    double scale = Double.isFinite(fitted) && fitted > 0 ? fitted : 0;
    double top = 24;
    double bottom = top + 2 * MARGIN + (scale == 0 ? 0 : high * scale);
    List<Point> pixels =
        plane.points().stream()
            .map(
                point ->
                    scale == 0
                        ? new Point(WIDTH / 2.0, top + MARGIN)
                        : new Point(
                            WIDTH / 2.0 + (point.x() - across.getMin() - wide / 2) * scale,
                            top + MARGIN + (up.getMax() - point.y()) * scale))
            .toList();
    Svg svg = new Svg();
    svg.open(title, WIDTH, bottom + 26);
    svg.stroke(
        Svg.box(0.5, top, WIDTH - 1, bottom - top),
        new SeriesStyle("#d7dbe0", "", SeriesStyle.Marker.CIRCLE, 1));
    List<Series> series = draw(svg, pixels);
    if (name(
            svg,
            pixels,
            new MapLabels(svg, route.stream().map(pixels::get).toList(), top, WIDTH, bottom))
        < pixels.size()) {
      svg.text(WIDTH - 1, bottom + 16, "Point at a node to see its name", " text-anchor=\"end\"");
    }
    new Legend(series, 0, WIDTH).draw(svg);
    if (scale > 0) {
      scaleBar(svg, scale, bottom + 14);
    }
    return svg + "</svg>";
  }

  private double dot() {
    return instance.size() > 400 ? 0.9 : instance.size() > MOST_NAMED ? 1.3 : 1.8;
  }

  private List<Series> draw(Svg svg, List<Point> pixels) {
    List<Integer> capable = instance.capableNodes();
    List<Series> series = legs(pixels);
    series.addAll(
        List.of(
            series(
                Series.Kind.SCATTER,
                "customer",
                SeriesStyle.INK.withWeight(dot()),
                IntStream.range(1, instance.size())
                    .filter(node -> !instance.isCapable(node))
                    .boxed()
                    .toList(),
                pixels),
            series(Series.Kind.SCATTER, "depot", DEPOT, List.of(0), pixels),
            series(
                Series.Kind.SCATTER,
                "capable node",
                capable.size() > 40 ? CAPABLE.withWeight(1.4 * dot()) : CAPABLE,
                capable,
                pixels),
            series(Series.Kind.SCATTER, "maintenance stop", STOP, stops, pixels)));
    for (Series one : series) {
      List<Point> points = one.points();
      if (one.kind() == Series.Kind.LINE) {
        svg.stroke(
            points.stream()
                .map(point -> Svg.at(point.x(), point.y()))
                .collect(Collectors.joining("L", points.isEmpty() ? "" : "M", "")),
            one.style());
        svg.fill(arrows(points), one.style(), 1);
        continue;
      }
      // A stop at the depot must leave the depot's own mark in sight.
      SeriesStyle style =
          one.style().equals(STOP) && stops.contains(0) ? STOP.withWeight(2.6) : one.style();
      String marks =
          points.stream()
              .map(point -> Svg.marker(style, point.x(), point.y()))
              .collect(Collectors.joining());
      if (style.weight() > 2) {
        svg.stroke(marks, new SeriesStyle("#fff", "", style.marker(), 3));
      }
      svg.fill(marks, style, 1);
    }
    return series;
  }

  /** A long route crosses itself so often that arrows do not show its order, so shades do too. */
  private List<Series> legs(List<Point> pixels) {
    List<Series> legs = new ArrayList<>();
    if (route.isEmpty()) {
      return legs;
    }
    int last = route.size() - 2;
    List<String> shades = last > MOST_NAMED ? SHADES : List.of(SeriesStyle.of(0).colour());
    SeriesStyle style = SeriesStyle.INK;
    for (int part = 0; part < shades.size(); part++) {
      int from = part * last / shades.size();
      int to = (part + 1) * last / shades.size();
      style = new SeriesStyle(shades.get(part), "", style.marker(), Math.min(1.6, dot()));
      legs.add(
          series(
              Series.Kind.LINE,
              shades.size() == 1 ? "route" : "visits " + (from + 1) + " to " + to,
              style,
              route.subList(from, to + 1),
              pixels));
    }
    legs.add(
        series(
            Series.Kind.LINE,
            "return",
            style.withDash("5 4"),
            route.subList(last, last + 2),
            pixels));
    return legs;
  }

  private static Series series(
      Series.Kind kind, String name, SeriesStyle style, List<Integer> nodes, List<Point> pixels) {
    return Series.of(kind, name, style, nodes.stream().map(pixels::get).toList());
  }

  /** An arrow in the middle of each leg that has room for one; on a long route, of some legs. */
  private String arrows(List<Point> visits) {
    double size = 2.4 + 1.6 * dot();
    double spacing = instance.size() > MOST_NAMED ? 60 : 0;
    double since = spacing;
    StringBuilder path = new StringBuilder();
    for (int at = 1; at < visits.size(); at++) {
      Point from = visits.get(at - 1);
      Point to = visits.get(at);
      double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
      since += length;
      if (length > 3.5 * size && since >= spacing) {
        since = 0;
        double x = (to.x() - from.x()) / length * size;
        double y = (to.y() - from.y()) / length * size;
        path.append('M').append(Svg.at((from.x() + to.x()) / 2 + x, (from.y() + to.y()) / 2 + y));
        path.append('l')
            .append(Svg.at(-2 * x - 0.7 * y, -2 * y + 0.7 * x))
            .append(' ')
            .append(Svg.at(1.4 * y, -1.4 * x))
            .append('z');
      }
    }
    return path.toString();
  }

  /** Returns how many names had room. */
  private int name(Svg svg, List<Point> pixels, MapLabels labels) {
    IntStream.range(0, pixels.size())
        .forEach(node -> labels.avoid(pixels.get(node), radius(node) - 1));
    boolean few = instance.size() <= MOST_NAMED + 1;
    Set<Integer> wanted = new LinkedHashSet<>(List.of(0));
    wanted.addAll(stops);
    instance.capableNodes().stream().limit(20).forEach(wanted::add);
    IntStream.range(0, few ? pixels.size() : 0).forEach(wanted::add);
    int written = 0;
    for (int node : wanted) {
      written +=
          labels.write(
                  pixels.get(node), radius(node), name(node), node == 0 || stops.contains(node))
              ? 1
              : 0;
    }
    Map<Integer, Integer> visits = new HashMap<>();
    IntStream.range(1, route.size() - 1).forEach(at -> visits.putIfAbsent(route.get(at), at));
    for (int node = pixels.size() - 1; node >= 0; node--) {
      String name =
          instance.network().names().isEmpty()
              ? "node " + node
              : name(node) + " (node " + node + ")";
      String role =
          node == 0 ? ", the depot" : visits.containsKey(node) ? ", visit " + visits.get(node) : "";
      svg.tooltip(pixels.get(node).x(), pixels.get(node).y(), radius(node) + 2, name + role);
    }
    return written;
  }

  private double radius(int node) {
    return node == 0 || stops.contains(node) ? 9 : instance.isCapable(node) ? 7 : 1.9 * dot() + 1;
  }

  private String name(int node) {
    List<String> names = instance.network().names();
    return names.isEmpty() ? Integer.toString(node) : names.get(node);
  }

  /** A round length of 60 to 150 pixels. */
  private void scaleBar(Svg svg, double scale, double y) {
    double most = 150 / scale;
    int exponent = (int) Math.floor(Math.log10(most));
    double leading = most / Math.pow(10, exponent);
    BigDecimal length =
        BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
    double pixels = length.doubleValue() * scale;
    svg.stroke(
        "M" + Svg.at(1, y - 4) + "v4h" + Svg.number(pixels) + "v-4",
        SeriesStyle.INK.withWeight(1.2));
    String figure = Math.abs(exponent) > 8 ? length.toString() : length.toPlainString();
    svg.text(
        pixels + 9,
        y + 2,
        figure
            + (plane.unit().isEmpty()
                ? " in the unit of x and y"
                : " " + plane.unit() + "; north is up"),
        "");
  }
}
