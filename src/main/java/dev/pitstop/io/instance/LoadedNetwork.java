package dev.pitstop.io.instance;

import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.NetworkDraft;
import dev.pitstop.io.network.NetworkSource;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A network read from a file, from which instances can be made.
 *
 * @param asGiven what the file is by itself: the makespan problem, unless it is an instance file
 * @param markedNodes the nodes that the file marks as capable, or null if it has no such marks
 * @param distanceRule what turned coordinates into travel times, or null if the times were given
 */
public record LoadedNetwork(
    Path file,
    Instance asGiven,
    @Nullable List<Integer> markedNodes,
    @Nullable DistanceRule distanceRule,
    boolean isInstanceFile) {

  /** Reads a network in any format, or the network of an instance file. */
  public static LoadedNetwork read(NetworkSource source) {
    return read(source, line -> {});
  }

  /** The same, with lines of progress if it takes long. */
  public static LoadedNetwork read(NetworkSource source, Consumer<String> progress) {
    try {
      return load(source, new TimeReader(progress));
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "%s: too large for a heap of %s MB; set PITSTOP_JAVA_OPTS=-Xmx1g, which is enough for 5,000 nodes"
              .formatted(source.file(), Runtime.getRuntime().maxMemory() >> 20),
          e);
    }
  }

  private static LoadedNetwork load(NetworkSource source, TimeReader times) {
    Path path = source.file();
    TextFile file = TextFile.of(path);
    if (FileKind.isJson(file) && !ForeignJson.recognises(file)) {
      List<String> given = source.options().given();
      if (!given.isEmpty()) {
        throw file.error(
            "an instance has its travel times and windows; leave out "
                + ReadOptions.flag(given.get(0)));
      }
      Instance instance = InstanceJson.read(file, times);
      List<Integer> marked = instance.maintenance() == null ? null : instance.capableNodes();
      return new LoadedNetwork(path, instance, marked, null, true);
    }
    NetworkDraft draft = NetworkReader.read(file, source.options(), times);
    Instance routing =
        new InstanceDraft(draft, times)
            .finish(path, InstanceJson.nameOf(path), true, BigDecimal.ONE);
    return new LoadedNetwork(path, routing, draft.capable(), draft.rule(), false);
  }

  /** The instance that a file is by itself, which is what every command but make works on. */
  public static Instance instance(Path file, ReadOptions options) {
    return instance(file, options, line -> {});
  }

  /** The same, with lines of progress if it takes long. */
  public static Instance instance(Path file, ReadOptions options, Consumer<String> progress) {
    LoadedNetwork loaded = read(new NetworkSource(file, options), progress);
    Instance instance = loaded.asGiven();
    if (loaded.isInstanceFile() || loaded.markedNodes() == null) {
      return instance;
    }
    List<String> warnings = new ArrayList<>(instance.warnings());
    warnings.add("a table alone has no cost curve, so maintenance is left out; add it with make");
    return new Instance(
        instance.name(), instance.network(), true, instance.travelCostRate(), null, warnings);
  }

  /** Runs a step on this network, so that its error names the file. */
  public <T> T naming(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  public Network network() {
    return asGiven.network();
  }

  /**
   * An instance on this network, on the coarsest tick that also holds the duration and the curve.
   */
  public Instance withMaintenance(
      String name,
      boolean enforceDepotWindow,
      BigDecimal travelCostRate,
      List<Integer> nodes,
      BigDecimal duration,
      CurvePoints curve) {
    TimeReader times = new TimeReader();
    asGiven.warnings().forEach(times::warn);
    InstanceDraft draft = new InstanceDraft(NetworkDraft.of(network()), times);
    draft.maintain(nodes, new LiteralValue(duration.toString()), curve);
    return draft.finish(file, name, enforceDepotWindow, travelCostRate);
  }
}
