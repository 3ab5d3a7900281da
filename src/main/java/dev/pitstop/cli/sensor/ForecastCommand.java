package dev.pitstop.cli.sensor;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.FileNameConverter;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.sensor.ForecastFile;
import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CostParameters;
import dev.pitstop.prognostics.CostTable;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.FleetForecast;
import dev.pitstop.prognostics.Forecast;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.report.sensor.FleetReport;
import dev.pitstop.report.sensor.ForecastReport;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code forecast}. */
@Command(
    name = "forecast",
    description = "Forecast one vehicle's remaining life and its cost curve, or a whole fleet's.",
    footer = {
      "%nExamples:",
      "  pitstop forecast models/simulated.json models/simulated-readings.csv \\",
      "    --sensor-unit 8min --route-unit minutes --weight mean-life --out curve.json",
      "  pitstop forecast models/simulated.json models/simulated-fleet.csv --fleet --html fleet.html"
    })
public final class ForecastCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL.json", description = "A model from 'pitstop fit'.")
  private Path modelFile;

  @Parameters(
      index = "1",
      paramLabel = "READINGS.csv",
      description = "Columns time (the vehicle's age) and the model's sensors.")
  private Path readingsFile;

  @Option(
      names = "--fleet",
      description = "Forecast every vehicle of the file, and list the most urgent first.")
  private boolean fleet;

  @Mixin private ForecastOptions options;

  @Option(names = "--json", description = "Print the forecast and the curve as JSON.")
  private boolean json;

  @Option(
      names = "--out",
      converter = FileNameConverter.class,
      paramLabel = "FILE",
      description =
          "Write that JSON for 'pitstop make'; a .csv file gets the curve alone, or the fleet's table.")
  private @Nullable Path out;

  @Option(
      names = "--html",
      converter = FileNameConverter.class,
      paramLabel = "FILE",
      description = "Write a page with the forecast fan and the curve.")
  private @Nullable Path html;

  @Mixin private TableOptions output;

  @Override
  public Integer call() {
    if (OwnFileKind.MODEL.matches(readingsFile) && !OwnFileKind.MODEL.matches(modelFile)) {
      throw new InputException(readingsFile + ": this is the model; give it before the readings");
    }
    OutputChecks.checkFile(
        out, fleet ? OwnFileKind.FLEET : OwnFileKind.FORECAST, List.of(modelFile, readingsFile));
    OutputChecks.checkFile(html, OwnFileKind.PAGE, List.of(modelFile, readingsFile));
    OutputChecks.checkDistinct(out, html);
    List<String> warnings = new ArrayList<>();
    DegradationModel model = ModelFile.read(modelFile, warnings::add);
    CostParameters costParameters = options.costParameters(model.timeUnit(), model::meanLife);
    if (fleet) {
      forecastFleet(model, costParameters, warnings);
    } else {
      forecastOne(model, costParameters, warnings);
    }
    return ExitCode.OK;
  }

  private void forecastOne(
      DegradationModel model, CostParameters costParameters, List<String> warnings) {
    Readings readings = options.readings(readingsFile, model, warnings::add);
    Forecast forecast = options.forecast(model, readings);
    CostTable curve = forecast.curve(costParameters);
    warnings.addAll(curve.warnings());
    String text = ForecastFile.text(forecast, costParameters, curve, warnings);
    ForecastReport report = new ForecastReport(forecast, costParameters, curve, model.timeUnit());
    options.timeAdvice(model).ifPresent(warnings::add);
    options.weightAdvice(model).ifPresent(warnings::add);
    write(text, report.points());
    if (html != null) {
      AtomicFile.write(html, report.page(model, readings, warnings));
    }
    boolean csv = output.format == TableFormat.CSV;
    print(
        json
            ? text
            : output.format.render(report.summary(), csv ? List.of(report.points()) : List.of()));
    warnings.forEach(this::warn);
  }

  private void forecastFleet(
      DegradationModel model, CostParameters costParameters, List<String> warnings) {
    FleetForecast forecasts = options.fleet(readingsFile, model, costParameters, warnings::add);
    String text = ForecastFile.text(forecasts, model.timeUnit(), costParameters, warnings);
    FleetReport report = new FleetReport(forecasts, model);
    options.timeAdvice(model).ifPresent(advice -> warnings.add("for T_min, " + advice));
    write(text, report.table());
    if (html != null) {
      AtomicFile.write(html, report.page(warnings));
    }
    print(json ? text : output.format.render(report.table()));
    warnings.forEach(this::warn);
    report.vehicleWarnings().forEach(this::warn);
  }

  private void write(String text, Table table) {
    if (out != null) {
      boolean csv = out.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
      AtomicFile.write(out, csv ? TableFormat.CSV.render(table) : text);
    }
  }
}
