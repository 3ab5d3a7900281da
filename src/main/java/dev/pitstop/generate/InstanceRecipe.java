package dev.pitstop.generate;

import dev.pitstop.io.instance.CurvePoints;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.instance.NodeList;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is added to a network to make an instance. An instance given as the network supplies what is
 * null here.
 *
 * @param nodes the capable nodes, by position or name
 * @param medians how many capable nodes to choose by p-median instead
 * @param duration of a stop
 * @param rate the cost of a unit of the route's duration
 */
public record InstanceRecipe(
    @Nullable List<String> nodes,
    @Nullable Integer medians,
    @Nullable BigDecimal duration,
    @Nullable BigDecimal rate,
    boolean ignoreDepotWindow,
    CurveRecipe curve) {
  private static final BigDecimal PAPER_RATE = new BigDecimal("0.72");

  /**
   * The instance on a network.
   *
   * @param notes receives how the choices were made
   */
  Instance on(LoadedNetwork loaded, String name, Map<String, String> notes, Consumer<String> warn) {
    Instance given = loaded.asGiven();
    boolean enforce = given.enforceDepotWindow() && !ignoreDepotWindow;
    boolean inherits = given.maintenance() != null;
    if (!curve.isAsked() && !inherits && nodes == null && medians == null && duration == null) {
      if (loaded.markedNodes() != null) {
        warn.accept("no curve and no --duration were given, so maintenance is left out");
      }
      BigDecimal perUnit = rate != null ? rate : given.travelCostRate();
      return new Instance(name, given.network(), enforce, perUnit, null, given.warnings());
    }
    if (duration == null && !inherits) {
      throw new InputException("maintenance needs the time that a stop takes; add --duration T");
    }
    CurvePoints points = curve.on(given, notes, warn);
    return loaded.withMaintenance(
        name,
        enforce,
        rate != null ? rate : loaded.isInstanceFile() ? given.travelCostRate() : PAPER_RATE,
        capable(loaded, notes, warn),
        duration != null ? duration : given.scale().toUnits(given.stopDuration()),
        points);
  }

  private List<Integer> capable(
      LoadedNetwork loaded, Map<String, String> notes, Consumer<String> warn) {
    if (nodes != null && medians != null) {
      throw new InputException("--nodes and --medians both choose the capable nodes; keep one");
    }
    List<Integer> marked = loaded.markedNodes();
    if (nodes == null && medians == null && marked != null) {
      return marked;
    } else if (nodes != null) {
      List<String> listed = nodes;
      return loaded.naming(() -> NodeList.of(listed, loaded.network(), warn));
    } else if (medians == null) {
      throw new InputException("maintenance needs capable nodes; add --nodes LIST or --medians P");
    }
    int count = medians;
    PMedian choice = loaded.naming(() -> PMedian.solve(loaded.network(), count));
    notes.put("capableNodes", choice.optimal() ? "p-median, optimal" : "p-median, best found");
    if (!choice.optimal()) {
      warn.accept("the p-median is the best found, but the search ended before proving it best");
    }
    return choice.nodes();
  }
}
