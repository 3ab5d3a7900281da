package dev.pitstop.cli.solve;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.problem.Visit;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.text.NumberText;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code solve} prints: the schedule, and below it, where the eye lands, the figures. */
final class ResultText {
  private ResultText() {}

  static String of(Instance instance, Result result, @Nullable Plan plan) {
    LabelledLines lines = new LabelledLines().add(instance);
    lines.add("solver", solver(result.setup())).add("status", status(result));
    if (plan != null) {
      plan(instance, plan, lines);
    }
    bounds(result.bounds(), lines);
    lines.add("seconds", NumberText.seconds(result.seconds()));
    return (plan == null ? "" : schedule(instance, plan) + "\n") + lines;
  }

  private static String solver(Result.Setup setup) {
    String backend = (setup.backend() + " " + setup.backendVersion()).strip();
    return setup.backend().equals(setup.solver()) ? backend : setup.solver() + " (" + backend + ")";
  }

  private static String status(Result result) {
    String meaning =
        switch (result.status()) {
          case OPTIMAL, ERROR -> "";
          case FEASIBLE -> ": not proven optimal";
          case INFEASIBLE -> ": it is proven that no plan exists";
          case UNKNOWN -> ": no plan was found, and no proof that there is none";
        };
    Limit limit = result.limit();
    return result.status() + meaning + (limit == null ? "" : " (" + limit(limit) + ")");
  }

  private static String limit(Limit limit) {
    return switch (limit) {
      case TIME -> "time limit reached";
      case MEMORY -> "memory limit reached";
      case ITERATIONS -> "iteration limit reached";
      case INTERRUPT -> "interrupted";
    };
  }

  private static void plan(Instance instance, Plan plan, LabelledLines lines) {
    String duration = instance.scale().format(plan.duration());
    Rational travel = instance.costPerTick().times(plan.duration());
    lines.add("route", String.join(" ", plan.route().stream().map(Object::toString).toList()));
    lines.add(
        "travel",
        NumberText.cost(travel)
            + " = rate "
            + NumberText.plain(instance.travelCostRate())
            + " x duration "
            + duration);
    if (instance.maintenance() != null) {
      Plan.Stop stop = plan.stop();
      lines.add(
          "maintenance",
          NumberText.cost(plan.cost().minus(travel))
              + (stop == null
                  ? " with no stop: back by T_min = "
                      + instance.scale().format(instance.noStopLimit())
                  : " at node " + stop.node() + ", from " + instance.scale().format(stop.start())));
    }
    lines.add("z", NumberText.cost(plan.cost()));
  }

  private static void bounds(Result.Bounds bounds, LabelledLines lines) {
    Double upper = bounds.upperBound();
    Double lower = bounds.lowerBound();
    Double estimate = bounds.estimatedLowerBound();
    Double gap = bounds.gap();
    if (upper != null) {
      lines.add("upper bound", NumberText.cost(upper));
    }
    if (lower != null || upper != null) {
      lines.add("lower bound", lower == null ? "none" : NumberText.cost(lower));
    }
    if (gap != null) {
      lines.add("gap", NumberText.gap(gap));
    }
    if (estimate != null) {
      lines.add("estimated L", NumberText.cost(estimate) + " (from heuristic routes; not a bound)");
    }
  }

  /** One line for each visit, from the departure to the return. */
  private static String schedule(Instance instance, Plan plan) {
    List<Visit> visits = new Evaluator(instance).schedule(plan);
    int last = visits.size() - 1;
    TimeScale scale = instance.scale();
    List<String> names = instance.network().names();
    TableBuilder<Integer> table =
        new TableBuilder<>(IntStream.rangeClosed(0, last).boxed().toList());
    table.count("node", at -> visits.get(at).node());
    if (!names.isEmpty()) {
      table.text("name", at -> names.get(visits.get(at).node()));
    }
    time(table, "arrival", at -> at == 0 ? "" : scale.format(visits.get(at).arrival()));
    time(table, "wait", at -> waiting(scale, visits.get(at)));
    time(table, "start", at -> at == last ? "" : scale.format(visits.get(at).start()));
    table.text("window", at -> window(instance, visits.get(at).node()));
    table.text("event", at -> at == last ? "return" : event(instance, visits.get(at)));
    long departure = instance.network().opens(0);
    if (departure != 0) {
      table.note(
          "Times count from the departure, at "
              + scale.format(departure)
              + " on the instance's clock.");
    }
    return TableFormat.TERMINAL.render(table.build(""));
  }

  /** As text, since a time may have more digits than a double holds. */
  private static void time(TableBuilder<Integer> table, String title, IntFunction<String> time) {
    table.add(Column.number(title), at -> Cell.text(time.apply(at)));
  }

  private static String waiting(TimeScale scale, Visit visit) {
    return visit.node() == 0 ? "" : scale.format(visit.start() - visit.arrival());
  }

  private static String window(Instance instance, int node) {
    long closes = instance.latest(node);
    String end = closes == Network.NEVER ? "open)" : instance.scale().format(closes) + "]";
    return "[" + instance.scale().format(instance.earliest(node)) + ", " + end;
  }

  private static String event(Instance instance, Visit visit) {
    if (!visit.maintenance()) {
      return visit.node() == 0 ? "departure" : "";
    }
    String stop = "maintenance for " + instance.scale().format(instance.stopDuration());
    long byChoice = visit.start() - Math.max(visit.arrival(), instance.earliest(visit.node()));
    if (byChoice > 0) {
      return stop + ", after waiting " + instance.scale().format(byChoice) + " on purpose";
    }
    return visit.node() == 0 ? stop + ", then departure" : stop;
  }
}
