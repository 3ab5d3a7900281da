package dev.pitstop.io.claim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.report.review.ReviewReport;
import dev.pitstop.review.Review;
import dev.pitstop.solver.Result;
import dev.pitstop.testing.Mutants;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged tours and tables. Raise -Dpitstop.fuzz for a longer hunt. */
class ClaimFuzzTest {
  private static final int MUTANTS = Integer.getInteger("pitstop.fuzz", 400);
  private static final Path INSTANCE = Path.of("src/test/resources/faults/claims/wait.txt");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME : wait.tour\nCOMMENT : Length = 26\nDIMENSION : 3\nTOUR_SECTION\n1\n2\n3\n-1\nEOF\n",
        "Route #1: 1 2\nCost 26\nGap: 0%\nStop: 2\nStart: 20\n",
        "3\n0 1 2\n26\n",
        "{\"tour\": [1, 2, 3], \"cost\": 26, \"travelTime\": 13, \"maintenance\": null}",
        "# Instance Cost CV Permutation\nwait.txt 26 0 1 2\n",
        "instance,z,lb,gap,status,route\nwait,26,25,0.04,feasible,0 1 2 0\n",
        "| Instance | Cost |\n|---|---|\n| wait | 26* |\n",
        "\\begin{tabular}{lr}\nInstance & \\multicolumn{1}{c}{A} \\\\\n & z \\\\\nwait & $26^1$ \\\\\n\\end{tabular}\n"
      })
  void aMutantGivesAVerdictOrOurOwnError(String text) throws IOException {
    Instance instance = InstanceFiles.read(INSTANCE);
    Path file = folder.resolve("wait.result");
    Random random = new Random(text.hashCode());
    int refused = 0;
    for (int trial = 0; trial < MUTANTS; trial++) {
      byte[] mutant = Mutants.of(text, random);
      Files.write(file, mutant);
      refused +=
          refuses(mutant, () -> ClaimInput.read(instance, INSTANCE, file).verify(instance, null))
              ? 1
              : 0;
      refuses(
          mutant,
          () ->
              KnownValues.read(List.of(file), null)
                  .match(
                      Map.of(INSTANCE, Result.Subject.of(instance)),
                      path -> instance,
                      warning -> {}));
      refuses(
          mutant,
          () ->
              new ReviewReport(
                      Review.of(
                          new Review.Request(
                              INSTANCE,
                              path -> instance,
                              List.of(file),
                              List.of(),
                              BigDecimal.ZERO,
                              KnownValues.read(List.of(), null),
                              null)))
                  .latex());
    }
    assertThat(refused).isStrictlyBetween(0, MUTANTS);
  }

  private static boolean refuses(byte[] mutant, Runnable reader) {
    try {
      reader.run();
      return false;
    } catch (InputException e) {
      assertThat(e.getMessage()).doesNotContainPattern("\\p{Cntrl}");
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(e + " on " + new String(mutant, StandardCharsets.UTF_8), e);
    }
  }
}
