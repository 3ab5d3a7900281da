package dev.pitstop.cli.instance;

import dev.pitstop.io.instance.CurvePoints;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.prognostics.CostTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where {@code make} gets its cost curve. It is found once, and then fitted to each network. */
final class CurveOptions {
  @Option(
      names = {"--curve", "--forecast"},
      paramLabel = "FILE",
      description = "The cost curve: a CSV of time and cost, or the JSON that forecast writes.")
  private @Nullable Path file;

  @Mixin private LifeOptions life;

  @Option(
      names = "--dip",
      paramLabel = "F",
      description = "Stretch the curve to be cheapest at the fraction F of the depot's window.")
  private @Nullable BigDecimal dip;

  @Option(
      names = "--least-cost",
      paramLabel = "C",
      description = "Multiply the curve so that its least cost is C.")
  private @Nullable BigDecimal leastCost;

  private @Nullable CurvePoints found;
  private String origin = "";
  private final List<String> warnings = new ArrayList<>();

  /** Whether any option asks for a curve. */
  boolean isAsked() {
    if (life.isAsked() && file != null) {
      throw new InputException("--curve, --life and --model each give the curve; keep one");
    }
    return life.isAsked() || file != null || dip != null || leastCost != null;
  }

  /** The curve for a network, or for an instance, whose own curve is the default. */
  CurvePoints on(Instance given, Map<String, String> notes, Consumer<String> warn) {
    CurvePoints curve = found != null ? found : find(given);
    warnings.forEach(warn);
    String note = origin;
    if (dip != null) {
      curve = curve.cheapestAt(timeOfDip(given, dip));
      note += ", cheapest at " + dip.toPlainString() + " of the depot's window";
    }
    if (leastCost != null) {
      if (leastCost.signum() <= 0) {
        throw new InputException("--least-cost is " + leastCost + "; it must be above 0");
      }
      curve = curve.withLeastCost(leastCost);
      note += ", scaled to a least cost of " + leastCost.toPlainString();
    } else {
      life.advice().ifPresent(warn);
    }
    notes.put("costCurve", note);
    if (!warnings.isEmpty()) {
      notes.put("costCurveWarnings", String.join(" | ", warnings));
    }
    return curve;
  }

  private CurvePoints find(Instance given) {
    if (file != null) {
      origin = String.valueOf(file.getFileName());
      found = CurvePoints.read(file);
      warnings.addAll(found.warnings());
    } else if (life.isAsked()) {
      found = points(life.table(warnings::add));
      origin = life.describe();
    } else if (given.maintenance() != null) {
      origin = "that of " + given.name();
      return CurvePoints.of(given);
    } else {
      throw new InputException("maintenance needs a cost curve; add --curve, --life or --model");
    }
    return found;
  }

  private CurvePoints points(CostTable table) {
    warnings.addAll(table.warnings());
    return CurvePoints.of(
        table.points().stream().map(CostTable.Point::time).toList(),
        table.points().stream().map(CostTable.Point::cost).toList());
  }

  private static BigDecimal timeOfDip(Instance given, BigDecimal fraction) {
    Network network = given.network();
    if (network.closes(0) == Network.NEVER) {
      throw new InputException(given.name() + ": the depot never closes, so leave out --dip");
    }
    BigDecimal day = given.scale().toUnits(network.closes(0) - network.opens(0));
    BigDecimal time =
        day.multiply(fraction).setScale(given.scale().decimals(), RoundingMode.HALF_EVEN);
    if (time.signum() <= 0) {
      throw new InputException("--dip " + fraction + " is not after the departure; try 0.5");
    }
    return time;
  }
}
