package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples, taken from its pages and run. */
class ManualTest {
  private static final String EXAMPLE = "docs/example.json";

  @TempDir Path folder;

  @Test
  void theLibraryExampleSolvesAnInstance() throws Exception {
    compile("SolveOne");
    assertThat(JavaProcess.start(folder, "SolveOne", EXAMPLE).finish().succeeded())
        .startsWith("OPTIMAL z=58.72 ");
  }

  @Test
  void theExampleSolverJoinsTheHarness() throws Exception {
    compile("ByDeadline");
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve("dev.pitstop.solver.Solver"), "ByDeadline\n");
    Path out = folder.resolve("out");
    JavaProcess.start(
            folder,
            Main.class.getName(),
            "bench",
            EXAMPLE,
            "--solvers",
            "by-deadline",
            "--out",
            out)
        .finish()
        .succeeded();
    var result = ResultJson.read(out.resolve("results.jsonl"));
    assertThat(result.setup().solver()).isEqualTo("by-deadline");
    assertThat(result.bounds().z()).isEqualTo(58.72);
  }

  @ParameterizedTest
  @ValueSource(strings = {"commands.md", "sheets.md", "verify.md", "review.md"})
  void theOutputShownIsWhatTheCommandPrints(String page) throws IOException {
    List<String> sessions = blocks(page, "console");
    assertThat(sessions).isNotEmpty();
    for (String session : sessions) {
      String[] commandAndOutput = session.substring("$ pitstop ".length()).split("\n", 2);
      String printed = Cli.run((Object[]) commandAndOutput[0].split(" ")).out();
      assertThat(steady(printed)).isEqualTo(steady(commandAndOutput[1]));
    }
  }

  private static String steady(String output) {
    return output.replaceAll("(?m)^(seconds|solver) .*", "");
  }

  private void compile(String name) throws IOException {
    String source =
        blocks("library.md", "java").stream()
            .filter(block -> block.contains("class " + name))
            .findFirst()
            .orElseThrow();
    String file = Files.writeString(folder.resolve(name + ".java"), source).toString();
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file))
        .isZero();
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)(?<=```" + language + "\n).*?(?=```)")
        .matcher(Files.readString(Path.of("docs", page)).replace("\r", ""))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
