package dev.pitstop.report.sensor;

import static dev.pitstop.text.NumberText.estimate;
import static dev.pitstop.text.NumberText.percent;

import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vehicle's forecast and cost curve, for people. */
public record ForecastReport(
    Forecast forecast,
    CostParameters costParameters,
    CostTable curve,
    @Nullable DurationUnit timeUnit) {
  private static final int DIGITS = 4;

  /** The vehicle, its remaining life and its curve in words. */
  public Table summary() {
    SampledLife life = forecast.life();
    String cut =
        life.beyondHorizon() == 0
            ? ""
            : ", with %s of the paths cut off at %s"
                .formatted(percent(life.beyondHorizon()), time(life.horizon()));
    return new ItemTable()
        .add(
            "Age",
            estimate(forecast.condition().age())
                + (timeUnit == null ? "" : " (ages and lives are in " + timeUnit.label() + ")"))
        .add("Signal", estimate(forecast.condition().signal()))
        .add("Remaining life, median", time(life.quantile(0.5)))
        .add("Remaining life, mean", time(life.mean()) + cut)
        .add("50% interval", time(life.quantile(0.25)) + " to " + time(life.quantile(0.75)))
        .add("90% interval", time(life.quantile(0.05)) + " to " + time(life.quantile(0.95)))
        .add(
            "Costs",
            estimate(costParameters.plannedCost())
                + " planned, "
                + estimate(costParameters.failureCost())
                + " on failure")
        .add(
            "Time scale, weight",
            estimate(costParameters.timeScale()) + ", " + estimate(costParameters.weight()))
        .add("T_min, in route time", curve.cheapest().time().toPlainString())
        .add("Least cost (lambda)", estimate(curve.cheapest().cost().doubleValue()))
        .add(
            "Cost table",
            NumberText.count(curve.points().size(), "point") + ", error " + percent(curve.error()))
        .table("Forecast for " + forecast.unit());
  }

  private String time(double time) {
    return Double.isFinite(time)
        ? NumberText.significant(time, DIGITS)
        : "beyond " + NumberText.significant(forecast.life().horizon(), DIGITS);
  }

  /** The points of the curve. */
  public Table points() {
    TableBuilder<CostTable.Point> table = new TableBuilder<>(curve.points());
    table.exact("time", point -> point.time().doubleValue());
    table.exact("cost", point -> point.cost().doubleValue());
    return table.build("Cost curve");
  }

  /** A page with the signal and its forecast fan, the cost curve, and both tables. */
  public String page(DegradationModel model, Readings readings, List<String> warnings) {
    List<Html> parts = SensorPlots.pageStart(warnings);
    parts.add(
        Html.plots(
            List.of(
                SensorPlots.fan(model, readings, List.of()), SensorPlots.curve(curve, List.of()))));
    parts.add(Html.table(summary()));
    parts.add(Html.table(points()));
    return HtmlPage.render(
        "Remaining life",
        forecast.paths() == 0
            ? "by regression on the histories"
            : forecast.paths() + " simulated paths, seed " + forecast.seed(),
        parts);
  }
}
