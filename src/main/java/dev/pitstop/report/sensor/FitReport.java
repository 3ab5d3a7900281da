package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;

import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.LifeRegression;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.SettingEffect;
import dev.pitstop.prognostics.SignalDirection;
import dev.pitstop.prognostics.SignalTransform;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a fit found, and how well it forecasts. */
public final class FitReport {
  private FitReport() {}

  /** The model in words, for histories in a unit of time that may be unknown. */
  public static Table model(ModelFit fit, @Nullable DurationUnit timeUnit) {
    DegradationModel model = fit.model();
    List<String> sensors = model.signal().measured();
    ItemTable table =
        new ItemTable()
            .add("Units", fit.lives().size() + ", of which " + fit.failures() + " failed");
    for (SettingEffect effect : model.signal().settings()) {
      table.add(
          "Setting",
          effect.setting()
              + ", whose "
              + effect.levels().size()
              + " levels are taken out of the sensors");
    }
    table.add(
        "Signal D",
        (sensors.size() > 1 ? "first principal component of " : "") + String.join(", ", sensors));
    table.add(
        model.endsAtThreshold() ? "Threshold" : "Usual level at failure",
        estimate(model.threshold()) + ", " + model.transform().direction().label());
    LifeRegression regression = model.regression();
    if (regression != null) {
      table.add(
          "Model",
          LifeRegression.LABEL
              + ": on the age and the trends of "
              + (sensors.size() > 1
                  ? NumberText.count(regression.components().size(), "component")
                  : "D"));
    } else {
      table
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
                  : "over " + estimate(model.smoothing()) + " units of time");
    }
    return table
        .add(
            "Mean life",
            estimate(model.meanLife())
                + (timeUnit == null
                    ? ""
                    : " " + (timeUnit.label().contains(" ") ? "times " : "") + timeUnit.label()))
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
  public static Table validation(CrossValidation validation, int units, int folds) {
    Map<String, CrossValidation.Comparison> rows = new LinkedHashMap<>();
    for (CrossValidation.Checkpoint point : validation.checkpoints()) {
      rows.put(NumberText.percent(point.fraction()) + " of life", point.comparison());
    }
    rows.put("whole life", validation.wholeLife());
    var table = scores("Readings to", rows);
    table.note(
        "Error: the median over units, in % of life; for the whole life, the mean over all ages.");
    table.note("Covered: how often the 90% interval held the true life.");

    return table.build(
        "Forecasts of the age at failure, "
            + (folds == units ? "leave-one-unit-out" : "held out in " + folds + " groups"));
  }

  /** The whole-life row again, for each stage of life. */
  public static Table stages(CrossValidation validation) {
    Map<String, CrossValidation.Comparison> rows = new LinkedHashMap<>();
    validation.stages().forEach(stage -> rows.put(stage.label(), stage.comparison()));
    return scores("Stage", rows).build("The whole life by stage");
  }

  private static TableBuilder<Map.Entry<String, CrossValidation.Comparison>> scores(
      String heading, Map<String, CrossValidation.Comparison> rows) {
    var table = new TableBuilder<>(List.copyOf(rows.entrySet()));
    table.text(heading, Map.Entry::getKey);
    table.count("Units", row -> row.getValue().units());
    table.group("Model");
    table.number("Error %", row -> 100 * row.getValue().model().error(), 2);
    table.number("Covered %", row -> 100 * row.getValue().model().coverage(), 0);
    table.group("No sensor");
    table.number("Error %", row -> 100 * row.getValue().baseline().error(), 2);
    table.number("Covered %", row -> 100 * row.getValue().baseline().coverage(), 0);
    return table;
  }
}
