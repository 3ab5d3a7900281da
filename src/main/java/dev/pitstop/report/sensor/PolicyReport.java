package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;
import static dev.pitstop.text.NumberText.percent;

import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.SeriesStyle;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.simulation.DepartureState;
import dev.pitstop.simulation.PairedOutcomes;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.simulation.SimulationProtocol;
import dev.pitstop.simulation.SimulationStudy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The set-up of a comparison of policies in words, and its page. */
public final class PolicyReport {
  private PolicyReport() {}

  /** What was compared, and under which rules. */
  private static Table setup(SimulationStudy study) {
    SimulationProtocol rules = study.protocol();
    int decisions = study.decisions().size();
    return new ItemTable()
        .add("Histories", study.source())
        .add("Vehicles", study.cohort().account())
        .add(
            "Costs",
            "%s planned, %s on failure"
                .formatted(estimate(rules.plannedCost()), estimate(rules.failureCost())))
        .add("Departure", "at " + percent(rules.departureAge()) + " of the mean life")
        .add(
            "Periodic window",
            percent(rules.windowFrom()) + " to " + percent(rules.windowTo()) + " of the mean life")
        .add(
            "Time scale",
            rules.timeScale() == null
                ? "the shortest route takes " + percent(rules.routeSpan()) + " of the mean life"
                : estimate(rules.timeScale()))
        .add("Weight", rules.weight() == null ? "the mean life" : estimate(rules.weight()))
        .add(
            "Solver",
            "%s, which proved %s of %s decisions"
                .formatted(study.solver(), decisions - study.unproven(), decisions))
        .table("Sensor-driven against periodic maintenance");
  }

  /** The set-up and the tables as text. */
  public static String text(SimulationStudy study, TableFormat format) {
    return format.render(setup(study), List.copyOf(PolicyTables.of(study).values()));
  }

  /**
   * Writes the tables in every form, every run and the page into a folder; returns the page's path.
   */
  public static Path write(SimulationStudy study, Path folder) {
    Map<String, Table> tables = new LinkedHashMap<>(PolicyTables.of(study));
    tables.put("runs", ScenarioTable.of(study));
    tables.forEach(
        (name, table) ->
            AtomicFile.write(folder.resolve(name + ".csv"), TableFormat.CSV.render(table)));
    AtomicFile.write(folder.resolve("policies.txt"), text(study, TableFormat.TERMINAL));
    AtomicFile.write(folder.resolve("policies.tex"), text(study, TableFormat.LATEX));
    Path page = folder.resolve("policies.html");
    AtomicFile.write(page, page(study));
    return page;
  }

  /** A page with the tables, plots of them, and the first vehicle as an example. */
  private static String page(SimulationStudy study) {
    List<Html> parts = SensorPlots.pageStart(study.warnings());
    parts.add(Html.table(setup(study)));
    parts.add(Html.heading("The policies compared"));
    parts.add(Html.plots(comparisons(study)));
    PolicyTables.of(study).values().forEach(table -> parts.add(Html.table(table)));
    parts.add(Html.heading("The first vehicle on " + study.networks().get(0).instance().name()));
    parts.add(Html.plots(example(study.networks().get(0))));
    return HtmlPage.render("Maintenance policies", study.source(), parts);
  }

  private static List<Plot> comparisons(SimulationStudy study) {
    List<PolicyComparison> networks = study.networks();
    Axis names =
        Axis.categories("Instance", networks.stream().map(one -> one.instance().name()).toList());
    double meanLife = study.cohort().meanLife();
    List<Plot> plots = new ArrayList<>();
    plots.add(bars("Mean total cost", names, networks, PolicyOutcome::totalCost));
    plots.add(bars("Failures in 100 runs", names, networks, outcome -> 100 * outcome.failures()));
    plots.add(
        bars(
            "Life unused, % of mean",
            names, networks, outcome -> 100 * outcome.lifeUnused() / meanLife));
    if (!study.flexibility().isEmpty()) {
      Axis counts =
          Axis.categories(
              "Capable nodes on " + study.flexibility().get(0).instance().name(),
              study.flexibility().stream()
                  .map(one -> Integer.toString(one.instance().capableNodes().size()))
                  .toList());
      plots.add(bars("Mean total cost", counts, study.flexibility(), PolicyOutcome::totalCost));
    }
    return plots;
  }

  private static Plot bars(
      String title,
      Axis x,
      List<PolicyComparison> comparisons,
      ToDoubleFunction<PolicyOutcome> figure) {
    List<Point> sensor = new ArrayList<>();
    List<Point> periodic = new ArrayList<>();
    for (int at = 0; at < comparisons.size(); at++) {
      PairedOutcomes paired = PairedOutcomes.of(List.of(comparisons.get(at)));
      sensor.add(new Point(at, figure.applyAsDouble(PolicyOutcome.mean(paired.sensor()))));
      periodic.add(new Point(at, figure.applyAsDouble(PolicyOutcome.mean(paired.periodic()))));
    }
    List<Series> bars =
        List.of(
            Series.of(Series.Kind.BARS, PolicyTables.SENSOR, SeriesStyle.of(0), sensor),
            Series.of(Series.Kind.BARS, PolicyTables.PERIODIC, SeriesStyle.of(1), periodic));
    return new Plot(title, x, Axis.linear(title).from(0), bars);
  }

  private static List<Plot> example(PolicyComparison comparison) {
    PolicyComparison.Scenario scenario = comparison.scenarios().get(0);
    DepartureState departure = scenario.vehicle().departure();
    TimeScale scale = comparison.instance().scale();
    List<Plot> plots = new ArrayList<>();
    plots.add(
        SensorPlots.fan(
            departure.model(),
            departure.readings(),
            List.of(
                Series.vertical("True failure", SeriesStyle.of(3), scenario.vehicle().life()))));
    List<Series> stops =
        List.of(
            Series.vertical(
                PolicyTables.SENSOR,
                SeriesStyle.of(0),
                scale.toUnits(scenario.sensor().decision().maintenance()).doubleValue()),
            Series.vertical(
                PolicyTables.PERIODIC,
                SeriesStyle.of(1),
                scale.toUnits(scenario.periodic().decision().maintenance()).doubleValue()));
    departure
        .remainingLife()
        .map(life -> CostTable.of(life, departure.age(), scenario.costParameters(), scale))
        .ifPresent(curve -> plots.add(SensorPlots.curve(curve, stops)));
    return plots;
  }
}
