package dev.pitstop.cli.solve;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.problem.Visit;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A plan as a table, one line for each visit from the departure to the return. */
final class ScheduleText {
  private ScheduleText() {}

  static String of(Instance instance, Plan plan) {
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
