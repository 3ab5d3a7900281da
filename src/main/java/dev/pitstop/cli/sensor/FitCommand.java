package dev.pitstop.cli.sensor;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.FileNameConverter;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.sensor.DurationText;
import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.report.sensor.FitReport;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code fit}. */
@Command(
    name = "fit",
    description = "Fit a degradation model to sensor histories, and test it on held-out units.",
    footer = {
      "%nExample:",
      "  pitstop fit models/simulated-history.csv --threshold 10 --out model.json"
    })
public final class FitCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "HISTORY.csv",
      description = "Columns unit, time (the unit's age) and one per sensor.")
  private List<Path> files;

  @Option(
      names = "--out",
      converter = FileNameConverter.class,
      paramLabel = "MODEL.json",
      description = "Where to write the model.")
  private @Nullable Path out;

  @Mixin private LearningOptions learning;

  @Option(
      names = "--sensor-unit",
      paramLabel = "UNIT",
      description =
          "The histories' unit of time, which the model keeps: hours, days, or as in 90min for a cycle (default: that of the heading).")
  private @Nullable String sensorUnit;

  @Option(names = "--json", description = "Print the model file in place of the tables.")
  private boolean json;

  @Mixin private TableOptions output;

  @Override
  public Integer call() {
    OutputChecks.checkFile(out, OwnFileKind.MODEL, files);
    FitOptions options = learning.given();
    DurationUnit said = sensorUnit == null ? null : DurationText.parse(sensorUnit);
    ReadingsFile.Histories histories = learning.read(files, this::warn);
    DurationUnit timeUnit = histories.timeUnit() != null ? histories.timeUnit() : said;
    if (said != null && timeUnit != null && said.in(timeUnit) != 1) {
      throw new InputException(
          "the histories are in %s, not %s; leave out --sensor-unit"
              .formatted(timeUnit.label(), said.label()));
    }
    HeldOutFits fits = learning.fit(histories.units(), options);
    ModelFit fit = fits.whole();
    if (options.threshold() == null) {
      note(
          "no --threshold: each unit is taken to fail at its last reading"
              + (fit.model().endsAtThreshold()
                  ? ", and the threshold is their median, "
                      + NumberText.estimate(fit.model().threshold())
                  : ""));
    }
    Optional<CrossValidation> validation = fits.validation();
    List<String> warnings = fits.warnings();
    String text =
        ModelFile.text(
            fit, timeUnit, LearningOptions.names(files), validation.orElse(null), warnings);
    if (out != null) {
      AtomicFile.write(out, text);
    }
    if (json) {
      print(text);
    } else {
      List<Table> tables = new ArrayList<>();
      validation.ifPresent(
          found -> tables.add(FitReport.validation(found, fit.lives().size(), fits.folds())));
      if (output.format != TableFormat.CSV) {
        validation.ifPresent(found -> tables.add(FitReport.stages(found)));
      }
      print(output.format.render(FitReport.model(fit, timeUnit), tables));
    }
    warnings.forEach(this::warn);
    return ExitCode.OK;
  }
}
