package dev.pitstop.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import dev.pitstop.solver.Progress;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.SolverContract;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.gurobi.GurobiStandIn.Call;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The adapter's calls of Gurobi's classes, on the stand-in. */
class NativeGurobiTest {
  /** Its optimum is 10, and the bound that needs no back end is 4. */
  static final Instance INSTANCE =
      Instance.makespan(
          "triangle",
          new Network(
              TimeScale.WHOLE,
              new long[][] {{0, 1, 9}, {1, 0, 2}, {7, 2, 0}},
              new long[3],
              new long[] {13, 13, 13}));

  private static final Settings SETTINGS =
      Settings.ofSeconds(120).withParameters(Map.of("form", "paper"));

  private final GurobiStandIn standIn = new GurobiStandIn();

  private Result solve(String solver) {
    return standIn.solver(solver).solve(INSTANCE, SETTINGS);
  }

  private void assertSolvedBy(String backend, Result result) {
    SolverContract.check(INSTANCE, result, true);
    assertThat(result.setup().backend()).isEqualTo(backend);
  }

  @Test
  void oneEnvironmentServesEveryModelAndKeepsNoneOfItsParameters() {
    assertThat(standIn.solver("mip").availability().available()).isTrue();
    assertSolvedBy(
        "gurobi", standIn.solver("mip").solve(INSTANCE, SETTINGS.withMemoryLimit(1L << 32)));
    assertSolvedBy("gurobi", solve("gurobi"));
    assertThat(standIn.count(Call.START)).isOne();
    assertThat(standIn.parameters()).hasSize(2);
    assertThat(standIn.parameters().get(0)).containsKey("SoftMemLimit");
    assertThat(standIn.parameters().get(1))
        .doesNotContainKey("SoftMemLimit")
        .containsEntry("LogToConsole", 0.0)
        .containsEntry("MIPGap", 1e-8);
  }

  @Test
  void solvesAtTheSameTimeShareNoEnvironment() {
    List<Result> inner = new ArrayList<>();
    standIn.onNext(Call.OPTIMIZE, () -> inner.add(solve("gurobi")));
    assertSolvedBy("gurobi", solve("gurobi"));
    assertSolvedBy("gurobi", inner.get(0));
    assertThat(standIn.count(Call.START)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {10009, 10022, 10023, 10028, 10030, 10032})
  void mipFallsBackFromALostLicenceOrServerAndTheNextRunStartsAfresh(int code) {
    for (Call call : List.of(Call.START, Call.UPDATE, Call.OPTIMIZE)) {
      standIn.failNext(call, code, "No answer from lab.example.org");
      Result result = solve("mip");
      assertSolvedBy("cpsat", result);
      assertThat(result.details().warnings())
          .containsExactly("using CP-SAT: Gurobi cannot run: No answer from (error " + code + ")");
      assertThat(standIn.licences()).hasValue(0);
    }
    standIn.failNext(Call.OPTIMIZE, code, "No answer");
    assertThat(solve("gurobi").error())
        .isEqualTo("Gurobi cannot run: No answer (error " + code + ")");
    assertSolvedBy("gurobi", solve("mip"));
  }

  @Test
  void aResultSaysWhenGurobiHadAPartInIt() {
    standIn.failNext(Call.AFTER_SOLUTION, GRB.Error.NETWORK, "No answer");
    Result result = solve("mip");
    assertSolvedBy("cpsat", result);
    assertThat(result.details().warnings()).singleElement().asString().endsWith("found are kept");
  }

  @Test
  void anEnvironmentThatWasDroppedWhileIdleIsReplaced() {
    solve("gurobi");
    standIn.failNext(Call.NEW_MODEL, GRB.Error.NETWORK, "Job was idle for too long");
    assertSolvedBy("gurobi", solve("mip"));
    assertThat(standIn.count(Call.START)).isEqualTo(2);
    assertThat(standIn.licences()).hasValue(1);
  }

  @Test
  void aReplacementThatFailsTooIsTheLast() {
    standIn.onNext(
        Call.NEW_MODEL,
        () -> {
          standIn.failNext(Call.NEW_MODEL, GRB.Error.NETWORK, "Still no answer");
          throw new GRBException("No answer", GRB.Error.NETWORK);
        });
    assertSolvedBy("cpsat", solve("mip"));
    assertThat(standIn.licences()).hasValue(0);
  }

  @Test
  void aModelTooLargeForTheLicenceCostsNoEnvironment() {
    standIn.failNext(Call.OPTIMIZE, GRB.Error.SIZE_LIMIT_EXCEEDED, "Model too large");
    assertSolvedBy("cpsat", solve("mip"));
    assertSolvedBy("gurobi", solve("mip"));
    assertThat(standIn.count(Call.START)).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    GRB.Status.TIME_LIMIT + ", true, 10, UNKNOWN",
    GRB.Status.INTERRUPTED + ", true, 10, UNKNOWN",
    GRB.Status.MEM_LIMIT + ", true, 10, UNKNOWN",
    GRB.Status.TIME_LIMIT + ", false, 4, UNKNOWN",
    GRB.Status.NUMERIC + ", true, 4, ERROR"
  })
  void aSoundBoundIsReadWithoutASolution(int end, boolean hasBound, double bound, Status status) {
    standIn.endEarly(end, hasBound);
    Result result = solve("gurobi");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.bounds().lowerBound()).isCloseTo(bound, within(1e-4));
  }

  @Test
  void theLogArrivesWithoutTheLicensee() {
    List<String> lines = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void log(String line) {
            lines.add(line);
          }
        };
    standIn.solver("gurobi").solve(INSTANCE, SETTINGS, progress);
    assertThat(String.join("\n", lines)).contains("Explored").doesNotContain("example.org");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Version number is 12.0, license is for version 11.0 | set GUROBI_HOME to an installation of Gurobi 11, or renew the licence
          Version number is 12.0, license is for version 9.5  | renew the licence: Pitstop needs Gurobi 11.0 or later
          license not valid for Gurobi version 12             | renew the licence, or set GUROBI_HOME to the version that it covers (Gurobi 11.0 or later)
          """)
  void aLicenceForAnotherVersionSaysWhatToDo(String message, String advice) {
    standIn.failNext(Call.START, GRB.Error.NO_LICENSE, message);
    assertThat(standIn.solver("gurobi").availability().detail())
        .isEqualTo("Gurobi cannot run: " + message + " (error 10009); " + advice);
  }

  @Test
  void aJarThatIsTooOldIsNamed(@TempDir Path folder) throws Exception {
    String source =
        "package gurobi; public class GRB { public static final int"
            + " VERSION_MAJOR = 10, VERSION_MINOR = 0, VERSION_TECHNICAL = 3; }";
    GurobiStandIn.javac(folder, List.of(Files.writeString(folder.resolve("GRB.java"), source)));
    URL[] path = {standIn.getURLs()[0], folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object backend =
          loader.loadClass(GurobiBackend.class.getName()).getConstructor().newInstance();
      assertThatThrownBy(() -> backend.getClass().getMethod("load").invoke(backend))
          .cause()
          .hasMessageEndingWith("is version 10.0.3, and Pitstop needs Gurobi 11.0 or later");
    }
  }
}
