package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;

import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.Folds;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.SignalDirection;
import dev.pitstop.prognostics.SignalTransform;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;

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
    List<List<Cell>> rows = new ArrayList<>();
    for (CrossValidation.Checkpoint point : validation.checkpoints()) {
      rows.add(row(NumberText.percent(point.fraction()) + " of life", point.comparison()));
    }
    rows.add(row("whole life", validation.wholeLife()));
    int folds = Folds.count(units);
    return new Table(
        "Forecasts of the age at failure, "
            + (folds == units ? "leave-one-unit-out" : "held out in " + folds + " groups"),
        List.of(
            Column.text("Readings to"),
            Column.number("Units"),
            Column.number("Error %").in("Model"),
            Column.number("Covered %").in("Model"),
            Column.number("Error %").in("No sensor"),
            Column.number("Covered %").in("No sensor")),
        rows,
        List.of(
            "Error: the median over units, in % of life; for the whole life, the mean over all ages.",
            "Covered: how often the 90% interval held the true life."));
  }

  private static List<Cell> row(String when, CrossValidation.Comparison comparison) {
    return List.of(
        Cell.text(when),
        Cell.count(comparison.units()),
        Cell.number(100 * comparison.model().error(), 2),
        Cell.number(100 * comparison.model().coverage(), 0),
        Cell.number(100 * comparison.baseline().error(), 2),
        Cell.number(100 * comparison.baseline().coverage(), 0));
  }
}
