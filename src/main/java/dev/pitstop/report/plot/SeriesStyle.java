package dev.pitstop.report.plot;

import java.util.List;

/**
 * The look of a series. Numbered styles differ in dash and marker as well as in colour, so that
 * they stay apart in grey print; the colours are Okabe and Ito's, for colour-blind readers.
 *
 * @param dash an SVG dash pattern, or empty for a solid line
 * @param weight the width of a line; markers grow with it
 */
public record SeriesStyle(String colour, String dash, Marker marker, double weight) {
  /** Black, for the one thing that a plot is about. */
  public static final SeriesStyle INK = new SeriesStyle("#1a1a1a", "", Marker.CIRCLE, 1.8);

  /** Thin grey, for context. */
  public static final SeriesStyle MUTED = new SeriesStyle("#767676", "", Marker.CIRCLE, 1);

  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#1a1a1a", "#E69F00", "#56B4E9");
  private static final List<String> DASHES = List.of("", "7 3", "2 2.5", "9 3 2 3", "4 4", "13 3");

  /** The shape that marks a point. */
  public enum Marker {
    CIRCLE,
    DIAMOND,
    SQUARE,
    TRIANGLE
  }

  /** The style of the series with this number, from 0. */
  public static SeriesStyle of(int number) {
    Marker[] markers = Marker.values();
    return new SeriesStyle(
        COLOURS.get(number % COLOURS.size()),
        DASHES.get(number % DASHES.size()),
        markers[number % markers.length],
        1.8);
  }

  public SeriesStyle withDash(String pattern) {
    return new SeriesStyle(colour, pattern, marker, weight);
  }

  public SeriesStyle withWeight(double width) {
    return new SeriesStyle(colour, dash, marker, width);
  }
}
