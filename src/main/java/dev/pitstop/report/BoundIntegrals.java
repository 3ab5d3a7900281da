package dev.pitstop.report;

import dev.pitstop.solver.Result.TracePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Berthold's primal integral and its dual twin, in seconds: the area, up to the time limit, under
 * the distance of a bound from the best known cost. The distance is 1 while there is no bound.
 */
final class BoundIntegrals {
  private BoundIntegrals() {}

  static double primal(RunEntry entry) {
    return area(entry, TracePoint::upper);
  }

  static double dual(RunEntry entry) {
    return area(entry, TracePoint::lower);
  }

  /** The bounds of a run over time, up to its final figures. A run that failed has none. */
  static List<TracePoint> history(RunEntry entry) {
    List<TracePoint> history = new ArrayList<>();
    if (!entry.run().failed()) {
      Double z = entry.bounds().z();
      for (TracePoint point : entry.result().details().trace()) {
        // A cost with no plan to show for it counts for nothing.
        double time = Math.max(0, Math.min(point.time(), entry.seconds()));
        history.add(new TracePoint(time, z == null ? null : point.upper(), point.lower()));
      }
      history.sort(Comparator.comparingDouble(TracePoint::time));
      history.add(new TracePoint(entry.seconds(), z, entry.bounds().lowerBound()));
    }
    return history;
  }

  private static double area(RunEntry entry, Function<TracePoint, @Nullable Double> bound) {
    double end = entry.run().closed() ? Math.min(entry.seconds(), entry.limit()) : entry.limit();
    Double best = entry.run().bestKnown();
    double area = 0;
    double since = 0;
    double distance = 1;
    for (TracePoint point : history(entry)) {
      Double value = bound.apply(point);
      if (value != null && best != null) {
        double time = Math.min(point.time(), end);
        area += distance * (time - since);
        since = time;
        double apart = value.equals(best) ? 0 : Math.abs(value - best) / Math.max(value, best);
        distance = Math.min(distance, apart);
      }
    }
    return area + distance * (end - since);
  }
}
