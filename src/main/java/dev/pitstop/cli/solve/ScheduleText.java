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
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.text.ClockText;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan with one line for each visit, from the departure to the return. */
final class ScheduleText {
  private final Instance instance;
  private final TimeScale scale;
  private final List<Visit> visits;
  private final @Nullable ClockText clock;
  private final boolean withSeconds;

  ScheduleText(Instance instance, Plan plan) {
    this.instance = instance;
    this.scale = instance.scale();
    this.visits = new Evaluator(instance).schedule(plan);
    ChronoUnit unit = instance.network().clockUnit();
    ClockText shown =
        unit == null ? null : new ClockText(unit, scale.toUnits(instance.network().opens(0)));
    this.clock = shown;
    this.withSeconds =
        shown != null
            && !visits.stream()
                .flatMap(visit -> Stream.of(visit.arrival(), visit.start()))
                .map(scale::toUnits)
                .allMatch(shown::isWholeMinute);
  }

  String text() {
    return TableFormat.TERMINAL.render(table(""));
  }

  Table table(String title) {
    int last = visits.size() - 1;
    List<String> names = instance.network().names();
    TableBuilder<Integer> table =
        new TableBuilder<>(IntStream.rangeClosed(0, last).boxed().toList());
    table.count("node", at -> visits.get(at).node());
    if (!names.isEmpty()) {
      table.text("name", at -> names.get(visits.get(at).node()));
    }
    column(table, "arrival", at -> at == 0 ? "" : moment(visits.get(at).arrival()));
    column(table, "wait", at -> waiting(visits.get(at)));
    column(table, "start", at -> at == last ? "" : moment(visits.get(at).start()));
    table.text("window", at -> window(visits.get(at).node()));
    table.text("event", at -> at == last ? "return" : event(visits.get(at)));
    long departure = instance.network().opens(0);
    ChronoUnit unit = instance.network().clockUnit();
    if (unit != null) {
      table.note("Waits and durations are in " + unit.name().toLowerCase(Locale.ROOT) + ".");
    } else if (departure != 0) {
      table.note(
          "Times count from the departure, at "
              + scale.format(departure)
              + " on the instance's clock.");
    }
    return table.build(title);
  }

  /** A time from the departure, as options take it, and then its clock time if there is one. */
  String fromDeparture(long ticks) {
    return scale.format(ticks)
        + (clock == null ? "" : " (" + clock.format(scale.toUnits(ticks)) + ")");
  }

  private String moment(long ticks) {
    return clock == null ? scale.format(ticks) : clock.format(scale.toUnits(ticks), withSeconds);
  }

  /** As text, since a time may have more digits than a double holds. */
  private static void column(TableBuilder<Integer> table, String title, IntFunction<String> time) {
    table.add(Column.number(title), at -> Cell.text(time.apply(at)));
  }

  private String waiting(Visit visit) {
    return visit.node() == 0 ? "" : scale.format(visit.start() - visit.arrival());
  }

  private String window(int node) {
    long closes = instance.latest(node);
    // On a clock, a window that opens before the departure is shown as it was given.
    long opens =
        clock == null
            ? instance.earliest(node)
            : instance.network().opens(node) - instance.network().opens(0);
    return "[" + end(opens) + ", " + (closes == Network.NEVER ? "open)" : end(closes) + "]");
  }

  private String end(long ticks) {
    return clock == null ? scale.format(ticks) : clock.format(scale.toUnits(ticks));
  }

  private String event(Visit visit) {
    if (!visit.maintenance()) {
      return visit.node() == 0 ? "departure" : "";
    }
    String stop = "maintenance for " + scale.format(instance.stopDuration());
    long byChoice = visit.start() - Math.max(visit.arrival(), instance.earliest(visit.node()));
    if (byChoice > 0) {
      return stop + ", after waiting " + scale.format(byChoice) + " on purpose";
    }
    return visit.node() == 0 ? stop + ", then departure" : stop;
  }
}
