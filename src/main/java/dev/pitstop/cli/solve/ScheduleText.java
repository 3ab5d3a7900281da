package dev.pitstop.cli.solve;

import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.problem.Visit;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan as a table, one line for each visit from the departure to the return. */
final class ScheduleText {
  private static final int NAME = 1;
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("node"),
          Column.text("name"),
          Column.number("arrival"),
          Column.number("wait"),
          Column.number("start"),
          Column.text("window"),
          Column.text("event"));

  private ScheduleText() {}

  static String of(Instance instance, Plan plan) {
    List<Visit> visits = new Evaluator(instance).schedule(plan);
    List<List<Cell>> rows = new ArrayList<>();
    for (Visit visit : visits) {
      rows.add(row(instance, visit, rows.isEmpty()));
    }
    long departure = instance.network().opens(0);
    List<String> notes =
        departure == 0
            ? List.of()
            : List.of(
                "Times count from the departure, at "
                    + instance.scale().format(departure)
                    + " on the instance's clock.");
    boolean named = !instance.network().names().isEmpty();
    List<Integer> shown =
        IntStream.range(0, COLUMNS.size()).filter(at -> named || at != NAME).boxed().toList();
    return TableFormat.TERMINAL.render(new Table("", COLUMNS, rows, notes).select(shown));
  }

  private static List<Cell> row(Instance instance, Visit visit, boolean first) {
    TimeScale scale = instance.scale();
    int node = visit.node();
    boolean last = node == 0 && !first;
    List<String> names = instance.network().names();
    long closes = instance.latest(node);
    return Stream.of(
            Integer.toString(node),
            names.isEmpty() ? "" : names.get(node),
            first ? "" : scale.format(visit.arrival()),
            node == 0 ? "" : scale.format(visit.start() - visit.arrival()),
            last ? "" : scale.format(visit.start()),
            "["
                + scale.format(instance.earliest(node))
                + (closes == Network.NEVER ? ", open)" : ", " + scale.format(closes) + "]"),
            last ? "return" : event(instance, visit))
        .map(Cell::text)
        .toList();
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
