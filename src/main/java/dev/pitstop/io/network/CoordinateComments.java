package dev.pitstop.io.network;

import dev.pitstop.problem.Coordinates;
import dev.pitstop.text.NumberText;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plane coordinates in the comments of a matrix file, as in "node 3 at 12 40". Other programs'
 * readers of the format pass over them.
 */
public final class CoordinateComments {
  private static final String NUMBER = "(-?\\d{1,12}(?:\\.\\d{1,20})?)";
  private static final Pattern POINT =
      Pattern.compile("\\s*node (\\d{1,4}) at " + NUMBER + " " + NUMBER + "\\s*");

  private final double[] x;
  private final double[] y;
  private int found;

  CoordinateComments(int size) {
    x = new double[size];
    y = new double[size];
  }

  /** One comment per node. */
  public static List<String> of(Coordinates points) {
    return IntStream.range(0, points.size())
        .mapToObj(node -> "node " + node + " at " + text(points.x(node), points.y(node), " "))
        .toList();
  }

  /** Two coordinates with the digits that read back to the same. */
  public static String text(double first, double second, String separator) {
    return NumberText.plain(BigDecimal.valueOf(first))
        + separator
        + NumberText.plain(BigDecimal.valueOf(second));
  }

  void see(String comment) {
    Matcher point = POINT.matcher(comment);
    if (found < x.length && point.matches() && Integer.parseInt(point.group(1)) == found) {
      x[found] = Double.parseDouble(point.group(2));
      y[found++] = Double.parseDouble(point.group(3));
    }
  }

  /** The points, if the comments gave every node's. */
  @Nullable Coordinates coordinates() {
    return found == x.length ? Coordinates.plane(x, y) : null;
  }
}
