package dev.pitstop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.solver.SolverException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MainTest {
  @ParameterizedTest
  @FieldSource("dev.pitstop.cli.Main#COMMANDS")
  void everyCommandIsListedAndHasAnExample(String command) {
    String help = Cli.run(command, "--help").succeeded();
    assertThat(help).containsPattern("(?s)Examples?:.*pitstop " + command);
    assertThat(Cli.run("help", command).succeeded()).isEqualTo(help);
    assertThat(Cli.run("--help").succeeded()).contains("  " + command + " ");
  }

  @Test
  void noCommandIsBadUsage() {
    Cli run = Cli.run();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Usage: pitstop");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertThat(Cli.run("verfy").refused()).contains("Unknown command 'verfy'", "mean verify");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(Cli.run("a\u001b[2J\nb").refused()).contains("[2J b'").doesNotContain("\u001b");
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(Cli.run("completion").succeeded()).contains(Main.COMMANDS).contains("complete -F");
  }

  @Test
  void everyFailureIsOneLineWithItsStatus() {
    assertReported(new UncheckedIOException(new NoSuchFileException("a")), 2, "a: no such file");
    assertReported(new SolverException("no\nlicence"), 3, "no licence");
    assertReported(new OutOfMemoryError(), 3, "PITSTOP_JAVA_OPTS=-Xmx");
    assertReported(new StackOverflowError(), 3, "internal error");
  }

  private static void assertReported(Throwable cause, int status, String text) {
    StringWriter err = new StringWriter();
    assertThat(FailureMessage.report(cause, new PrintWriter(err))).isEqualTo(status);
    assertThat(err.toString()).hasLineCount(1).contains(text);
  }
}
