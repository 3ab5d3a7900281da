package dev.pitstop.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouteMapTest {
  private static Instance on(Coordinates points, String... names) {
    int size = points.size();
    Network network =
        new Network(
            TimeScale.WHOLE, new long[size][size], new long[size], new long[size], List.of(names));
    return Instance.makespan("map", network.withCoordinates(points));
  }

  private static String svg(Instance instance) {
    List<Integer> route = IntStream.range(0, instance.size()).boxed().toList();
    return RouteMap.of(
            instance, new StatedPlan(route, new StatedPlan.Stop(1, BigDecimal.ZERO), null), "map")
        .orElseThrow()
        .svg();
  }

  /** The pixels of the nodes, from the discs that name them. */
  private static List<Point> pixels(String svg) {
    List<Point> points =
        new ArrayList<>(
            Pattern.compile("<circle cx=\"(.*?)\" cy=\"(.*?)\"")
                .matcher(svg)
                .results()
                .map(
                    disc ->
                        new Point(
                            Double.parseDouble(disc.group(1)), Double.parseDouble(disc.group(2))))
                .toList());
    Collections.reverse(points);
    return points;
  }

  @Test
  void bothDirectionsHaveOneScaleAndUpIsUp() {
    List<Point> at =
        pixels(svg(on(Coordinates.plane(new double[] {0, 40, 0}, new double[] {0, 0, 10}))));
    assertThat((at.get(1).x() - at.get(0).x()) / (at.get(0).y() - at.get(2).y()))
        .isBetween(3.99, 4.01);
  }

  @Test
  void aDegreeOfLongitudeIsHalfAsLongAtSixtyNorthAlsoAcrossTheDateLine() {
    List<Point> km =
        MapProjection.of(
                Coordinates.geographic(
                    new double[] {60, 60, 61}, new double[] {179.5, -179.5, 179.5}))
            .points();
    assertThat(km.get(1).x() - km.get(0).x()).isBetween(55.4, 55.8);
    assertThat(km.get(2).y() - km.get(0).y()).isBetween(111.0, 111.4);
  }

  @Test
  void anArrowPointsToTheNextNode() {
    String svg = svg(on(Coordinates.plane(new double[] {0, 10}, new double[] {0, 0})));
    // From the tip of the first arrow, on a leg to the right, its outline runs back to the left.
    assertThat(svg).containsPattern("d=\"M[\\d.]+ [\\d.]+l-[\\d.]+ [\\d.]+ 0 -[\\d.]+z");
  }

  @Test
  void namesStayTextAndNodesOnOneSpotAreDrawn() {
    String svg = svg(on(Coordinates.plane(new double[2], new double[2]), "<script>", "\"&"));
    assertThat(svg)
        .contains("&lt;script&gt;", "&quot;&amp;", ">depot<", ">maintenance stop<")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void ofAThousandNodesOnlyTheDepotAndTheStopAreNamed() {
    Random random = new Random(1);
    String svg =
        svg(on(Coordinates.plane(random.doubles(1001).toArray(), random.doubles(1001).toArray())));
    assertThat(pixels(svg)).hasSize(1001).allMatch(at -> at.x() > 0 && at.x() < 1152 && at.y() > 0);
    assertThat(Pattern.compile("paint-order").matcher(svg).results()).hasSize(2);
  }
}
