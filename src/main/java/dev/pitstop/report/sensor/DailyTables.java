package dev.pitstop.report.sensor;

import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.simulation.DailyComparison;
import dev.pitstop.simulation.DailyPolicy;
import dev.pitstop.simulation.DailyStudy;
import dev.pitstop.simulation.PairedOutcomes;
import dev.pitstop.simulation.PartSupply;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of a comparison day after day. */
final class DailyTables {
  private static final String INTERVALS =
      "Low and High bound a 95% confidence interval, paired by part.";

  /** A row: one policy on one instance, or on several pooled. */
  private record Line(String name, DailyPolicy policy, PairedOutcomes paired, double driving) {
    PolicyOutcome mean() {
      return PolicyOutcome.mean(paired.periodic());
    }
  }

  private record Row(
      DailyComparison network,
      DailyPolicy policy,
      PartSupply.Part part,
      DailyComparison.Cycle cycle) {}

  private final DailyStudy study;
  private final List<Line> lines = new ArrayList<>();

  DailyTables(DailyStudy study) {
    this.study = study;
    study.networks().forEach(network -> add(network.instance().name(), List.of(network)));
    if (study.networks().size() > 1) {
      add("all", study.networks());
    }
  }

  private void add(String name, List<DailyComparison> networks) {
    double driving =
        networks.stream()
                .mapToDouble(one -> one.instance().travelCostRate().doubleValue() * one.timeScale())
                .sum()
            / networks.stream().mapToDouble(DailyComparison::timeScale).sum()
            * study.hour();
    List<PolicyOutcome> sensor = study.outcomes(networks, DailyPolicy.SENSOR);
    for (DailyPolicy policy : DailyPolicy.values()) {
      lines.add(
          new Line(
              name, policy, new PairedOutcomes(sensor, study.outcomes(networks, policy)), driving));
    }
  }

  static String label(DailyPolicy policy) {
    return switch (policy) {
      case SENSOR -> PolicyTables.SENSOR;
      case PERIODIC -> PolicyTables.PERIODIC;
      case TRUE_LIFE -> "True life known";
    };
  }

  Table costs() {
    TableBuilder<Line> table = start();
    table.group("Per operating hour");
    DoubleFunction<String> digits = value -> NumberText.significant(value, 4);
    table.number("Maintenance", line -> line.mean().costRate(), digits);
    table.number("Detours", line -> line.mean().routingCost() / line.mean().lifeUsed(), digits);
    table.number("Both", line -> line.mean().totalCost() / line.mean().lifeUsed(), digits);
    table.number(
        "With driving",
        line -> line.driving() + line.mean().totalCost() / line.mean().lifeUsed(),
        digits);
    estimate(
        table,
        "Both, above sensor-driven",
        "%",
        line -> line.paired().extraTotalCostPerLife(),
        line -> 100);
    table.note(
        "Detours: the driving, waiting and standing that a stop adds to the quickest route.");
    table.note("With driving adds the quickest route, which every policy pays alike.");
    return table.build("Cost per operating hour");
  }

  Table lives() {
    TableBuilder<Line> table = start();
    ToDoubleFunction<Line> perLife =
        line -> 100 / (line.mean().lifeUsed() + line.mean().lifeUnused());
    table.group("Failures in 100 parts");
    table.number("Mean", line -> 100 * line.mean().failures(), 1);
    estimate(
        table,
        "Failures in 100 parts",
        "Above sensor",
        line -> line.paired().difference(PolicyOutcome::failures),
        line -> 100);
    table.group("Life unused, %");
    table.number("Mean", line -> perLife.applyAsDouble(line) * line.mean().lifeUnused(), 1);
    estimate(
        table,
        "Life unused, %",
        "Above sensor",
        line -> line.paired().difference(PolicyOutcome::lifeUnused),
        perLife);
    return table.build("Failures and life left unused");
  }

  private TableBuilder<Line> start() {
    TableBuilder<Line> table = new TableBuilder<>(lines);
    table.text("Instance", Line::name);
    table.text("Policy", line -> label(line.policy()));
    table.note(INTERVALS);
    return table;
  }

  private static void estimate(
      TableBuilder<Line> table,
      String group,
      String title,
      Function<Line, PairedOutcomes.Estimate> estimate,
      ToDoubleFunction<Line> factor) {
    table.group(group);
    Map<String, ToDoubleFunction<PairedOutcomes.Estimate>> figures = new LinkedHashMap<>();
    figures.put(title, PairedOutcomes.Estimate::value);
    figures.put("Low", PairedOutcomes.Estimate::low);
    figures.put("High", PairedOutcomes.Estimate::high);
    figures.forEach(
        (name, figure) ->
            table.number(
                name,
                line ->
                    line.policy() == DailyPolicy.SENSOR
                        ? Double.NaN
                        : factor.applyAsDouble(line) * figure.applyAsDouble(estimate.apply(line)),
                1));
  }

  /** Every part under every policy, from which each figure can be computed again. */
  Table parts() {
    List<Row> rows = new ArrayList<>();
    for (DailyComparison network : study.networks()) {
      for (DailyPolicy policy : DailyPolicy.values()) {
        for (int part = 0; part < study.supply().parts().size(); part++) {
          rows.add(
              new Row(
                  network, policy, study.supply().parts().get(part), network.of(policy).get(part)));
        }
      }
    }
    TableBuilder<Row> table = new TableBuilder<>(rows);
    table.text("instance", row -> row.network().instance().name());
    table.text("policy", row -> row.policy().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    table.text("part", row -> row.part().readings().unit());
    table.exact("life", row -> row.part().life());
    table.exact("periodicAge", row -> row.part().bestAge());
    table.exact("timeScale", row -> row.network().timeScale());
    table.count("days", row -> row.cycle().days());
    table.exact("lifeUsed", row -> row.cycle().outcome().lifeUsed());
    table.exact("failed", row -> row.cycle().outcome().failures());
    table.exact("maintenanceCost", row -> row.cycle().outcome().maintenanceCost());
    table.exact("detourCost", row -> row.cycle().outcome().routingCost());
    table.count("proven", row -> row.cycle().proven() ? 1 : 0);
    return table.build("Parts");
  }
}
