package dev.pitstop.simulation;

import dev.pitstop.prognostics.DurationUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole comparison day after day.
 *
 * @param source where the parts come from, in words
 * @param routeUnit the unit of route time, or null if it was not said
 * @param warnings those of the model
 */
public record DailyStudy(
    String source,
    String solver,
    SimulationProtocol protocol,
    @Nullable DurationUnit routeUnit,
    PartSupply supply,
    List<DailyComparison> networks,
    List<String> warnings) {
  public DailyStudy {
    networks = List.copyOf(networks);
    warnings = List.copyOf(warnings);
  }

  /** Units of route time in an hour. Unless told otherwise, routes are in minutes. */
  public double hour() {
    return DurationUnit.HOURS.in(Objects.requireNonNullElse(routeUnit, DurationUnit.MINUTES));
  }

  /** How many stops the solver did not prove optimal. */
  public long unproven() {
    return networks.stream()
        .flatMap(network -> network.cycles().values().stream())
        .flatMap(List::stream)
        .filter(cycle -> !cycle.proven())
        .count();
  }

  /**
   * Each part's outcome under a policy, with its life in operating hours. Over several networks a
   * part gives one outcome, its mean, because its outcomes there are not independent.
   */
  public List<PolicyOutcome> outcomes(List<DailyComparison> pooled, DailyPolicy policy) {
    return IntStream.range(0, supply.parts().size())
        .mapToObj(
            part ->
                PolicyOutcome.mean(
                    pooled.stream()
                        .map(
                            one ->
                                one.of(policy)
                                    .get(part)
                                    .outcome()
                                    .retimed(one.timeScale() / hour()))
                        .toList()))
        .toList();
  }
}
