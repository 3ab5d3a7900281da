package dev.pitstop.report.sensor;

import dev.pitstop.problem.TimeScale;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.PolicyDecision;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.simulation.SimulationStudy;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every decision and its outcome, from which each figure of a study can be computed again. */
public final class ScenarioTable {
  private static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of("table", "instance", "vehicle", "policy").map(Column::text),
              Stream.of(
                      "capable",
                      "departureAge",
                      "life",
                      "timeScale",
                      "duration",
                      "node",
                      "maintenanceTime",
                      "routingCost",
                      "maintenanceCost",
                      "failed",
                      "lifeUnused",
                      "noPlan",
                      "proven")
                  .map(Column::number))
          .toList();

  private ScenarioTable() {}

  /** One row per instance, vehicle and policy. */
  public static Table of(SimulationStudy study) {
    List<List<Cell>> rows = new ArrayList<>();
    study.networks().forEach(contest -> add(rows, "costs", contest));
    study.flexibility().forEach(contest -> add(rows, "flexibility", contest));
    return new Table("Runs", COLUMNS, rows, List.of());
  }

  private static void add(List<List<Cell>> rows, String table, PolicyComparison contest) {
    for (PolicyComparison.Scenario scenario : contest.scenarios()) {
      rows.add(row(table, contest, scenario, "sensor", scenario.sensor()));
      rows.add(row(table, contest, scenario, "periodic", scenario.periodic()));
    }
  }

  private static List<Cell> row(
      String table,
      PolicyComparison contest,
      PolicyComparison.Scenario scenario,
      String policy,
      PolicyComparison.Attempt attempt) {
    PolicyDecision decision = attempt.decision();
    PolicyOutcome outcome = attempt.outcome();
    TimeScale scale = contest.instance().scale();
    return List.of(
        Cell.text(table),
        Cell.text(contest.instance().name()),
        Cell.text(scenario.vehicle().outlook().readings().unit()),
        Cell.text(policy),
        Cell.count(contest.instance().capableNodes().size()),
        exact(scenario.vehicle().outlook().age()),
        exact(scenario.vehicle().life()),
        exact(scenario.pricing().timeScale()),
        exact(scale.toUnits(decision.duration()).doubleValue()),
        decision.node() == null ? Cell.ABSENT : Cell.count(decision.node()),
        exact(scale.toUnits(decision.maintenance()).doubleValue()),
        exact(outcome.routingCost()),
        exact(outcome.maintenanceCost()),
        exact(outcome.failures()),
        exact(outcome.lifeUnused()),
        Cell.count(decision.fallback() ? 1 : 0),
        Cell.count(decision.proven() ? 1 : 0));
  }

  private static Cell exact(double value) {
    return Cell.number(value, NumberText::plain);
  }
}
