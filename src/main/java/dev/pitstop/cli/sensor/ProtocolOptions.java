package dev.pitstop.cli.sensor;

import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.simulation.SimulationProtocol;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules under which the two policies are compared. */
final class ProtocolOptions {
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
      description = "The mean lives that the shortest route takes (default: 0.5).")
  private @Nullable Double routeSpan;

  @Option(
      names = "--time-scale",
      paramLabel = "S",
      description = "Units of route time in one unit of sensor time, in place of --route-span.")
  private @Nullable Double timeScale;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "Multiplies the cost rate (default: the mean life).")
  private @Nullable Double weight;

  SimulationProtocol protocol() {
    if (window != null && window.size() != 2) {
      throw new InputException("--window takes two fractions of the mean life, as in 0.8,0.9");
    }
    if (routeSpan != null && timeScale != null) {
      throw new InputException("--route-span and --time-scale both set the time scale; keep one");
    }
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
        Objects.requireNonNullElse(routeSpan, SimulationProtocol.DEFAULT.routeSpan()),
        timeScale,
        weight);
  }
}
