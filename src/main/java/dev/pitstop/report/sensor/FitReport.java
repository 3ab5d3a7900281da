package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;

import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.HoldOutFolds;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.SignalDirection;
import dev.pitstop.prognostics.SignalTransform;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a fit found, and how well it forecasts. */
public final class FitReport {
  private FitReport() {}

  /** The model in words. */
  public static Table model(ModelFit fit) {
    DegradationModel model = fit.model();
    List<String> sensors = model.signal().sensors();
    return new ItemTable()
        .add("Units", fit.lives().size() + ", of which " + fit.failures() + " failed")
        .add(
            "Signal D",
            (sensors.size() > 1 ? "first principal component of " : "")
                + String.join(", ", sensors))
        .add(
            "Threshold", estimate(model.threshold()) + ", " + model.transform().direction().label())
        .add("Model", model.transform().family().label() + ": " + formula(model.transform()))
        .add(
            "Noise from",
            fit.steps().isEmpty()
                ? "every reading"
                : "at most " + fit.steps().getAsInt() + " steps a unit")
        .add(
            "Smoothing",
            model.smoothing() == 0
                ? "none"
                : "over " + estimate(model.smoothing()) + " units of time")
        .add("Mean life", estimate(model.meanLife()))
        .table("Degradation model");
  }

  private static String formula(SignalTransform transform) {
    String parameter = estimate(transform.parameter());
    boolean rising = transform.direction() == SignalDirection.RISING;
    return switch (transform.family()) {
      case LINEAR -> "D";
      case EXPONENTIAL -> (rising ? "ln(D - phi)" : "ln(phi - D)") + ", phi = " + parameter;
      case POWER -> transform.parameter() == 0 ? "ln D" : "D^" + parameter;
      case EXPONENTIAL_FROM_START ->
          (rising ? "ln(D - D0 + " : "ln(D0 - D + ") + parameter + "), D0 the unit's first level";
    };
  }

  /** The held-out errors and coverage beside those of no sensor, for a fleet of some size. */
  public static Table validation(CrossValidation validation, int units) {
    Map<String, CrossValidation.Comparison> rows = new LinkedHashMap<>();
    for (CrossValidation.Checkpoint point : validation.checkpoints()) {
      rows.put(NumberText.percent(point.fraction()) + " of life", point.comparison());
    }
    rows.put("whole life", validation.wholeLife());
    var table = new TableBuilder<>(List.copyOf(rows.entrySet()));
    table.text("Readings to", Map.Entry::getKey);
    table.count("Units", row -> row.getValue().units());
    table.group("Model");
    table.number("Error %", row -> 100 * row.getValue().model().error(), 2);
    table.number("Covered %", row -> 100 * row.getValue().model().coverage(), 0);
    table.group("No sensor");
    table.number("Error %", row -> 100 * row.getValue().baseline().error(), 2);
    table.number("Covered %", row -> 100 * row.getValue().baseline().coverage(), 0);
    table.note(
        "Error: the median over units, in % of life; for the whole life, the mean over all ages.");
    table.note("Covered: how often the 90% interval held the true life.");
    int folds = HoldOutFolds.count(units);
    return table.build(
        "Forecasts of the age at failure, "
            + (folds == units ? "leave-one-unit-out" : "held out in " + folds + " groups"));
  }
}
