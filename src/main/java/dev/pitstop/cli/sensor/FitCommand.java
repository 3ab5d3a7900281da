package dev.pitstop.cli.sensor;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.FileNameConverter;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.sensor.ModelFile;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.FitOptions;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.report.sensor.FitReport;
import dev.pitstop.report.table.Table;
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

  @Option(names = "--json", description = "Print the model file in place of the tables.")
  private boolean json;

  @Mixin private TableOptions output;

  @Override
  public Integer call() {
    OutputChecks.checkFile(out, OwnFileKind.MODEL, files);
    FitOptions options = learning.given();
    List<Readings> histories = learning.read(files, this::warn);
    ModelFit fit = ModelFit.of(histories, options);
    if (options.threshold() == null) {
      note(
          "no --threshold: each unit is taken to fail at its last reading, and the threshold is their median, "
              + NumberText.estimate(fit.model().threshold()));
    }
    Optional<CrossValidation> validation = CrossValidation.of(histories, options, fit);
    List<String> warnings =
        validation
            .map(CrossValidation::warnings)
            .orElse(List.of("fewer than 2 units failed, so the model could not be tested"));
    String text =
        ModelFile.text(fit, LearningOptions.names(files), validation.orElse(null), warnings);
    if (out != null) {
      AtomicFile.write(out, text);
    }
    if (json) {
      print(text);
    } else {
      List<Table> tables = new ArrayList<>();
      validation.ifPresent(found -> tables.add(FitReport.validation(found, histories.size())));
      print(output.format.render(FitReport.model(fit), tables));
    }
    warnings.forEach(this::warn);
    return ExitCode.OK;
  }
}
