package dev.pitstop.cli;

import dev.pitstop.io.sensor.ForecastFile;
import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.Pricing;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SampledLife;
import dev.pitstop.report.sensor.ForecastReport;
import dev.pitstop.report.table.TableFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "forecast",
    description = "Forecast one vehicle's remaining life, and give its cost curve.",
    footer = {
      "%nExample:",
      "  pitstop forecast models/simulated.json models/simulated-readings.csv \\",
      "    --time-scale 8 --weight 125 --out curve.json --html forecast.html"
    })
final class ForecastCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "MODEL.json", description = "A model from 'pitstop fit'.")
  private Path modelFile;

  @Parameters(
      index = "1",
      paramLabel = "READINGS.csv",
      description = "Columns time (the vehicle's age) and the model's sensors.")
  private Path readingsFile;

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "The vehicle, if the file has several.")
  private @Nullable String unit;

  @Option(names = "--until", paramLabel = "T", description = "Use no reading after time T.")
  private @Nullable Double until;

  @Mixin private CostOptions costs;

  @Option(
      names = "--time-scale",
      paramLabel = "S",
      description = "Units of route time in one unit of sensor time (default: 1).")
  private double timeScale = 1;

  @Option(
      names = "--weight",
      paramLabel = "W",
      description =
          "Multiplies the cost rate; the mean life makes it the cost of a cycle (default: 1).")
  private double weight = 1;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "The relative error allowed in the cost table (default: 0.001).")
  private double tolerance = Pricing.TOLERANCE;

  @Option(names = "--paths", paramLabel = "M", description = "Simulated paths (default: 20000).")
  private int paths = SampledLife.DEFAULT_PATHS;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 0).")
  private long seed;

  @Option(names = "--json", description = "Print the forecast and the curve as JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write that JSON for 'pitstop make'; a .csv file gets the curve alone.")
  private @Nullable Path out;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page with the forecast fan and the curve.")
  private @Nullable Path html;

  @Mixin private SensorOutput output;

  @Override
  public Integer call() {
    SensorOutput.protect(List.of(modelFile, readingsFile), out);
    SensorOutput.protect(List.of(modelFile, readingsFile), html);
    Pricing pricing = costs.pricing(timeScale, weight, tolerance);
    List<String> warnings = new ArrayList<>();
    DegradationModel model = ModelFile.read(modelFile, warnings::add);
    Readings all = ReadingsFile.vehicle(readingsFile, model, unit, warnings::add);
    Readings readings = until == null ? all : all.until(until);
    Forecast forecast = Forecast.of(model, readings, paths, seed);
    CostTable curve = forecast.curve(pricing);
    warnings.addAll(curve.warnings());
    String text = ForecastFile.text(forecast, pricing, curve, warnings);
    ForecastReport report = new ForecastReport(forecast, pricing, curve);
    if (out != null) {
      boolean csv = out.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
      AtomicFile.write(out, csv ? TableFormat.CSV.render(report.points()) : text);
    }
    if (html != null) {
      AtomicFile.write(html, report.page(model, readings, warnings));
    }
    if (json) {
      output.print(text);
    } else {
      output.print(report.summary(), output.isCsv() ? List.of(report.points()) : List.of());
    }
    warnings.forEach(output::warn);
    return Exit.OK;
  }
}
