package dev.pitstop.report;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.problem.Visit;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.RouteMap;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.Series.Kind;
import dev.pitstop.report.plot.SeriesStyle;
import dev.pitstop.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Pictures of a plan: its route on a map, its schedule against the windows, and its stop on the
 * cost curve.
 */
record PlanPlots(Instance instance, @Nullable Plan plan, String subject) {
  private static final String TIME = "Time from departure";
  private static final SeriesStyle WINDOW = SeriesStyle.of(0);
  private static final SeriesStyle STOP = SeriesStyle.of(1).withDash("").withWeight(2.8);
  private static final SeriesStyle CAPABLE =
      new SeriesStyle("#009E73", "", SeriesStyle.Marker.TRIANGLE, 2.4);
  private static final SeriesStyle GUIDE = SeriesStyle.MUTED.withDash("2 3").withWeight(1.3);

  /** The pictures of a run. Its plan is drawn only if the audit found it feasible. */
  static PlanPlots of(Instance instance, RunEntry entry) {
    StatedPlan stated = entry.result().plan();
    Plan plan =
        stated == null || !entry.run().priced() ? null : onTicks(instance, stated).orElse(null);
    return new PlanPlots(instance, plan, entry.instance() + ", " + entry.solver());
  }

  private static Optional<Plan> onTicks(Instance instance, StatedPlan stated) {
    // Another's route may leave out the depot, or give it the number after the last customer.
    List<Integer> customers =
        stated.route().stream().filter(node -> node > 0 && node < instance.size()).toList();
    int[] route = new int[customers.size() + 2];
    for (int at = 0; at < customers.size(); at++) {
      route[at + 1] = customers.get(at);
    }
    StatedPlan.Stop stop = stated.maintenance();
    Evaluator evaluator = new Evaluator(instance);
    if (stop == null) {
      return evaluator.withoutStop(route);
    }
    if (stop.start().compareTo(instance.scale().toUnits(Network.MAX_TICKS)) > 0) {
      return Optional.empty();
    }
    long start = instance.scale().toTicks(stop.start());
    return evaluator.withStop(route, stop.node(), start, start);
  }

  Optional<RouteMap> map() {
    return RouteMap.of(instance, plan == null ? null : plan.stated(instance.scale()), subject);
  }

  Optional<Plot> schedule() {
    return Optional.ofNullable(plan).map(this::schedule);
  }

  private Plot schedule(Plan drawn) {
    List<Visit> visits = new Evaluator(instance).schedule(drawn);
    double top = 1.08 * Math.max(units(drawn.duration()), units(1));
    List<Point> windows = new ArrayList<>();
    List<Point> path = new ArrayList<>();
    List<Point> starts = new ArrayList<>();
    List<Point> capable = new ArrayList<>();
    List<Point> stop = new ArrayList<>();
    for (int at = 0; at < visits.size(); at++) {
      Visit visit = visits.get(at);
      int node = visit.node();
      boolean back = at == visits.size() - 1;
      if (at > 0) {
        windows.add(
            new Point(
                at, units(instance.earliest(node)), Math.min(top, units(instance.latest(node)))));
      }
      Point start = new Point(at, units(visit.start()));
      path.addAll(List.of(new Point(at, units(visit.arrival())), start));
      if (visit.maintenance()) {
        stop.addAll(List.of(start, new Point(at, units(visit.start() + instance.stopDuration()))));
        path.add(stop.get(1));
      } else {
        (instance.isCapable(node) && !back ? capable : starts).add(start);
      }
    }
    double dot = visits.size() > 110 ? 0.8 : 1.3;
    return new Plot(
        "Schedule: " + subject,
        Axis.categories(
            "Node, in the order visited", drawn.route().stream().map(this::name).toList()),
        Axis.linear(TIME).from(0).to(top),
        List.of(
            Series.of(Kind.RANGES, "time window", WINDOW, windows),
            Series.of(
                Kind.LINE, "vehicle (upright: waiting)", SeriesStyle.INK.withWeight(1.3), path),
            Series.of(Kind.LINE, "", STOP.withWeight(4), stop),
            Series.of(Kind.SCATTER, "service starts", SeriesStyle.INK.withWeight(dot), starts),
            Series.of(Kind.SCATTER, "at a capable node", CAPABLE, capable),
            Series.of(Kind.SCATTER, "maintenance", STOP, stop.stream().limit(1).toList())),
        1152,
        360);
  }

  /** The curve over the part of the day that matters, with the lines that a MIP put under it. */
  Optional<Plot> curve(List<Result.Tangent> tangents) {
    if (instance.maintenance() == null) {
      return Optional.empty();
    }
    CostCurve curve = instance.curve();
    long last = plan == null ? curve.time(curve.size() - 1) : plan.duration();
    long end = Math.max(1, Math.max(last, curve.timeOfMinimum()) * 11 / 10);
    List<Point> points = new ArrayList<>();
    for (int point = 0; point < curve.size() && curve.time(point) < end; point++) {
      points.add(onCurve(curve.time(point)));
    }
    points.add(onCurve(end));
    List<Series> series = new ArrayList<>();
    SeriesStyle tangent =
        SeriesStyle.of(6).withDash("").withWeight(tangents.size() > 20 ? 0.8 : 1.1);
    for (Result.Tangent line : tangents) {
      List<Point> ends = new ArrayList<>();
      for (double time : new double[] {Math.max(0, line.from()), Math.min(units(end), line.to())}) {
        ends.add(new Point(time, line.intercept() + line.slope() * time));
      }
      series.add(Series.of(Kind.LINE, "tangents", tangent, ends).unframed());
    }
    series.add(Series.of(Kind.LINE, "curve", SeriesStyle.INK, points));
    series.add(Series.vertical("cheapest", GUIDE, units(curve.timeOfMinimum())));
    if (plan != null) {
      Plan.Stop stop = plan.stop();
      String back = stop == null ? "return, with no stop" : "return";
      series.add(Series.vertical(back, GUIDE.withDash("8 3"), units(plan.duration())));
      if (stop != null) {
        series.add(
            Series.of(
                Kind.SCATTER,
                "stop at node " + name(stop.node()),
                STOP,
                List.of(onCurve(stop.start()))));
      }
    }
    return Optional.of(
        new Plot(
            "Cost curve: " + subject,
            Axis.linear("Start of maintenance").from(0).to(units(end)),
            Axis.linear("Maintenance cost"),
            series));
  }

  /** The plan in a sentence or two. */
  String words() {
    if (plan == null) {
      return "";
    }
    Plan.Stop stop = plan.stop();
    String route = String.join(" – ", plan.route().stream().map(this::name).toList());
    TimeScale scale = instance.scale();
    String maintenance =
        stop == null
            ? "no stop"
            : "maintenance at node " + name(stop.node()) + " from " + scale.format(stop.start());
    return "Route %s; back at %s, with %s."
            .formatted(route, scale.format(plan.duration()), maintenance)
        + (instance.network().coordinates() == null ? " " + RouteMap.NO_COORDINATES : "");
  }

  private Point onCurve(long time) {
    return new Point(units(time), instance.curve().at(time));
  }

  private String name(int node) {
    List<String> names = instance.network().names();
    return names.isEmpty() ? Integer.toString(node) : names.get(node);
  }

  private double units(long ticks) {
    return (double) ticks / (double) instance.scale().ticksPerUnit();
  }
}
