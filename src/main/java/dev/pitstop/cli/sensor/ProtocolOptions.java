package dev.pitstop.cli.sensor;

import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.simulation.SimulationProtocol;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules under which the policies are compared. */
final class ProtocolOptions {
  @Option(
      names = "--daily",
      description =
          "Drive day after day, with a new forecast and plan each morning, against periodic maintenance at its best age (default: one route, as in the paper).")
  private boolean daily;

  @Mixin private CostOptions costs;

  @Option(
      names = "--window",
      paramLabel = "FROM,TO",
      split = ",",
      hideParamSyntax = true,
      description = "The ages for periodic maintenance, in mean lives (default: 0.8,0.9).")
  private @Nullable List<Double> window;

  @Option(
      names = "--departure-age",
      paramLabel = "A",
      description =
          "The age at which a vehicle is observed and leaves, in mean lives (default: 0.6).")
  private double departureAge = SimulationProtocol.DEFAULT.departureAge();

  @Option(
      names = "--route-span",
      paramLabel = "F",
      description =
          "The mean lives that the shortest route takes (default: 0.5; with --daily, 0.02).")
  private @Nullable Double routeSpan;

  @Mixin private TimeScaleOptions units;

  boolean isDaily() {
    return daily;
  }

  @Nullable DurationUnit routeUnit() {
    return units.routeUnit();
  }

  /** The rules, for histories in a unit of time that may be unknown. */
  SimulationProtocol protocol(@Nullable DurationUnit known) {
    if (window != null && window.size() != 2) {
      throw new InputException("--window takes two fractions of the mean life, as in 0.8,0.9");
    }
    if (routeSpan != null && units.setsSensorTime()) {
      throw new InputException(
          "--route-span and --time-scale or --sensor-unit both set the time scale; keep one");
    }
    Double timeScale = routeSpan == null ? units.timeScale(known) : null;
    Double weight = units.fixedWeight();
    CostParameters checked =
        costs.costParameters(
            Objects.requireNonNullElse(timeScale, 1.0),
            Objects.requireNonNullElse(weight, 1.0),
            CostParameters.TOLERANCE);
    return new SimulationProtocol(
        checked.plannedCost(),
        checked.failureCost(),
        window == null ? SimulationProtocol.DEFAULT.windowFrom() : window.get(0),
        window == null ? SimulationProtocol.DEFAULT.windowTo() : window.get(1),
        departureAge,
        Objects.requireNonNullElse(
            routeSpan,
            daily ? SimulationProtocol.DAILY_SPAN : SimulationProtocol.DEFAULT.routeSpan()),
        timeScale,
        weight);
  }
}
