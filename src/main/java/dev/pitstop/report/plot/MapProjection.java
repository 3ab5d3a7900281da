package dev.pitstop.report.plot;

import dev.pitstop.problem.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes of a network on a plane that has one unit in both directions.
 *
 * @param points by node; x is to the right or east, and y upward or north
 * @param unit "km", or empty where the unit is the user's own
 */
record MapProjection(List<Point> points, String unit) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  static MapProjection of(Coordinates nodes) {
    return nodes.isGeographic()
        ? azimuthal(nodes)
        : new MapProjection(
            IntStream.range(0, nodes.size())
                .mapToObj(node -> new Point(nodes.x(node), nodes.y(node)))
                .toList(),
            "");
  }

  /** Azimuthal equidistant about the nodes' centre, so the date line and the poles are no seam. */
  private static MapProjection azimuthal(Coordinates nodes) {
    double[] sum = new double[3];
    for (int node = 0; node < nodes.size(); node++) {
      double latitude = Math.toRadians(nodes.y(node));
      double longitude = Math.toRadians(nodes.x(node));
      sum[0] += Math.cos(latitude) * Math.cos(longitude);
      sum[1] += Math.cos(latitude) * Math.sin(longitude);
      sum[2] += Math.sin(latitude);
    }
    double centreLatitude = Math.atan2(sum[2], Math.hypot(sum[0], sum[1]));
    double centreLongitude = Math.atan2(sum[1], sum[0]);
    List<Point> points = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      double latitude = Math.toRadians(nodes.y(node));
      double across = Math.toRadians(nodes.x(node)) - centreLongitude;
      double east = Math.cos(latitude) * Math.sin(across);
      double north =
          Math.cos(centreLatitude) * Math.sin(latitude)
              - Math.sin(centreLatitude) * Math.cos(latitude) * Math.cos(across);
      double up =
          Math.sin(centreLatitude) * Math.sin(latitude)
              + Math.cos(centreLatitude) * Math.cos(latitude) * Math.cos(across);
      double distance = EARTH_RADIUS_KM * Math.atan2(Math.hypot(east, north), up);
      double bearing = Math.atan2(east, north);
      points.add(new Point(distance * Math.sin(bearing), distance * Math.cos(bearing)));
    }
    return new MapProjection(points, "km");
  }
}
