package dev.pitstop.releases;

import static dev.pitstop.releases.Study.assertKeepsFields;
import static dev.pitstop.releases.Study.assertKeepsValues;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.result.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The single files that 1.0.0 wrote open whole, and give the answers that they gave. */
class StoredFilesTest {
  static final List<String> CASES =
      List.of(
          "example.json",
          "infeasible.json",
          "made.json",
          "linked.json",
          "n15h60-s2.json",
          "n40w80-s1.json",
          "hard-1.txt",
          "hard-2.txt",
          "matrix.txt",
          "coordinates.txt",
          "tsplib.tsptw");

  private static Study study;

  @BeforeAll
  static void copy(@TempDir Path folder) throws IOException {
    study = Study.copyTo(folder);
  }

  private static String proof(String file, String ending) {
    return "proofs/" + file.substring(0, file.indexOf('.')) + ending;
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void anInstanceKeepsItsHashAndItsOptimum(String file) throws IOException {
    JsonNode old = study.json(proof(file, ".result.json"));
    assertThat(InstanceFiles.read(study.path("cases/" + file)).hash())
        .isEqualTo(old.get("instanceHash").asText());
    JsonNode now = study.printed("solve @cases/" + file + " --json --quiet");
    for (String field : List.of("instance", "status", "z", "customers", "capableNodes")) {
      assertKeepsValues(old.get(field), now.path(field));
    }
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void aResultAndItsCertificateGetTheSameVerdict(String file) throws IOException {
    JsonNode old = study.json(proof(file, ".verdict.json"));
    JsonNode now =
        study.printed(
            "verify @cases/%s @%s --certificate @%s --json"
                .formatted(file, proof(file, ".result.json"), proof(file, ".cert")));
    assertThat(now.get("lowerBoundChecked").asBoolean()).isTrue();
    assertKeepsValues(old, now, "/notes");
    assertKeepsFields(old, now);
  }

  @Test
  void thoseCertificatesUseEveryPartOfTheFormat() throws IOException {
    Set<String> kinds = new TreeSet<>();
    for (String file : CASES) {
      int customers = study.json(proof(file, ".result.json")).get("customers").asInt();
      kinds.addAll(RecordKinds.in(study.path(proof(file, ".cert")), customers));
    }
    assertThat(kinds)
        .contains("empty", "forward", "backward", "prize", "shifted empty", "shifted backward");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printed/iam.json",
        "printed/mip.json",
        "proofs/made.result.json",
        "proofs/infeasible.result.json",
        "proofs/hard-1.result.json"
      })
  void aResultIsReadWithEveryValue(String file) throws IOException {
    assertKeepsValues(
        study.json(file), Study.parse(ResultJson.line(ResultJson.read(study.path(file)))));
  }

  @Test
  void aModelGivesTheSameForecast() throws IOException {
    assertKeepsValues(
        study.json("forecast.json"),
        study.printed(
            "forecast @model.json @readings.csv --paths 500 --time-scale 8 --weight 125"
                + " --tolerance 0.01 --json"));
  }

  @Test
  void aForecastGivesTheSameInstance() throws IOException {
    study.run("make @cases/n15h60-s2.json --curve @forecast.json --out @made.json").succeeded();
    assertThat(InstanceFiles.read(study.path("made.json")).hash())
        .isEqualTo(study.json("proofs/made.result.json").get("instanceHash").asText());
    assertKeepsFields(study.json("cases/made.json"), study.json("made.json"));
  }

  @Test
  void aSeedGivesTheSameNetwork() throws IOException {
    String made = study.run("generate --style hard --customers 28 --width 60 --seed 1").succeeded();
    assertThat(made.replaceAll("# node \\d+ at .*\\R", ""))
        .isEqualToNormalizingNewlines(study.text("cases/hard-1.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"example.lp", "example.mps"})
  void anExportedModelHasItsSolutionReadAndIsReplacedAsOneOfItsKind(String model)
      throws IOException {
    JsonNode verdict = study.printed("verify @cases/example.json @" + model + ".sol --json");
    assertThat(verdict.get("zExact").asText()).isEqualTo("1468/25");
    study.run("export @cases/example.json --out @" + model).succeeded();
    assertThat(study.text(model))
        .contains("format: pitstop-mip/1", verdict.get("instanceHash").asText());
  }
}
