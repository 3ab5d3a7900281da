package dev.pitstop.io.sensor;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.result.OptionalFields;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.prognostics.CrossValidation;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.HealthSignal;
import dev.pitstop.prognostics.ModelFamily;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.SignalDirection;
import dev.pitstop.prognostics.SignalTransform;
import dev.pitstop.prognostics.WienerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A degradation model as JSON, with an account of the fit that made it. */
public final class ModelFile {
  static final String FORMAT = "pitstop-model/1";

  private ModelFile() {}

  /**
   * Reads a model.
   *
   * @param warn is told each warning that its fit gave, so that none is lost on the way to a plan
   */
  public static DegradationModel read(Path file, Consumer<String> warn) {
    JsonValue root = JsonValue.read(file).requireFormat(FORMAT);
    root.allowOnly(
        "format",
        "sensors",
        "direction",
        "threshold",
        "transform",
        "smoothing",
        "prior",
        "meanLife",
        "fit",
        "validation",
        "warnings");
    List<HealthSignal.Term> terms =
        root.get("sensors").list().stream().map(ModelFile::term).toList();
    double threshold = root.get("threshold").number();
    SignalTransform transform = transform(root.get("transform"), direction(root.get("direction")));
    double smoothing = numberOr(root, "smoothing", 0);
    WienerProcess prior = wear(root.get("prior"));
    double meanLife = root.get("meanLife").number();
    JsonValue warnings = root.find("warnings");
    if (warnings != null) {
      warnings.list().forEach(warning -> warn.accept(file + ": " + warning.text()));
    }
    return root.placing(
        () ->
            new DegradationModel(
                new HealthSignal(terms), threshold, transform, smoothing, prior, meanLife));
  }

  private static double numberOr(JsonValue object, String key, double absent) {
    return new OptionalFields(object).get(key, JsonValue::number, absent);
  }

  private static HealthSignal.Term term(JsonValue term) {
    term.allowOnly("name", "centre", "weight");
    return new HealthSignal.Term(
        term.get("name").text(), numberOr(term, "centre", 0), numberOr(term, "weight", 1));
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

  private static WienerProcess wear(JsonValue value) {
    value.allowOnly("driftMean", "driftVariance", "noiseVariance");
    double mean = value.get("driftMean").number();
    double variance = value.get("driftVariance").number();
    double noise = value.get("noiseVariance").number();
    return value.placing(() -> new WienerProcess(mean, variance, noise));
  }

  /**
   * The file's text.
   *
   * @param sources the names of the histories' files
   */
  public static String text(
      ModelFit fit,
      List<String> sources,
      @Nullable CrossValidation validation,
      List<String> warnings) {
    return JsonText.pretty(
            json -> {
              json.writeStringField("format", FORMAT);
              write(json, fit.model());
              json.writeObjectFieldStart("fit");
              JsonText.texts(json, "histories", sources);
              json.writeNumberField("units", fit.lives().size());
              json.writeNumberField("failed", fit.failures());
              json.writeFieldName("steps");
              if (fit.steps().isPresent()) {
                json.writeNumber(fit.steps().getAsInt());
              } else {
                json.writeNull();
              }
              json.writeEndObject();
              write(json, validation);
              JsonText.texts(json, "warnings", warnings);
            })
        + "\n";
  }

  private static void write(JsonGenerator json, DegradationModel model) throws IOException {
    json.writeArrayFieldStart("sensors");
    for (HealthSignal.Term term : model.signal().terms()) {
      json.writeStartObject();
      json.writeStringField("name", term.sensor());
      json.writeNumberField("centre", term.centre());
      json.writeNumberField("weight", term.weight());
      json.writeEndObject();
    }
    json.writeEndArray();
    SignalTransform transform = model.transform();
    json.writeStringField("direction", transform.direction().label());
    json.writeNumberField("threshold", model.threshold());
    json.writeObjectFieldStart("transform");
    json.writeStringField("model", transform.family().label());
    List<String> keys = keys(transform.family());
    for (int key = 1; key < keys.size(); key++) {
      json.writeNumberField(keys.get(key), key == 1 ? transform.parameter() : transform.edge());
    }
    json.writeEndObject();
    json.writeNumberField("smoothing", model.smoothing());
    write(json, "prior", model.prior());
    json.writeNumberField("meanLife", model.meanLife());
  }

  static void write(JsonGenerator json, String key, WienerProcess wear) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("driftMean", wear.driftMean());
    json.writeNumberField("driftVariance", wear.driftVariance());
    json.writeNumberField("noiseVariance", wear.noiseVariance());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, @Nullable CrossValidation validation)
      throws IOException {
    if (validation == null) {
      json.writeNullField("validation");
      return;
    }
    json.writeArrayFieldStart("validation");
    for (CrossValidation.Checkpoint point : validation.checkpoints()) {
      write(json, point.fraction(), point.comparison());
    }
    write(json, null, validation.wholeLife());
    json.writeEndArray();
  }

  private static void write(
      JsonGenerator json, @Nullable Double fraction, CrossValidation.Comparison comparison)
      throws IOException {
    json.writeStartObject();
    JsonText.number(json, "fractionOfLife", fraction);
    json.writeNumberField("units", comparison.units());
    json.writeNumberField("error", comparison.model().error());
    json.writeNumberField("coverage", comparison.model().coverage());
    json.writeNumberField("baselineError", comparison.baseline().error());
    json.writeNumberField("baselineCoverage", comparison.baseline().coverage());
    json.writeEndObject();
  }
}
