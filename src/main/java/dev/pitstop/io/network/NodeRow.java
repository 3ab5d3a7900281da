package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a coordinate file or customer table, not yet checked. */
public record NodeRow(
    InputValue name,
    InputValue x,
    InputValue y,
    InputValue ready,
    InputValue due,
    InputValue service) {
  /** Dumas's files end in a row of 999 and zeros. */
  boolean isClosingRow() {
    return name.text().matches("999([.,]0*)?")
        && List.of(x, y, ready, due).stream().allMatch(value -> value.text().matches("[0.,]+"));
  }

  /** The sites' windows and names. Names that only count the rows, from 0 or 1, are left out. */
  public static NetworkDraft draft(List<NodeRow> sites, TimeReader times) {
    NetworkDraft draft = new NetworkDraft(sites.size());
    Set<String> seen = new HashSet<>();
    for (int node = 0; node < sites.size(); node++) {
      NodeRow site = sites.get(node);
      draft.readWindow(node, site.ready, site.due, times);
      if (!site.name.text().isEmpty() && !seen.add(site.name.text())) {
        throw site.name.error(
            UserText.quote(site.name.text())
                + " names two nodes; rename one, or remove the repeat");
      }
    }
    List<String> names = sites.stream().map(site -> site.name.text()).toList();
    if (!seen.isEmpty() && !countsRows(names)) {
      draft.names = names;
    }
    return draft;
  }

  public static boolean countsRows(List<String> names) {
    return counts(names, 0) || counts(names, 1);
  }

  private static boolean counts(List<String> names, int first) {
    return IntStream.range(0, names.size())
        .allMatch(node -> names.get(node).replaceFirst("[.,]0+$", "").equals("" + (first + node)));
  }

  /** The rows' plane coordinates; {@code stretch} turns the unit of y into that of x. */
  public static Coordinates points(List<NodeRow> sites, double stretch) {
    return Coordinates.plane(
        sites.stream().mapToDouble(site -> coordinate(site.x)).toArray(),
        sites.stream().mapToDouble(site -> coordinate(site.y) * stretch).toArray());
  }

  /**
   * Fills in travel times from the draft's coordinates, by the rule asked for, or else by the usual
   * one, with a warning.
   *
   * @param pace what each distance is multiplied by before the rule rounds it
   */
  public static void measure(
      NetworkDraft draft,
      double pace,
      @Nullable DistanceRule asked,
      DistanceRule usual,
      TimeReader times) {
    DistanceRule rule = asked != null ? asked : usual;
    if (asked == null) {
      times.warn(inferred(rule));
    }
    Coordinates points = Objects.requireNonNull(draft.coordinates());
    draft.rule = rule;
    draft.travel =
        rule.millionths(
            IntStream.range(0, points.size()).mapToDouble(node -> points.x(node) * pace).toArray(),
            IntStream.range(0, points.size()).mapToDouble(node -> points.y(node) * pace).toArray(),
            times::progress);
  }

  /** Degrees are within their range, have decimals, and lie close together far from the origin. */
  public static void warnIfDegrees(NetworkDraft draft, TimeReader times) {
    Coordinates points = Objects.requireNonNull(draft.coordinates());
    DoubleSummaryStatistics x =
        IntStream.range(0, points.size()).mapToDouble(points::x).summaryStatistics();
    DoubleSummaryStatistics y =
        IntStream.range(0, points.size()).mapToDouble(points::y).summaryStatistics();
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double farX = Math.max(x.getMax(), -x.getMin());
    double farY = Math.max(y.getMax(), -y.getMin());
    double far = Math.max(farX, farY);
    int decimals = span < 2 ? 1 : span < 15 ? 3 : 4;
    long fine =
        IntStream.range(0, points.size())
            .filter(
                node -> Math.max(decimals(points.x(node)), decimals(points.y(node))) >= decimals)
            .count();
    if (far <= 180
        && Math.min(farX, farY) <= 90
        && far >= Math.max(3, 1.5 * span)
        && 2 * fine > points.size()) {
      times.warn(
          "x and y look like degrees, but were read as plane coordinates, which leaves almost no driving;"
              + " for degrees, add --columns "
              + (farY > 90 ? "latitude=x,longitude=y" : "longitude=x,latitude=y")
              + (far > 90 ? "" : " (or the other way round)")
              + " and --speed, as in --speed 50km/h, or give road times with --matrix");
    }
  }

  private static int decimals(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().scale();
  }

  /** Keeps coordinates that give no travel times. A fault in them then costs only the map. */
  public static void keepForMap(List<NodeRow> sites, NetworkDraft draft, TimeReader times) {
    keepForMap(
        sites.stream().map(NodeRow::x).toList(),
        sites.stream().map(NodeRow::y).toList(),
        draft,
        times);
  }

  static void keepForMap(
      List<InputValue> x, List<InputValue> y, NetworkDraft draft, TimeReader times) {
    if (x.stream().allMatch(value -> value.text().isEmpty())
        || y.stream().allMatch(value -> value.text().isEmpty())) {
      return;
    }
    try {
      draft.setCoordinates(
          Coordinates.plane(
              x.stream().mapToDouble(NodeRow::coordinate).toArray(),
              y.stream().mapToDouble(NodeRow::coordinate).toArray()));
    } catch (InputException e) {
      times.warn(noMap(e));
    }
  }

  /** The warning for coordinates that were only for the map, and have a fault. */
  public static String noMap(InputException fault) {
    return "the coordinates are left out, so no map is drawn: " + fault.getMessage();
  }

  private static String inferred(DistanceRule rule) {
    return ("the network names no distance rule, so \"%s\" was used (%s);"
            + " choose one with --distance-rule, or \"distanceRule\" in an instance file")
        .formatted(rule, rule.meaning());
  }

  public static void addService(List<NodeRow> sites, NetworkDraft draft, TimeReader times) {
    for (int node = 0; node < sites.size(); node++) {
      InputValue service = sites.get(node).service;
      if (!service.text().isEmpty()) {
        draft.addService(node, times.time(service, "the service time of node " + node));
      }
    }
  }

  private static double coordinate(InputValue value) {
    double coordinate = value.number();
    if (Math.abs(coordinate) > DistanceRule.MAX_COORDINATE) {
      throw value.error(
          "the coordinate " + UserText.quote(value.text()) + " is beyond 1e9; use a larger unit");
    }
    return coordinate;
  }

  public static boolean dropClosingRow(List<NodeRow> sites) {
    boolean closed = !sites.isEmpty() && sites.get(sites.size() - 1).isClosingRow();
    if (closed) {
      sites.remove(sites.size() - 1);
    }
    return closed;
  }

  public static void checkSize(TextFile file, List<NodeRow> sites) {
    if (sites.size() < 2 || sites.size() > Network.MAX_NODES) {
      throw file.error(NetworkDraft.sizeProblem(Integer.toString(sites.size())));
    }
  }
}
