package dev.pitstop.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotTest {
  private static List<String> ticks(Axis axis, double... values) {
    return AxisScale.fit(axis, DoubleStream.of(values), 480, false).ticks().stream()
        .map(AxisScale.Tick::label)
        .toList();
  }

  @Test
  void ticksAreRound() {
    assertThat(ticks(Axis.linear(""), 0, 97)).containsExactly("0", "20", "40", "60", "80", "100");
    assertThat(ticks(Axis.linear(""), 0.1, 0.7)).contains("0.3", "0.6");

    assertThat(ticks(Axis.log(""), 0.001, 10)).containsExactly("0.001", "0.01", "0.1", "1", "10");
    assertThat(ticks(Axis.log(""), 1, 20)).containsExactly("1", "2", "5", "10", "20");
    assertThat(ticks(Axis.linear(""), 2172.1451, 2172.1459))
        .contains("2172.1454")
        .doesNotHaveDuplicates();
  }

  @Test
  void anyDataGivesWellFormedSvgWithUsersTextAsText() throws Exception {
    double[][] samples = {
      {}, {0}, {5, 5}, {-3, 4}, {1e-300, 1e300}, {1, Math.nextUp(1.0)}, {Double.NaN, 1}, {1e100, 0}
    };
    String name = "<script>&\"\0";
    for (double[] sample : samples) {
      List<Point> points =
          Arrays.stream(sample).mapToObj(value -> new Point(value, value)).toList();
      List<Series> series = new ArrayList<>();
      for (Series.Kind kind : Series.Kind.values()) {
        series.add(Series.of(kind, name, SeriesStyle.of(kind.ordinal()), points));
      }
      for (Axis axis :
          List.of(
              Axis.linear(name),
              Axis.log(name).from(1),
              Axis.linear(name).to(0),
              Axis.categories(name, List.of(name)))) {
        String svg = new Plot(name, axis, axis, series).svg();
        Document parsed =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));
        assertThat(svg).doesNotContain("NaN", "Infinity", "<script");
        assertThat(parsed.getDocumentElement().getTextContent()).contains("<script>&\"");
      }
    }
  }

  @Test
  void stepsHoldUntilTheNextPoint() {
    Axis unit = Axis.linear("").from(0).to(1);
    AxisScale scale = AxisScale.fit(unit, DoubleStream.empty(), 100, false);
    Svg svg = new Svg();
    Series steps =
        Series.of(
            Series.Kind.STEP, "", SeriesStyle.INK, List.of(new Point(0, 0.2), new Point(0.5, 1)));
    new SeriesPainter(svg, new PlotFrame(0, 0, 100, 100, scale, scale), List.of(steps)).draw(steps);
    assertThat(svg.toString()).contains("d=\"M0 80H50V0\"");
  }
}
