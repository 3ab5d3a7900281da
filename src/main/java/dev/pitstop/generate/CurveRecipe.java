package dev.pitstop.generate;

import dev.pitstop.io.instance.CurvePoints;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DurationUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cost curve, and how it is fitted to each network.
 *
 * @param source null for the curve of the instance that is given as the network
 * @param dip the fraction of the depot's window at which the curve is to be cheapest
 */
public record CurveRecipe(
    @Nullable Source source, @Nullable BigDecimal dip, @Nullable BigDecimal leastCost) {
  /**
   * A curve before it is fitted.
   *
   * @param origin where it comes from, for the instance's notes
   * @param routeUnit the unit that its times were made for, if that was said
   * @param timeAdvice a warning about the scale of its times, which a dip makes needless
   * @param advice a warning about the size of its costs, which a least cost makes needless
   */
  public record Source(
      CurvePoints points,
      String origin,
      List<String> warnings,
      @Nullable DurationUnit routeUnit,
      @Nullable String timeAdvice,
      @Nullable String advice) {
    public static Source read(Path file) {
      CurvePoints points = CurvePoints.read(file);
      return new Source(
          points, String.valueOf(file.getFileName()), points.warnings(), null, null, null);
    }

    public static Source of(
        CostTable table,
        String origin,
        List<String> warnings,
        @Nullable DurationUnit routeUnit,
        @Nullable String timeAdvice,
        @Nullable String advice) {
      CurvePoints points =
          CurvePoints.of(
              table.points().stream().map(CostTable.Point::time).toList(),
              table.points().stream().map(CostTable.Point::cost).toList());
      return new Source(
          points,
          origin,
          Stream.concat(warnings.stream(), table.warnings().stream()).toList(),
          routeUnit,
          timeAdvice,
          advice);
    }

    private static Source of(Instance given) {
      if (given.maintenance() == null) {
        throw new InputException("maintenance needs a cost curve; add --curve, --life or --model");
      }
      return new Source(
          CurvePoints.of(given), "that of " + given.name(), List.of(), null, null, null);
    }
  }

  boolean isAsked() {
    return source != null || dip != null || leastCost != null;
  }

  CurvePoints on(Instance given, Map<String, String> notes, Consumer<String> warn) {
    Source found = source != null ? source : Source.of(given);
    DurationUnit routeUnit = found.routeUnit();
    if (routeUnit != null) {
      routeUnit.requireOf(given);
    }
    found.warnings().forEach(warn);
    CurvePoints curve = found.points();
    String note = found.origin();
    if (dip != null) {
      curve = curve.cheapestAt(timeOfDip(given, dip));
      note += ", cheapest at " + dip.toPlainString() + " of the depot's window";
    } else if (found.timeAdvice() != null) {
      warn.accept(found.timeAdvice());
    }
    if (leastCost != null) {
      if (leastCost.signum() <= 0) {
        throw new InputException("--least-cost is " + leastCost + "; it must be above 0");
      }
      curve = curve.withLeastCost(leastCost);
      note += ", scaled to a least cost of " + leastCost.toPlainString();
    } else if (found.advice() != null) {
      warn.accept(found.advice());
    }
    notes.put("costCurve", note);
    if (!found.warnings().isEmpty()) {
      notes.put("costCurveWarnings", String.join(" | ", found.warnings()));
    }
    return curve;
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
