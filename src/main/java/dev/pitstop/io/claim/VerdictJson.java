package dev.pitstop.io.claim;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pitstop.io.text.JsonText;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.verify.Verdict;
import dev.pitstop.verify.Verification;
import dev.pitstop.verify.Violation;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code verify --json} prints. */
public final class VerdictJson {
  private static final String FORMAT = "pitstop-verdict/1";

  private VerdictJson() {}

  /** The verdict with one field a line, without a final line end. */
  public static String pretty(Instance instance, StatedClaims stated, Verification checked) {
    return JsonText.pretty(json -> write(json, instance, stated, checked));
  }

  private static void write(
      JsonGenerator json, Instance instance, StatedClaims stated, Verification checked)
      throws IOException {
    Verdict verdict = checked.verdict();
    Verdict.Price price = verdict.price();
    json.writeStringField("format", FORMAT);
    json.writeStringField("instance", instance.name());
    json.writeStringField("instanceHash", instance.hash());
    json.writeBooleanField("valid", verdict.holds());
    json.writeFieldName("planFeasible");
    json.writeObject(checked.claim().plan() == null ? null : price != null);
    exact(json, "z", price == null ? null : price.z());
    json.writeNumberField("duration", price == null ? null : price.duration());
    number(json, "travelCost", price == null ? null : price.travel());
    number(json, "maintenanceCost", price == null ? null : price.maintenance());
    json.writeStringField("certificate", checked.certificate().name());
    json.writeBooleanField("lowerBoundChecked", checked.boundChecked());
    exact(json, "provenLowerBound", checked.provenBound());
    number(json, "provenGap", checked.provenGap());
    json.writeBooleanField("provenOptimal", checked.provenOptimal());
    json.writeArrayFieldStart("violations");
    for (Violation violation : verdict.violations()) {
      json.writeStartObject();
      json.writeStringField("kind", violation.kind().name());
      json.writeStringField("message", violation.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    JsonText.texts(json, "notes", verdict.notes());
    JsonText.texts(
        json,
        "notChecked",
        Stream.concat(stated.unproven(checked).stream(), stated.passedOver().stream()).toList());
  }

  private static void exact(JsonGenerator json, String key, @Nullable Rational value)
      throws IOException {
    number(json, key, value);
    json.writeStringField(key + "Exact", value == null ? null : value.toString());
  }

  private static void number(JsonGenerator json, String key, @Nullable Rational value)
      throws IOException {
    JsonText.number(json, key, value == null ? null : value.toDouble());
  }
}
