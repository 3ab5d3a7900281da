package dev.pitstop.io.model;

import dev.pitstop.io.text.TextFile;
import dev.pitstop.problem.Evaluator;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads another solver's solution of an exported model back into a plan. It takes the files of
 * Gurobi, CPLEX, HiGHS, SCIP, CBC and glpsol, and any list of names and values. A variable that is
 * not listed is 0.
 */
public final class SolutionFile {
  private static final double INTEGRALITY = 1e-4;

  /** glpsol prints six digits, the fewest of all. */
  private static final double PRINTING_ERROR = 5e-6;

  private final Instance instance;
  private final TextFile file;
  private final Map<Integer, Integer> next = new HashMap<>();
  private @Nullable Integer stop;

  private SolutionFile(Instance instance, TextFile file) {
    this.instance = instance;
    this.file = file;
  }

  /**
   * The plan in a file. It is not checked: where the arcs form subtours, the route is the one
   * through the depot, and leaves customers out. It states no duration, since τ may have slack.
   *
   * @throws InputException if the file holds no route
   */
  public static StatedPlan read(Instance instance, Path path) {
    TextFile file = TextFile.of(path);
    SolutionFile reader = new SolutionFile(instance, file);
    Map<String, SolutionValues.VariableValue> values = SolutionValues.read(file);
    SolutionValues.VariableValue start = values.remove("pi");
    values.forEach(reader::take);
    List<Integer> route = reader.route();
    Integer stop = reader.stop;
    return new StatedPlan(
        route,
        stop == null ? null : new StatedPlan.Stop(stop, reader.start(route, stop, start)),
        null);
  }

  private void take(String name, SolutionValues.VariableValue value) {
    int[] nodes = Arrays.stream(name.substring(2).split("_")).mapToInt(Integer::parseInt).toArray();
    if (Arrays.stream(nodes).anyMatch(node -> node >= instance.size())) {
      throw file.error(
          value.line(),
          name
              + " belongs to another instance; this one's nodes are 0 to "
              + (instance.size() - 1));
    }
    if (Math.abs(value.number()) <= INTEGRALITY) {
      return;
    }
    if (Math.abs(value.number() - 1) > INTEGRALITY) {
      throw file.error(
          value.line(),
          name + " is " + value.number() + "; it must be 0 or 1, so this is no integer solution");
    }
    if (nodes.length == 1) {
      if (stop != null) {
        throw file.error(
            value.line(),
            "m_" + stop + " and " + name + " are both 1; a plan has one stop at most");
      }
      stop = nodes[0];
    } else if (next.put(nodes[0], nodes[1]) != null) {
      throw file.error(value.line(), name + " is the second arc out of node " + nodes[0]);
    }
  }

  private List<Integer> route() {
    if (next.isEmpty()) {
      throw file.error(
          "no variable x_i_j is 1; give a solution, with names, of a model from 'pitstop export',"
              + " or a tour that lists its nodes");
    }
    List<Integer> route = new ArrayList<>(List.of(0));
    Set<Integer> seen = new HashSet<>();
    for (int node = 0; seen.add(node); ) {
      Integer following = next.get(node);
      if (following == null) {
        throw file.error("no arc out of node " + node + " is 1; is the file cut off?");
      }
      node = following;
      route.add(node);
    }
    return route;
  }

  /** The tick nearest to π; or, where that misses only through printing, one that fits. */
  private BigDecimal start(
      List<Integer> route, int node, SolutionValues.@Nullable VariableValue given) {
    TimeScale scale = instance.scale();
    double ticks = given == null ? 0 : given.number() * (double) scale.ticksPerUnit();
    if (given != null && Math.abs(ticks) > (double) Network.NEVER) {
      throw file.error(given.line(), "pi is " + given.number() + ", which is out of range");
    }
    long nearest = Math.round(ticks);
    long error = Math.round(Math.abs(ticks) * PRINTING_ERROR);
    if (route.size() == instance.size() + 1 && route.get(instance.size()) == 0) {
      int[] tour = route.stream().mapToInt(Integer::intValue).toArray();
      Evaluator evaluator = new Evaluator(instance);
      if (evaluator.withStop(tour, node, nearest, nearest).isEmpty()) {
        return scale.toUnits(
            evaluator
                .withStop(tour, node, nearest - error, nearest + error)
                .map(Plan::stop)
                .map(Plan.Stop::start)
                .orElse(nearest));
      }
    }
    return scale.toUnits(nearest);
  }
}
