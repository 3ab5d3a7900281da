package dev.pitstop.cli.instance;

import dev.pitstop.generate.PMedian;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code make} adds to a network. An instance given as the network supplies the defaults. */
final class InstanceOptions {
  private static final BigDecimal PAPER_RATE = new BigDecimal("0.72");

  @Option(
      names = "--nodes",
      split = ",",
      paramLabel = "NODE",
      description =
          "Capable nodes, by position (the depot is 0) or name. Default: those that a customer"
              + " table marks.")
  private @Nullable List<String> nodes;

  @Option(
      names = {"--medians", "--p-median"},
      paramLabel = "P",
      description = "Choose P capable customers by p-median instead.")
  private @Nullable Integer medians;

  @Option(names = "--duration", paramLabel = "T", description = "How long a stop takes.")
  private @Nullable BigDecimal duration;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "Cost per unit of route duration (default 0.72; 1 with no maintenance).")
  private @Nullable BigDecimal rate;

  @Option(
      names = "--ignore-depot-window",
      description = "Let the vehicle return after the depot closes, as the paper does.")
  private boolean ignoreDepotWindow;

  @Mixin private CurveOptions curve;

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
