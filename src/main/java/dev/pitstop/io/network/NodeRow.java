package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import java.util.HashSet;
import java.util.List;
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

  /** Fills in travel times by the rule asked for, or else by the usual one, with a warning. */
  public static void measure(
      List<NodeRow> sites,
      NetworkDraft draft,
      @Nullable DistanceRule asked,
      DistanceRule usual,
      TimeReader times) {
    DistanceRule rule = asked != null ? asked : usual;
    if (asked == null) {
      times.warn(inferred(rule));
    }
    draft.rule = rule;
    double[] x = sites.stream().mapToDouble(site -> coordinate(site.x)).toArray();
    double[] y = sites.stream().mapToDouble(site -> coordinate(site.y)).toArray();
    draft.travel = rule.millionths(x, y);
    draft.setCoordinates(Coordinates.plane(x, y));
  }

  /** Keeps coordinates that give no travel times. A fault in them then costs only the map. */
  public static void keepForMap(List<NodeRow> sites, NetworkDraft draft, TimeReader times) {
    if (sites.stream().allMatch(site -> site.x.text().isEmpty() || site.y.text().isEmpty())) {
      return;
    }
    try {
      draft.setCoordinates(
          Coordinates.plane(
              sites.stream().mapToDouble(site -> coordinate(site.x)).toArray(),
              sites.stream().mapToDouble(site -> coordinate(site.y)).toArray()));
    } catch (InputException e) {
      times.warn("the coordinates are left out, so no map is drawn: " + e.getMessage());
    }
  }

  private static String inferred(DistanceRule rule) {
    return ("the network names no distance rule, so \"%s\" was used (%s);"
            + " choose one with make --distance-rule, or \"distanceRule\" in an instance file")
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
