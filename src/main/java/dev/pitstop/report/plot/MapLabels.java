package dev.pitstop.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes names beside their points, each where it hides no point and no other name, or not at all.
 */
final class MapLabels {
  private static final int LONGEST = 24;
  private static final int LINE = 13;

  /** A white edge keeps a name readable where a leg runs under it. */
  private static final String EDGED = " stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";

  private record Box(double left, double top, double right, double bottom) {
    boolean meets(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** A leg crosses a box if their extents meet, and the box has corners on both of its sides. */
    boolean crossedBy(Point from, Point to) {
      Box extent =
          new Box(
              Math.min(from.x(), to.x()),
              Math.min(from.y(), to.y()),
              Math.max(from.x(), to.x()),
              Math.max(from.y(), to.y()));
      double across = to.x() - from.x();
      double down = to.y() - from.y();
      double centre =
          across * ((top + bottom) / 2 - from.y()) - down * ((left + right) / 2 - from.x());
      return meets(extent)
          && 2 * Math.abs(centre)
              < Math.abs(across) * (bottom - top) + Math.abs(down) * (right - left);
    }

    boolean holds(Box other) {
      return left <= other.left
          && other.right <= right
          && top <= other.top
          && other.bottom <= bottom;
    }
  }

  private final Svg svg;
  private final Box frame;
  private final List<Box> points = new ArrayList<>();
  private final List<Box> names = new ArrayList<>();

  private final List<Point> route;

  MapLabels(Svg svg, List<Point> route, double top, double right, double bottom) {
    this.svg = svg;
    this.route = route;
    this.frame = new Box(0, top, right, bottom);
  }

  private long crossings(Box box) {
    return IntStream.range(1, route.size())
        .filter(at -> box.crossedBy(route.get(at - 1), route.get(at)))
        .count();
  }

  void avoid(Point pixel, double radius) {
    points.add(
        new Box(pixel.x() - radius, pixel.y() - radius, pixel.x() + radius, pixel.y() + radius));
  }

  /**
   * Writes a name at the free one of eight places around its point that the fewest legs cross.
   *
   * @param needed whether it is bold, and may hide a point if there is no free place
   * @return whether it was written
   */
  boolean write(Point pixel, double radius, String name, boolean needed) {
    String text =
        name.codePointCount(0, name.length()) > LONGEST
            ? name.substring(0, name.offsetByCodePoints(0, LONGEST - 1)) + "\u2026"
            : name;
    double width = Svg.width(text);
    List<Box> places = new ArrayList<>();
    for (int[] side :
        new int[][] {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}) {
      double away = side[0] != 0 && side[1] != 0 ? radius : radius + 2;
      double left = pixel.x() + side[0] * (away + width / 2) - width / 2;
      double top = pixel.y() + side[1] * (away + LINE / 2.0) - LINE / 2.0;
      Box box = new Box(left, top, left + width, top + LINE);
      if (frame.holds(box) && names.stream().noneMatch(box::meets)) {
        places.add(box);
      }
    }
    Optional<Box> place =
        places.stream()
            .filter(box -> points.stream().noneMatch(box::meets))
            .min(Comparator.comparingLong(this::crossings))
            .or(() -> needed ? places.stream().findFirst() : Optional.empty());
    place.ifPresent(
        box -> {
          names.add(box);
          boolean toLeft = box.right <= pixel.x();
          svg.text(
              toLeft ? box.right : box.left,
              box.bottom - 2,
              text,
              EDGED
                  + (toLeft ? " text-anchor=\"end\"" : "")
                  + (needed ? " font-weight=\"bold\"" : ""));
        });
    return place.isPresent();
  }
}
