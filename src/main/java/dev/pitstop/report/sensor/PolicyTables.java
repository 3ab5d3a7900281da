package dev.pitstop.report.sensor;

import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.simulation.PairedOutcomes;
import dev.pitstop.simulation.PairedOutcomes.Estimate;
import dev.pitstop.simulation.PolicyComparison;
import dev.pitstop.simulation.PolicyComparison.Scenario;
import dev.pitstop.simulation.PolicyOutcome;
import dev.pitstop.simulation.SimulationStudy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The paper's three tables on the two policies, and one on the life that they leave unused. */
final class PolicyTables {
  static final String SENSOR = "Sensor-driven";
  static final String PERIODIC = "Periodic";

  /** Stays as it is, since it heads columns of CSV files that scripts read. */
  private static final String EXTRA_COST = "Periodic dearer";

  private static final String INTERVALS = "Low and High bound a paired 95% confidence interval.";
  private static final String NO_PLAN =
      "No plan: runs in which the policy had no feasible plan. They stay in the means, with the"
          + " nearest stop that is feasible, or else maintenance on return.";

  /** A row: one instance, or several pooled. */
  private record Line(String name, List<PolicyComparison> parts, PairedOutcomes paired) {
    Line(String name, List<PolicyComparison> parts) {
      this(name, parts, PairedOutcomes.of(parts));
    }

    Stream<Scenario> scenarios() {
      return parts.stream().flatMap(part -> part.scenarios().stream());
    }

    Cell capable() {
      return parts.size() > 1
          ? Cell.ABSENT
          : Cell.count(parts.get(0).instance().capableNodes().size());
    }
  }

  private final TableBuilder<Line> table;

  /** Starts a table with a row for each comparison, and perhaps one for all of them. */
  private PolicyTables(List<PolicyComparison> comparisons, boolean pooled) {
    List<Line> lines = new ArrayList<>();
    comparisons.forEach(one -> lines.add(new Line(one.instance().name(), List.of(one))));
    if (pooled && lines.size() > 1) {
      lines.add(new Line("all", comparisons));
    }
    table = new TableBuilder<>(lines);
    table.text("Instance", Line::name);
    table.add(Column.number("Capable"), Line::capable);
    table.count("Runs", line -> line.scenarios().count());
    table.note(INTERVALS);
  }

  /** The tables in order, each under a short name that suits a file. */
  static Map<String, Table> of(SimulationStudy study) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("costs", new PolicyTables(study.networks(), true).costs("Mean cost of a run"));
    tables.put("failures", new PolicyTables(study.networks(), true).failures());
    if (!study.flexibility().isEmpty()) {
      String title = "Mean cost of a run by the number of capable nodes";
      tables.put("flexibility", new PolicyTables(study.flexibility(), false).costs(title));
    }
    tables.put("life", new PolicyTables(study.networks(), true).life(study.cohort().meanLife()));
    return tables;
  }

  private Table costs(String title) {
    costs(SENSOR, PairedOutcomes::sensor, Scenario::sensor);
    costs(PERIODIC, PairedOutcomes::periodic, Scenario::periodic);
    estimate(EXTRA_COST, "%", 100, PairedOutcomes::extraTotalCost);
    table.note(NO_PLAN);
    return table.build(title);
  }

  private void costs(
      String policy,
      Function<PairedOutcomes, List<PolicyOutcome>> outcomes,
      Function<Scenario, PolicyComparison.Attempt> attempt) {
    table.group(policy);
    mean("Total", outcomes, PolicyOutcome::totalCost);
    mean("Routing", outcomes, PolicyOutcome::routingCost);
    mean("Maintenance", outcomes, PolicyOutcome::maintenanceCost);
    table.count(
        "No plan",
        line -> line.scenarios().map(attempt).filter(one -> one.decision().fallback()).count());
  }

  private Table failures() {
    contrast("Failures in 100 runs", outcome -> 100 * outcome.failures());
    return table.build("Failures");
  }

  private Table life(double meanLife) {
    contrast("Life unused, % of mean", outcome -> 100 * outcome.lifeUnused() / meanLife);
    both("Maintenance per mean life", outcome -> meanLife * outcome.costRate());
    estimate(EXTRA_COST, "%", 100, PairedOutcomes::extraCostPerLife);
    table.note(
        "The cost of a run rewards stopping early. Maintenance per mean life does not: it"
            + " divides the cost by the life that was used.");
    return table.build("Life left unused");
  }

  private void contrast(String group, ToDoubleFunction<PolicyOutcome> figure) {
    both(group, figure);
    estimate("Periodic minus sensor", "Mean", 1, paired -> paired.difference(figure));
  }

  private void both(String group, ToDoubleFunction<PolicyOutcome> figure) {
    table.group(group);
    mean(SENSOR, PairedOutcomes::sensor, figure);
    mean(PERIODIC, PairedOutcomes::periodic, figure);
  }

  private void mean(
      String title,
      Function<PairedOutcomes, List<PolicyOutcome>> outcomes,
      ToDoubleFunction<PolicyOutcome> figure) {
    table.number(
        title, line -> figure.applyAsDouble(PolicyOutcome.mean(outcomes.apply(line.paired()))), 1);
  }

  private void estimate(
      String group, String title, double factor, Function<PairedOutcomes, Estimate> estimate) {
    table.group(group);
    table.number(title, line -> factor * estimate.apply(line.paired()).value(), 1);
    table.number("Low", line -> factor * estimate.apply(line.paired()).low(), 1);
    table.number("High", line -> factor * estimate.apply(line.paired()).high(), 1);
  }
}
