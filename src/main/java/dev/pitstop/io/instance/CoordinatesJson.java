package dev.pitstop.io.instance;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.Coordinates;
import java.util.List;

/** The two keys under which an instance file holds its coordinates. */
final class CoordinatesJson {
  static final String PLANE = "coordinates";
  static final String GEOGRAPHIC = "latitudeLongitude";

  private CoordinatesJson() {}

  /** Reads a list of [x, y], or of [latitude, longitude]. */
  static Coordinates read(JsonValue list, boolean geographic) {
    List<JsonValue> points = list.list();
    double[] first = new double[points.size()];
    double[] second = new double[points.size()];
    for (int node = 0; node < first.length; node++) {
      List<JsonValue> pair = points.get(node).list();
      if (pair.size() != 2) {
        throw points
            .get(node)
            .error(
                "a point has two numbers, not %s; write %s"
                    .formatted(pair.size(), geographic ? "[latitude, longitude]" : "[x, y]"));
      }
      first[node] = pair.get(0).number();
      second[node] = pair.get(1).number();
    }
    return list.placing(
        () ->
            geographic ? Coordinates.geographic(first, second) : Coordinates.plane(first, second));
  }
}
