package dev.pitstop.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundProverTest {
  @Test
  void aSolversOwnBoundCountsForNothingWithoutACertificateThatChecks() {
    Solver careless =
        new Solver() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public boolean writesCertificates() {
            return true;
          }

          @Override
          public void search(Run run) {
            run.offer(new int[] {0, 1, 2, 0});
            run.proveLowerBound(58.72);
            AtomicFile.write(run.settings().certificate().orElseThrow(), "no proof");
          }
        };
    BoundProver prover = new BoundProver(careless, Settings.ofSeconds(60), null, line -> {});
    List<String> notes = new ArrayList<>();

    InstanceBounds bounds =
        prover.prove(
            InstanceFiles.read(Path.of("docs/example.json")), InstanceBounds.NONE, "", notes::add);

    assertThat(bounds.upper().value()).isEqualTo(Rational.of(new BigDecimal("58.72")));
    assertThat(bounds.lower()).isNull();
    assertThat(prover.broke()).isTrue();
    assertThat(notes).singleElement().asString().contains("no bound is proven", "damaged");
  }
}
