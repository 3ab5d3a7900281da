package dev.pitstop.report.sensor;

import dev.pitstop.problem.Instance;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.simulation.PairedOutcomes;
import dev.pitstop.simulation.PolicyComparison;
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
public final class PolicyTables {
  static final String SENSOR = "Sensor-driven";
  static final String PERIODIC = "Periodic";

  private static final String INTERVALS = "Low and High bound a paired 95% confidence interval.";
  private static final String NO_PLAN =
      "No plan: runs in which the policy had no feasible plan. They stay in the means, with the"
          + " nearest stop that is feasible, or else maintenance on return.";

  /** A row: one contest, or several pooled. */
  private record Line(String name, List<PolicyComparison> contests, PairedOutcomes paired) {
    Line(String name, List<PolicyComparison> contests) {
      this(name, contests, PairedOutcomes.of(contests));
    }
  }

  private record Field(Column column, Function<Line, Cell> cell) {}

  private PolicyTables() {}

  /** The tables in order, each under a short name that suits a file. */
  public static Map<String, Table> of(SimulationStudy study) {
    List<Line> networks = new ArrayList<>(lines(study.networks()));
    if (networks.size() > 1) {
      networks.add(new Line("all", study.networks()));
    }
    double meanLife = study.cohort().meanLife();
    List<Field> failures = contrast("Failures in 100 runs", outcome -> 100 * outcome.failures());
    List<Field> life =
        new ArrayList<>(
            contrast("Life unused, % of mean", outcome -> 100 * outcome.lifeUnused() / meanLife));
    life.addAll(both("Maintenance per mean life", outcome -> meanLife * outcome.costRate()));
    life.addAll(estimate("Periodic dearer", "%", 100, PairedOutcomes::extraCostPerLife));
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put(
        "costs", table("Mean cost of a run", networks, costs(), List.of(INTERVALS, NO_PLAN)));
    tables.put("failures", table("Failures", networks, failures, List.of(INTERVALS)));
    if (!study.flexibility().isEmpty()) {
      tables.put(
          "flexibility",
          table(
              "Mean cost of a run by the number of capable nodes",
              lines(study.flexibility()),
              costs(),
              List.of(INTERVALS, NO_PLAN)));
    }
    tables.put(
        "life",
        table(
            "Life left unused",
            networks,
            life,
            List.of(
                INTERVALS,
                "The cost of a run rewards stopping early. Maintenance per mean life does not: it"
                    + " divides the cost by the life that was used.")));
    return tables;
  }

  private static List<Line> lines(List<PolicyComparison> contests) {
    return contests.stream()
        .map(contest -> new Line(contest.instance().name(), List.of(contest)))
        .toList();
  }

  private static List<Field> costs() {
    return Stream.of(
            costs(SENSOR, PairedOutcomes::sensor, PolicyComparison.Scenario::sensor),
            costs(PERIODIC, PairedOutcomes::periodic, PolicyComparison.Scenario::periodic),
            estimate("Periodic dearer", "%", 100, PairedOutcomes::extraTotalCost))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Field> costs(
      String policy,
      Function<PairedOutcomes, List<PolicyOutcome>> outcomes,
      Function<PolicyComparison.Scenario, PolicyComparison.Attempt> attempt) {
    return List.of(
        mean(policy, "Total", outcomes, PolicyOutcome::totalCost),
        mean(policy, "Routing", outcomes, PolicyOutcome::routingCost),
        mean(policy, "Maintenance", outcomes, PolicyOutcome::maintenanceCost),
        new Field(
            Column.number("No plan").in(policy),
            line ->
                Cell.count(
                    scenarios(line)
                        .map(attempt)
                        .filter(one -> one.decision().fallback())
                        .count())));
  }

  private static Stream<PolicyComparison.Scenario> scenarios(Line line) {
    return line.contests().stream().flatMap(contest -> contest.scenarios().stream());
  }

  private static List<Field> contrast(String group, ToDoubleFunction<PolicyOutcome> figure) {
    List<Field> fields = new ArrayList<>(both(group, figure));
    fields.addAll(
        estimate("Periodic minus sensor", "Mean", 1, paired -> paired.difference(figure)));
    return fields;
  }

  private static List<Field> both(String group, ToDoubleFunction<PolicyOutcome> figure) {
    return List.of(
        mean(group, SENSOR, PairedOutcomes::sensor, figure),
        mean(group, PERIODIC, PairedOutcomes::periodic, figure));
  }

  private static Field mean(
      String group,
      String title,
      Function<PairedOutcomes, List<PolicyOutcome>> outcomes,
      ToDoubleFunction<PolicyOutcome> figure) {
    return new Field(
        Column.number(title).in(group),
        line ->
            Cell.number(
                figure.applyAsDouble(PolicyOutcome.mean(outcomes.apply(line.paired()))), 1));
  }

  private static List<Field> estimate(
      String group,
      String title,
      double factor,
      Function<PairedOutcomes, PairedOutcomes.Estimate> estimate) {
    return List.of(
        new Field(
            Column.number(title).in(group),
            line -> Cell.number(factor * estimate.apply(line.paired()).value(), 1)),
        new Field(
            Column.number("Low").in(group),
            line -> Cell.number(factor * estimate.apply(line.paired()).low(), 1)),
        new Field(
            Column.number("High").in(group),
            line -> Cell.number(factor * estimate.apply(line.paired()).high(), 1)));
  }

  private static Table table(
      String title, List<Line> lines, List<Field> figures, List<String> notes) {
    List<Field> fields = new ArrayList<>();
    fields.add(new Field(Column.text("Instance"), line -> Cell.text(line.name())));
    fields.add(new Field(Column.number("Capable"), PolicyTables::capable));
    fields.add(new Field(Column.number("Runs"), line -> Cell.count(scenarios(line).count())));
    fields.addAll(figures);
    return new Table(
        title,
        fields.stream().map(Field::column).toList(),
        lines.stream()
            .map(line -> fields.stream().map(field -> field.cell().apply(line)).toList())
            .toList(),
        notes);
  }

  private static Cell capable(Line line) {
    Instance instance = line.contests().get(0).instance();
    return line.contests().size() > 1 ? Cell.ABSENT : Cell.count(instance.capableNodes().size());
  }
}
