package dev.pitstop.problem;

/**
 * Where the nodes of a network lie, for drawing. No travel time is derived from them here, and they
 * are outside an instance's hash. Immutable.
 */
public final class Coordinates {
  private final double[] x;
  private final double[] y;
  private final boolean geographic;

  private Coordinates(double[] x, double[] y, boolean geographic) {
    if (x.length != y.length) {
      throw new InputException("each node needs two coordinates");
    }
    this.x = x.clone();
    this.y = y.clone();
    this.geographic = geographic;
    for (int node = 0; node < x.length; node++) {
      if (!Double.isFinite(this.x[node]) || !Double.isFinite(this.y[node])) {
        throw new InputException("the coordinates of node " + node + " are not finite");
      }
      if (geographic && (Math.abs(this.y[node]) > 90 || Math.abs(this.x[node]) > 180)) {
        throw new InputException(
            "node %s has the latitude %s and the longitude %s; they go up to 90 and 180 degrees"
                .formatted(node, this.y[node], this.x[node]));
      }
    }
  }

  /** Points in the plane, one per node, the depot first. */
  public static Coordinates plane(double[] x, double[] y) {
    return new Coordinates(x, y, false);
  }

  /** Points on the Earth in decimal degrees, one per node, the depot first. */
  public static Coordinates geographic(double[] latitudes, double[] longitudes) {
    return new Coordinates(longitudes, latitudes, true);
  }

  /** Whether {@link #x} is the longitude and {@link #y} the latitude, in degrees. */
  public boolean isGeographic() {
    return geographic;
  }

  /** The number of nodes. */
  public int size() {
    return x.length;
  }

  /** To the right, or east. */
  public double x(int node) {
    return x[node];
  }

  /** Upward, or north. */
  public double y(int node) {
    return y[node];
  }
}
