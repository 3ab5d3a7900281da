package dev.pitstop.prognostics;

import java.util.List;
import java.util.stream.Stream;

/**
 * One vehicle's remaining life from a model and its readings. The same seed gives the same one.
 *
 * @param paths how many paths of the signal were simulated (the paper's M); 0 if none were
 */
public record Forecast(
    String unit, VehicleCondition condition, SampledLife life, int paths, long seed) {
  /** The chances whose quantiles are reported. */
  public static final List<Double> CHANCES =
      List.of(0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);

  /** The forecast as of the last reading. */
  public static Forecast of(DegradationModel model, Readings readings, int paths, long seed) {
    VehicleCondition condition = model.condition(readings);
    int followed = model.regression() == null ? paths : 0;
    return new Forecast(
        readings.unit(), condition, condition.sampleLife(paths, seed), followed, seed);
  }

  /** The forecast from the closed form, which is many times quicker than following paths. */
  public static Forecast closedForm(DegradationModel model, Readings readings) {
    VehicleCondition condition = model.condition(readings);
    return new Forecast(readings.unit(), condition, condition.tabulateLife(), 0, 0);
  }

  /** The cost curve for a route that leaves at the last reading, with the warnings of both. */
  public CostTable curve(CostParameters costParameters) {
    CostTable table = CostTable.of(life, condition.age(), costParameters);
    return new CostTable(
        table.points(),
        table.error(),
        Stream.concat(condition.warnings().stream(), table.warnings().stream()).toList());
  }
}
