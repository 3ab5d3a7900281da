package dev.pitstop.report.plot;

import dev.pitstop.report.table.Escape;

/** Writes SVG elements. Looks are attributes, so a saved plot needs no style sheet. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  /** A generous estimate of the width of text at the size of labels. */
  static double width(String text) {
    String shown = Escape.line(text);
    double width = 0;
    for (int at = 0; at < shown.length(); at++) {
      width += width(shown.charAt(at));
    }
    return width;
  }

  private static double width(char letter) {
    if (" .,:;()-/fijlrt".indexOf(letter) >= 0) {
      return 4.2;
    }
    return letter >= 0x2E80 || "mwMW%@".indexOf(letter) >= 0 ? 11.5 : 7.5;
  }

  /** A coordinate to a tenth of a pixel. */
  static String number(double value) {
    long tenths = Math.round(Math.max(-1e7, Math.min(1e7, value)) * 10);
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  static String at(double x, double y) {
    return number(x) + " " + number(y);
  }

  /** Path data for a rectangle. */
  static String box(double x, double y, double width, double height) {
    return "M" + at(x, y) + "h" + number(width) + "v" + number(height) + "h" + number(-width) + "z";
  }

  /** Path data for a marker. */
  static String marker(SeriesStyle style, double x, double y) {
    double size = Math.rint(19 * style.weight()) / 10;
    double tip = 1.35 * size;
    return switch (style.marker()) {
      case CIRCLE -> {
        String arc = "a" + at(size, size) + " 0 1 0 ";
        yield "M" + at(x - size, y) + arc + at(2 * size, 0) + arc + at(-2 * size, 0);
      }
      case DIAMOND ->
          "M%sl%s %s %sz".formatted(at(x - tip, y), at(tip, -tip), at(tip, tip), at(-tip, tip));
      case SQUARE -> box(x - 0.9 * size, y - 0.9 * size, 1.8 * size, 1.8 * size);
      case TRIANGLE ->
          "M" + at(x, y - tip) + "l" + at(tip, 1.7 * tip) + "h" + number(-2 * tip) + "z";
    };
  }

  /** Starts a white picture, with the name that a screen reader gives it. */
  void open(String title, double width, double height) {
    out.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="%s" width="%s" height="%s" \
        viewBox="0 0 %2$s %3$s" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" \
        font-size="12" fill="#1a1a1a" stroke-linejoin="round">\
        <rect width="%2$s" height="%3$s" fill="#fff"/>\
        """
            .formatted(Escape.xml(title), number(width), number(height)));
  }

  /** An unseen disc that shows a text while the pointer is on it. */
  void tooltip(double x, double y, double radius, String text) {
    out.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill-opacity=\"0\"><title>%s</title></circle>"
            .formatted(number(x), number(y), number(radius), Escape.xml(text)));
  }

  void markup(String trusted) {
    out.append(trusted);
  }

  void stroke(CharSequence path, SeriesStyle style) {
    out.append("<path fill=\"none\" stroke=\"").append(Escape.xml(style.colour()));
    out.append("\" stroke-width=\"").append(number(style.weight()));
    if (!style.dash().isEmpty()) {
      out.append("\" stroke-dasharray=\"").append(Escape.xml(style.dash()));
    }
    out.append("\" d=\"").append(path).append("\"/>");
  }

  void fill(CharSequence path, SeriesStyle style, double opacity) {
    out.append("<path fill=\"").append(Escape.xml(style.colour()));
    out.append("\" fill-opacity=\"").append(opacity).append("\" d=\"").append(path).append("\"/>");
  }

  /** Text, with further attributes that are the program's own. */
  void text(double x, double y, String text, String attributes) {
    out.append("<text x=\"").append(number(x)).append("\" y=\"").append(number(y)).append('"');
    out.append(attributes).append('>').append(Escape.xml(text)).append("</text>");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
