package dev.pitstop.report.sensor;

import dev.pitstop.problem.Instance;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.PolicyComparison.Attempt;
import dev.pitstop.simulation.PolicyComparison.Scenario;
import dev.pitstop.simulation.PolicyDecision;
import dev.pitstop.simulation.SimulationStudy;
import java.util.ArrayList;
import java.util.List;

/** Every decision and its outcome, from which each figure of a study can be computed again. */
final class ScenarioTable {
  private record Row(
      String table, Instance instance, Scenario scenario, String policy, Attempt attempt) {
    PolicyDecision decision() {
      return attempt.decision();
    }

    double units(long ticks) {
      return instance.scale().toUnits(ticks).doubleValue();
    }
  }

  private ScenarioTable() {}

  /** One row per instance, vehicle and policy. */
  static Table of(SimulationStudy study) {
    List<Row> rows = new ArrayList<>();
    study.networks().forEach(comparison -> add(rows, "costs", comparison));
    study.flexibility().forEach(comparison -> add(rows, "flexibility", comparison));
    TableBuilder<Row> table = new TableBuilder<>(rows);
    table.text("table", Row::table);
    table.text("instance", row -> row.instance().name());
    table.text("vehicle", row -> row.scenario().vehicle().departure().readings().unit());
    table.text("policy", Row::policy);
    table.count("capable", row -> row.instance().capableNodes().size());
    table.exact("departureAge", row -> row.scenario().vehicle().departure().age());
    table.exact("life", row -> row.scenario().vehicle().life());
    table.exact("timeScale", row -> row.scenario().costParameters().timeScale());
    table.exact("duration", row -> row.units(row.decision().duration()));
    table.add(Column.number("node"), row -> node(row.decision()));
    table.exact("maintenanceTime", row -> row.units(row.decision().maintenance()));
    table.exact("routingCost", row -> row.attempt().outcome().routingCost());
    table.exact("maintenanceCost", row -> row.attempt().outcome().maintenanceCost());
    table.exact("failed", row -> row.attempt().outcome().failures());
    table.exact("lifeUnused", row -> row.attempt().outcome().lifeUnused());
    table.count("noPlan", row -> row.decision().fallback() ? 1 : 0);
    table.count("proven", row -> row.decision().proven() ? 1 : 0);
    return table.build("Runs");
  }

  private static void add(List<Row> rows, String table, PolicyComparison comparison) {
    for (Scenario scenario : comparison.scenarios()) {
      rows.add(new Row(table, comparison.instance(), scenario, "sensor", scenario.sensor()));
      rows.add(new Row(table, comparison.instance(), scenario, "periodic", scenario.periodic()));
    }
  }

  private static Cell node(PolicyDecision decision) {
    return decision.node() == null ? Cell.ABSENT : Cell.count(decision.node());
  }
}
