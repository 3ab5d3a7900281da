package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;
import static dev.pitstop.text.NumberText.percent;

import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.SeriesStyle;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.simulation.DailyComparison;
import dev.pitstop.simulation.DailyPolicy;
import dev.pitstop.simulation.DailyStudy;
import dev.pitstop.simulation.PartSupply;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.simulation.SimulationProtocol;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The set-up of a comparison day after day in words, and its files. */
public final class DailyReport {
  private DailyReport() {}

  private static Table setup(DailyStudy study) {
    SimulationProtocol rules = study.protocol();
    PartSupply supply = study.supply();
    DoubleSummaryStatistics days =
        study.networks().stream()
            .mapToDouble(one -> supply.meanLife() * one.timeScale() / one.shortestRoute())
            .summaryStatistics();
    String fewest = NumberText.significant(days.getMin(), 3);
    String most = NumberText.significant(days.getMax(), 3);
    double age =
        supply.parts().stream().mapToDouble(PartSupply.Part::bestAge).average().orElseThrow();
    DurationUnit unit = study.routeUnit();
    return new ItemTable()
        .add("Histories", study.source())
        .add("Parts", supply.account())
        .add(
            "Costs",
            "%s planned, %s on failure"
                .formatted(estimate(rules.plannedCost()), estimate(rules.failureCost())))
        .add(
            "Mean life",
            (fewest.equals(most) ? most : fewest + " to " + most) + " days, each of one route")
        .add("Route time", unit == null ? "taken as minutes" : unit.label())
        .add(
            "Periodic age",
            "about "
                + percent(age / supply.meanLife())
                + " of the mean life, the best for the other parts")
        .add("Weight", rules.weight() == null ? "the mean life" : estimate(rules.weight()))
        .add(
            "Solver",
            study.solver()
                + (study.unproven() == 0
                    ? ", which proved every stop"
                    : ", which left " + study.unproven() + " stops unproven"))
        .table("Maintenance policies, day after day");
  }

  /** The set-up and the tables as text. */
  public static String text(DailyStudy study, TableFormat format) {
    DailyTables tables = new DailyTables(study);
    return format.render(setup(study), List.of(tables.costs(), tables.lives()));
  }

  /** Writes the tables in every form, every part and the page into a folder; returns the page. */
  public static Path write(DailyStudy study, Path folder) {
    DailyTables tables = new DailyTables(study);
    AtomicFile.write(folder.resolve("daily-costs.csv"), TableFormat.CSV.render(tables.costs()));
    AtomicFile.write(folder.resolve("daily-lives.csv"), TableFormat.CSV.render(tables.lives()));
    AtomicFile.write(folder.resolve("daily-parts.csv"), TableFormat.CSV.render(tables.parts()));
    AtomicFile.write(folder.resolve("daily.txt"), text(study, TableFormat.TERMINAL));
    AtomicFile.write(folder.resolve("daily.tex"), text(study, TableFormat.LATEX));
    List<Html> parts = SensorPlots.pageStart(study.warnings());
    parts.add(Html.table(setup(study)));
    parts.add(
        Html.plots(
            List.of(
                bars(
                    study,
                    "Maintenance and detours per hour",
                    mean -> mean.totalCost() / mean.lifeUsed()),
                bars(study, "Failures in 100 parts", mean -> 100 * mean.failures()),
                bars(
                    study,
                    "Life unused, %",
                    mean -> 100 * mean.lifeUnused() / (mean.lifeUsed() + mean.lifeUnused())))));
    parts.add(Html.table(tables.costs()));
    parts.add(Html.table(tables.lives()));
    Path page = folder.resolve("daily.html");
    AtomicFile.write(
        page, HtmlPage.render("Maintenance policies, day after day", study.source(), parts));
    return page;
  }

  private static Plot bars(DailyStudy study, String title, ToDoubleFunction<PolicyOutcome> figure) {
    List<Series> bars = new ArrayList<>();
    for (DailyPolicy policy : DailyPolicy.values()) {
      List<Point> points = new ArrayList<>();
      for (DailyComparison network : study.networks()) {
        points.add(
            new Point(
                points.size(),
                figure.applyAsDouble(
                    PolicyOutcome.mean(study.outcomes(List.of(network), policy)))));
      }
      bars.add(
          Series.of(
              Series.Kind.BARS, DailyTables.label(policy), SeriesStyle.of(bars.size()), points));
    }
    Axis names =
        Axis.categories(
            "Instance", study.networks().stream().map(one -> one.instance().name()).toList());
    return new Plot(title, names, Axis.linear(title).from(0), bars);
  }
}
