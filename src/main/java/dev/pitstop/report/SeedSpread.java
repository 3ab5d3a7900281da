package dev.pitstop.report;

import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How much each solver's outcome changes from one seed or repeat to the next. */
final class SeedSpread {
  private SeedSpread() {}

  /** A solver's runs, grouped in two ways. */
  private record Runs(
      String solver, List<List<RunEntry>> byTrial, List<List<RunEntry>> byInstance) {
    Sample trials(Function<List<RunEntry>, @Nullable Double> figure) {
      return Sample.of(byTrial, figure);
    }

    Sample spread() {
      return Sample.of(byInstance, SeedSpread::spread);
    }
  }

  /** Has rows only for the solvers that ran more than once on an instance. */
  static Table table(ReportRuns batch, double shift) {
    TableBuilder<Runs> table =
        new TableBuilder<>(
            batch.bySolver().values().stream()
                .filter(runs -> ReportRuns.repeats(runs, RunEntry::instance))
                .map(
                    runs ->
                        new Runs(
                            runs.get(0).solver(),
                            split(runs, RunEntry::trial),
                            split(runs, RunEntry::instance)))
                .toList());
    Function<List<RunEntry>, @Nullable Double> closed =
        runs -> (double) runs.stream().filter(entry -> entry.run().closed()).count();
    Function<List<RunEntry>, @Nullable Double> time =
        runs -> Sample.of(runs, RunEntry::chargedSeconds).shiftedGeometricMean(shift);
    table.text("Solver", Runs::solver);
    table.count("Trials", runs -> runs.byTrial().size());
    table.group("Closed");
    table.exact("least", runs -> runs.trials(closed).min());
    table.exact("most", runs -> runs.trials(closed).max());
    table.group("SGM time (s)");
    table.number("least", runs -> runs.trials(time).min(), NumberText::seconds);
    table.number("most", runs -> runs.trials(time).max(), NumberText::seconds);
    table.group("Spread of z");
    table.number("mean", runs -> runs.spread().mean(), NumberText::gap);
    table.number("worst", runs -> runs.spread().max(), NumberText::gap);
    table.note(
        "A trial is one seed and repeat over all instances. Spread: (max - min) / min of z on an"
            + " instance.");
    return table.build("Spread over seeds");
  }

  private static List<List<RunEntry>> split(List<RunEntry> runs, Function<RunEntry, String> label) {
    return List.copyOf(ReportRuns.group(runs, label).values());
  }

  private static @Nullable Double spread(List<RunEntry> runs) {
    Sample costs = Sample.of(runs, entry -> entry.bounds().z());
    return costs.sorted().size() < 2 ? null : RunEntry.relative(costs.max(), costs.min());
  }
}
