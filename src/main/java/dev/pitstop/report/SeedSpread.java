package dev.pitstop.report;

import dev.pitstop.report.table.Figures;
import dev.pitstop.report.table.Table;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How much each solver's outcome changes from one seed or repeat to the next. */
final class SeedSpread {
  private SeedSpread() {}

  /** A solver's runs, grouped in two ways. */
  private record Runs(String solver, List<List<Entry>> byTrial, List<List<Entry>> byInstance) {
    Sample trials(Function<List<Entry>, @Nullable Double> figure) {
      return Sample.of(byTrial, figure);
    }

    Sample spread() {
      return Sample.of(byInstance, SeedSpread::spread);
    }
  }

  /** Has rows only for the solvers that ran more than once on an instance. */
  static Table table(Batch batch, double shift) {
    Sheet<Runs> sheet =
        new Sheet<>(
            batch.bySolver().values().stream()
                .filter(runs -> split(runs, Entry::instance).size() < runs.size())
                .map(
                    runs ->
                        new Runs(
                            runs.get(0).solver(),
                            split(runs, Entry::trial),
                            split(runs, Entry::instance)))
                .toList());
    Function<List<Entry>, @Nullable Double> closed =
        runs -> (double) runs.stream().filter(entry -> entry.run().closed()).count();
    Function<List<Entry>, @Nullable Double> time =
        runs -> Sample.of(runs, Entry::chargedSeconds).shiftedGeometricMean(shift);
    sheet.text("Solver", Runs::solver);
    sheet.count("Trials", runs -> runs.byTrial().size());
    sheet.group("Closed");
    sheet.number("least", runs -> runs.trials(closed).min(), Figures::plain);
    sheet.number("most", runs -> runs.trials(closed).max(), Figures::plain);
    sheet.group("SGM time (s)");
    sheet.number("least", runs -> runs.trials(time).min(), Figures::seconds);
    sheet.number("most", runs -> runs.trials(time).max(), Figures::seconds);
    sheet.group("Spread of z");
    sheet.number("mean", runs -> runs.spread().mean(), Figures::gap);
    sheet.number("worst", runs -> runs.spread().max(), Figures::gap);
    sheet.note(
        "A trial is one seed and repeat over all instances. Spread: (max - min) / min of z on an"
            + " instance.");
    return sheet.table("Spread over seeds");
  }

  private static List<List<Entry>> split(List<Entry> runs, Function<Entry, String> label) {
    return List.copyOf(Batch.group(runs, label).values());
  }

  private static @Nullable Double spread(List<Entry> runs) {
    Sample costs = Sample.of(runs, entry -> entry.bounds().z());
    return costs.sorted().size() < 2 ? null : Entry.relative(costs.max(), costs.min());
  }
}
