package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;
import static dev.pitstop.text.NumberText.percent;

import dev.pitstop.problem.TimeScale;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.Page;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.Style;
import dev.pitstop.report.table.Table;
import dev.pitstop.simulation.DepartureState;
import dev.pitstop.simulation.PairedOutcomes;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.simulation.SimulationProtocol;
import dev.pitstop.simulation.SimulationStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The set-up of a comparison of policies in words, and its page. */
public final class PolicyReport {
  private PolicyReport() {}

  /** What was compared, and under which rules. */
  public static Table setup(SimulationStudy study) {
    SimulationProtocol rules = study.protocol();
    int decisions = study.decisions().size();
    return new ItemTable()
        .add("Histories", study.source())
        .add("Vehicles", study.cohort().account())
        .add(
            "Costs",
            estimate(rules.plannedCost())
                + " planned, "
                + estimate(rules.failureCost())
                + " on failure")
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
            study.solver()
                + ", which proved "
                + (decisions - study.unproven())
                + " of "
                + decisions
                + " decisions")
        .table("Sensor-driven against periodic maintenance");
  }

  /** A page with the tables, plots of them, and the first vehicle as an example. */
  public static String page(SimulationStudy study) {
    List<Html> parts = new ArrayList<>();
    parts.add(Html.table(setup(study)));
    parts.add(Html.heading("The policies compared"));
    parts.add(Html.plots(comparisons(study)));
    PolicyTables.of(study).values().forEach(table -> parts.add(Html.table(table)));
    parts.add(Html.heading("The first vehicle on " + study.networks().get(0).instance().name()));
    parts.add(Html.plots(example(study.networks().get(0))));
    return Page.render("Maintenance policies", study.source(), parts);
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
      List<PolicyComparison> contests,
      ToDoubleFunction<PolicyOutcome> figure) {
    Function<Function<PairedOutcomes, List<PolicyOutcome>>, List<Point>> heights =
        policy ->
            IntStream.range(0, contests.size())
                .mapToObj(
                    i ->
                        new Point(
                            i,
                            figure.applyAsDouble(
                                PolicyOutcome.mean(
                                    policy.apply(PairedOutcomes.of(List.of(contests.get(i))))))))
                .toList();
    return new Plot(
        title,
        x,
        Axis.linear(title).from(0),
        List.of(
            Series.of(
                Series.Kind.BARS,
                PolicyTables.SENSOR,
                Style.of(0),
                heights.apply(PairedOutcomes::sensor)),
            Series.of(
                Series.Kind.BARS,
                PolicyTables.PERIODIC,
                Style.of(1),
                heights.apply(PairedOutcomes::periodic))));
  }

  private static List<Plot> example(PolicyComparison contest) {
    PolicyComparison.Scenario scenario = contest.scenarios().get(0);
    DepartureState outlook = scenario.vehicle().outlook();
    TimeScale scale = contest.instance().scale();
    List<Plot> plots = new ArrayList<>();
    plots.add(
        SensorPlots.fan(
            outlook.model(),
            outlook.readings(),
            List.of(Series.vertical("True failure", Style.of(3), scenario.vehicle().life()))));
    List<Series> stops =
        List.of(
            Series.vertical(
                PolicyTables.SENSOR,
                Style.of(0),
                scale.toUnits(scenario.sensor().decision().maintenance()).doubleValue()),
            Series.vertical(
                PolicyTables.PERIODIC,
                Style.of(1),
                scale.toUnits(scenario.periodic().decision().maintenance()).doubleValue()));
    outlook
        .remainingLife()
        .map(life -> CostTable.of(life, outlook.age(), scenario.pricing(), scale))
        .ifPresent(curve -> plots.add(SensorPlots.curve(curve, stops)));
    return plots;
  }
}
