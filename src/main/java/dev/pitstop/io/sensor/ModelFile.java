package dev.pitstop.io.sensor;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.pitstop.io.text.JsonBinding;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.HealthSignal;
import dev.pitstop.prognostics.LifeRegression;
import dev.pitstop.prognostics.ModelFamily;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.SettingEffect;
import dev.pitstop.prognostics.SignalDirection;
import dev.pitstop.prognostics.SignalTransform;
import dev.pitstop.prognostics.WienerProcess;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A degradation model as JSON, with an account of the fit that made it. */
public final class ModelFile {
  private static final String FORMAT = "pitstop-model/1";

  /** The keys of the transform depend on its family. The fit and the validation are not read. */
  private record Stored(
      String format,
      @JsonProperty(required = true) List<Sensor> sensors,
      String direction,
      double threshold,
      Map<String, Object> transform,
      @Nullable Double smoothing,
      WienerProcess prior,
      double meanLife,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String timeUnit,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SettingEffect> settings,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RegressionJson regression,
      @Nullable Object fit,
      @Nullable Object validation,
      List<String> warnings) {}

  private record Sensor(String name, @Nullable Double centre, @Nullable Double weight) {
    HealthSignal.Term term() {
      return new HealthSignal.Term(
          name, requireNonNullElse(centre, 0.0), requireNonNullElse(weight, 1.0));
    }
  }

  private record FitSummary(
      List<String> histories,
      int units,
      int failed,
      @Nullable Integer steps,
      List<StageRow> stages) {}

  private record StageRow(double from, double to, double error, double coverage) {
    static StageRow of(CrossValidation.Stage stage) {
      CrossValidation.Score score = stage.comparison().model();
      return new StageRow(stage.from(), stage.to(), score.error(), score.coverage());
    }
  }

  private record ValidationRow(
      @Nullable Double fractionOfLife,
      int units,
      double error,
      double coverage,
      double baselineError,
      double baselineCoverage) {
    static ValidationRow of(@Nullable Double fraction, CrossValidation.Comparison scores) {
      return new ValidationRow(
          fraction,
          scores.units(),
          scores.model().error(),
          scores.model().coverage(),
          scores.baseline().error(),
          scores.baseline().coverage());
    }
  }

  private ModelFile() {}

  /**
   * Reads a model.
   *
   * @param warn is told each warning that its fit gave, so that none is lost on the way to a plan
   */
  public static DegradationModel read(Path file, Consumer<String> warn) {
    JsonValue root = JsonValue.read(file).requireFormat(FORMAT);
    Stored stored = JsonBinding.read(root, Stored.class);
    List<HealthSignal.Term> terms = stored.sensors.stream().map(Sensor::term).toList();
    SignalTransform transform = transform(root.get("transform"), direction(root.get("direction")));
    stored.warnings.forEach(warning -> warn.accept(file + ": " + warning));
    return root.placing(
        () ->
            new DegradationModel(
                new HealthSignal(terms, stored.settings),
                stored.threshold,
                transform,
                requireNonNullElse(stored.smoothing, 0.0),
                stored.prior,
                stored.meanLife,
                stored.regression == null
                    ? null
                    : stored.regression.regression(
                        stored.sensors.stream().map(Sensor::name).toList()),
                stored.timeUnit == null ? null : DurationText.parse(stored.timeUnit)));
  }

  private static SignalDirection direction(JsonValue value) {
    return Arrays.stream(SignalDirection.values())
        .filter(direction -> direction.label().equals(value.text()))
        .findFirst()
        .orElseThrow(() -> value.error("write \"rising\" or \"falling\""));
  }

  private static SignalTransform transform(JsonValue value, SignalDirection direction) {
    String label = value.get("model").text();
    ModelFamily family = value.placing(() -> ModelFamily.labelled(label));
    List<String> keys = keys(family);
    value.allowOnly(keys.toArray(String[]::new));
    double parameter = keys.size() > 1 ? value.get(keys.get(1)).number() : 0;
    double edge = keys.size() > 2 ? value.get(keys.get(2)).number() : 0;
    return value.placing(() -> new SignalTransform(family, direction, parameter, edge));
  }

  /** The keys of the family, the parameter and the edge, as far as the family has them. */
  private static List<String> keys(ModelFamily family) {
    return switch (family) {
      case LINEAR -> List.of("model");
      case EXPONENTIAL -> List.of("model", "phi", "edge");
      case POWER -> List.of("model", "power", "edge");
      case EXPONENTIAL_FROM_START -> List.of("model", "offset");
    };
  }

  /**
   * The file's text.
   *
   * @param sources the names of the histories' files
   * @param timeUnit of the histories, or null if it is not known
   */
  public static String text(
      ModelFit fit,
      @Nullable DurationUnit timeUnit,
      List<String> sources,
      @Nullable CrossValidation validation,
      List<String> warnings) {
    DegradationModel model = fit.model();
    LifeRegression regression = model.regression();
    Integer steps = fit.steps().isPresent() ? fit.steps().getAsInt() : null;
    Stored stored =
        new Stored(
            FORMAT,
            model.signal().terms().stream()
                .map(term -> new Sensor(term.sensor(), term.centre(), term.weight()))
                .toList(),
            model.transform().direction().label(),
            model.threshold(),
            members(model.transform()),
            model.smoothing(),
            model.prior(),
            model.meanLife(),
            timeUnit == null ? null : timeUnit.label(),
            model.signal().settings(),
            regression == null ? null : RegressionJson.of(regression),
            new FitSummary(
                sources,
                fit.lives().size(),
                fit.failures(),
                steps,
                validation == null
                    ? List.of()
                    : validation.stages().stream().map(StageRow::of).toList()),
            validation == null ? null : rows(validation),
            warnings);
    return JsonBinding.pretty(stored) + "\n";
  }

  private static Map<String, Object> members(SignalTransform transform) {
    List<Object> values =
        List.of(transform.family().label(), transform.parameter(), transform.edge());
    Map<String, Object> members = new LinkedHashMap<>();
    keys(transform.family()).forEach(key -> members.put(key, values.get(members.size())));
    return members;
  }

  private static List<ValidationRow> rows(CrossValidation validation) {
    return Stream.concat(
            validation.checkpoints().stream()
                .map(at -> ValidationRow.of(at.fraction(), at.comparison())),
            Stream.of(ValidationRow.of(null, validation.wholeLife())))
        .toList();
  }
}
