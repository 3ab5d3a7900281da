package dev.pitstop.report.sensor;

import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.FleetForecast;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.plot.Axis;
import dev.pitstop.report.plot.Plot;
import dev.pitstop.report.plot.Point;
import dev.pitstop.report.plot.Series;
import dev.pitstop.report.plot.SeriesStyle;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** The forecasts of a fleet, for people. */
public record FleetReport(FleetForecast fleet, DegradationModel model) {
  /** More would not be told apart in one plot, or looked at one by one. */
  private static final int MOST_RANGES = 30;

  private static final int MOST_SIGNALS = 6;

  /** One row for each vehicle, the most urgent first. */
  public Table table() {
    DoubleFunction<String> digits = value -> NumberText.significant(value, 4);
    TableBuilder<FleetForecast.Vehicle> table = new TableBuilder<>(fleet.vehicles());
    table.text("Vehicle", vehicle -> vehicle.readings().unit());
    table.number("Age", vehicle -> vehicle.readings().age(), NumberText::estimate);
    table.group("Remaining life");
    table.number("Median", vehicle -> vehicle.lifeLeft(0.5), digits);
    table.number("5%", vehicle -> vehicle.lifeLeft(0.05), digits);
    table.number("95%", vehicle -> vehicle.lifeLeft(0.95), digits);
    table.group("");
    table.exact("T_min", FleetReport::cheapestTime);
    if (table.any(vehicle -> !note(vehicle).isEmpty())) {
      table.text("Note", FleetReport::note);
    }
    table.note(
        "Ages and lives are in "
            + unit()
            + ". The true life lies between 5% and 95% nine times in ten.");
    table.note("T_min is the cheapest time for maintenance, in route time from the last reading.");
    return table.build("The fleet, most urgent first");
  }

  private String unit() {
    DurationUnit unit = model.timeUnit();
    return unit == null ? "the readings' unit of time" : unit.label();
  }

  private static double cheapestTime(FleetForecast.Vehicle vehicle) {
    CostTable curve = vehicle.curve();
    return curve == null ? Double.NaN : curve.cheapest().time().doubleValue();
  }

  private static String note(FleetForecast.Vehicle vehicle) {
    Forecast forecast = vehicle.forecast();
    if (forecast == null) {
      return "no forecast";
    } else if (forecast.condition().failed()) {
      return "past the threshold";
    }
    return vehicle.warnings().isEmpty() ? "" : "see the warnings";
  }

  /** The vehicles' warnings, each once, with the vehicles that it is about. */
  public List<String> vehicleWarnings() {
    Map<String, List<String>> about = new LinkedHashMap<>();
    for (FleetForecast.Vehicle vehicle : fleet.vehicles()) {
      vehicle
          .warnings()
          .forEach(
              warning ->
                  about
                      .computeIfAbsent(warning, unused -> new ArrayList<>())
                      .add(vehicle.readings().unit()));
    }
    return about.entrySet().stream()
        .map(entry -> "unit " + String.join(", ", entry.getValue()) + ": " + entry.getKey())
        .toList();
  }

  /**
   * A page with the intervals of the most urgent vehicles, the table, and their signals.
   *
   * @param warnings those that hold for all vehicles
   */
  public String page(List<String> warnings) {
    List<Html> parts = SensorPlots.pageStart(warnings);
    List<FleetForecast.Vehicle> urgent =
        fleet.vehicles().stream().filter(one -> one.forecast() != null).limit(MOST_RANGES).toList();
    if (!urgent.isEmpty()) {
      parts.add(Html.plots(List.of(ranges(urgent))));
    }
    parts.add(Html.table(table()));
    if (!vehicleWarnings().isEmpty()) {
      parts.add(Html.notice("Warnings on single vehicles", vehicleWarnings(), false));
    }
    parts.add(Html.heading("The signals of the most urgent"));
    parts.add(
        Html.plots(
            fleet.vehicles().stream()
                .limit(MOST_SIGNALS)
                .map(one -> SensorPlots.fan(model, one.readings(), List.of()))
                .toList()));
    return HtmlPage.render(
        "Remaining life of the fleet", NumberText.count(fleet.vehicles().size(), "vehicle"), parts);
  }

  private Plot ranges(List<FleetForecast.Vehicle> vehicles) {
    List<Point> ranges = new ArrayList<>();
    List<Point> medians = new ArrayList<>();
    for (FleetForecast.Vehicle vehicle : vehicles) {
      double high =
          Math.min(
              vehicle.lifeLeft(0.95), Objects.requireNonNull(vehicle.forecast()).life().horizon());
      ranges.add(new Point(ranges.size(), vehicle.lifeLeft(0.05), high));
      medians.add(new Point(medians.size(), vehicle.lifeLeft(0.5)));
    }
    return new Plot(
        vehicles.size() < fleet.vehicles().size()
            ? "The " + vehicles.size() + " most urgent vehicles"
            : "All vehicles",
        Axis.categories("Vehicle", vehicles.stream().map(one -> one.readings().unit()).toList()),
        Axis.linear("Remaining life" + (model.timeUnit() == null ? "" : ", " + unit())).from(0),
        List.of(
            Series.of(Series.Kind.RANGES, "90% interval", SeriesStyle.of(0), ranges),
            Series.of(Series.Kind.SCATTER, "Median", SeriesStyle.INK, medians)),
        1000,
        360);
  }
}
