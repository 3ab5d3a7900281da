package dev.pitstop.prognostics;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits and forecasts as the commands make them when no option is given. */
public final class Defaults {
  private Defaults() {}

  public static FitOptions fitOptions(@Nullable Double threshold) {
    return new FitOptions(threshold, Set.of(), null, false, null, null, null);
  }

  public static Forecast forecast(DegradationModel model, Readings readings) {
    return Forecast.of(model, readings, SampledLife.DEFAULT_PATHS, 0);
  }
}
