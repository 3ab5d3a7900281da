package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.TokenReader.Token;
import dev.pitstop.io.text.UserText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** TSPLIB, LKH-3 and VRPLIB files of {@code TYPE : TSPTW}. */
public final class TsplibFormat {
  private static final Map<String, DistanceRule> RULES =
      Map.of(
          "EUC_2D", DistanceRule.NEAREST,
          "FLOOR_2D", DistanceRule.FLOOR,
          "CEIL_2D", DistanceRule.CEILING,
          "EXACT_2D", DistanceRule.EUCLIDEAN);
  private static final InputValue NONE = new LiteralValue("");

  private TsplibFormat() {}

  public static NetworkDraft read(TextFile file, @Nullable DistanceRule asked, TimeReader times) {
    TsplibFile tsplib = new TsplibFile(file, times);
    checkProblem(tsplib, times);
    int depot = tsplib.depot();
    int[] order =
        IntStream.concat(
                IntStream.of(depot), IntStream.range(0, tsplib.size()).filter(id -> id != depot))
            .toArray();
    if (tsplib.section("TIME_WINDOW_SECTION").isEmpty()) {
      throw file.error("TIME_WINDOW_SECTION is missing; add it, with \"node ready due\" lines");
    }
    if (depot != 0) {
      times.warn(
          "the depot, node "
              + (depot + 1)
              + " of the file, is node 0 here; names keep the file's numbers");
    }
    List<NodeRow> sites = Arrays.stream(order).mapToObj(id -> site(tsplib, id)).toList();
    NetworkDraft draft = NodeRow.draft(sites, times);
    long[][] weights = tsplib.weights();
    if (weights != null) {
      for (int from = 0; from < order.length; from++) {
        long[] row = weights[order[from]];
        draft.travel[from] =
            depot == 0 ? row : Arrays.stream(order).mapToLong(to -> row[to]).toArray();
      }
      NodeRow.keepForMap(sites, draft, times);
    } else if (tsplib.section("NODE_COORD_SECTION").isEmpty()) {
      throw file.error("there are no travel times; add EDGE_WEIGHT_SECTION or NODE_COORD_SECTION");
    } else {
      DistanceRule rule = asked != null ? asked : statedRule(tsplib, times);
      NodeRow.measure(sites, draft, rule, DistanceRule.EUCLIDEAN, times);
    }
    NodeRow.addService(sites, draft, times);
    return draft;
  }

  private static void checkProblem(TsplibFile tsplib, TimeReader times) {
    InputValue type = tsplib.find("TYPE");
    if (type != null && !type.text().equalsIgnoreCase("TSPTW")) {
      throw type.error(
          "TYPE is "
              + UserText.quote(type.text())
              + "; only TSPTW is read, so write that if one vehicle is to serve everyone");
    }
    for (String keyword : List.of("SCALE", "VEHICLES", "SALESMEN")) {
      InputValue value = tsplib.find(keyword);
      if (value != null && value.number() != 1) {
        throw value.error(
            "%s is %s; only 1 is read (one vehicle, all times in one unit), so remove the line"
                .formatted(keyword, UserText.quote(value.text())));
      }
    }
    if (tsplib.find("CAPACITY") != null) {
      times.warn("CAPACITY and the demands are ignored");
    }
  }

  private static NodeRow site(TsplibFile tsplib, int id) {
    List<Token> window = tsplib.section("TIME_WINDOW_SECTION").get(id);
    List<List<Token>> points = tsplib.section("NODE_COORD_SECTION");
    if (points.isEmpty()) {
      points = tsplib.section("DISPLAY_DATA_SECTION");
    }
    List<List<Token>> services = tsplib.section("SERVICE_TIME_SECTION");
    InputValue common = tsplib.find("SERVICE_TIME");
    if (common != null && !services.isEmpty()) {
      throw common.error("both SERVICE_TIME and SERVICE_TIME_SECTION are given; keep one");
    }
    InputValue service = services.isEmpty() ? NONE : services.get(id).get(1);
    return new NodeRow(
        window.get(0),
        points.isEmpty() ? NONE : points.get(id).get(1),
        points.isEmpty() ? NONE : points.get(id).get(2),
        window.get(1),
        window.get(2),
        common != null && id != tsplib.depot() ? common : service);
  }

  private static @Nullable DistanceRule statedRule(TsplibFile tsplib, TimeReader times) {
    InputValue type = tsplib.find("EDGE_WEIGHT_TYPE");
    if (type == null) {
      return null;
    }
    String name = type.text().toUpperCase(Locale.ROOT);
    DistanceRule rule = RULES.get(name);
    if (rule == null) {
      throw type.error(
          "EDGE_WEIGHT_TYPE is "
              + UserText.quote(type.text())
              + "; write EUC_2D, FLOOR_2D, CEIL_2D or EXACT_2D, or add EDGE_WEIGHT_SECTION");
    }
    // Programs disagree on these names: some leave EUC_2D unrounded.
    times.warn(name + " was read as the distance rule \"" + rule + "\" (" + rule.meaning() + ")");
    return rule;
  }
}
