package dev.pitstop.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import dev.pitstop.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real library in a German process. Java's default locale does not reach native code. */
class DecimalCommaTest {
  @Test
  void parametersKeepTheirDecimals(@TempDir Path folder) throws Exception {
    SharedData.require(
        Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "the package locales");
    // Latin-1 compiles in a fraction of the time of UTF-8, and has the same comma.
    run(new ProcessBuilder("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder + "/de_DE"));
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            GermanProcess.class.getName());
    java.environment().putAll(Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE"));
    assertThat(run(java).lines())
        .as("the first line shows that the locale is in force")
        .containsSubsequence(
            "as text 0.0", "TimeLimit 0.75", "MIPGap 1.0E-8", "OptimalityTol 1.0E-9");
  }

  private static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Sets parameters on an environment that is never started, which needs no licence. */
  static final class GermanProcess {
    private GermanProcess() {}

    public static void main(String[] args) throws GRBException {
      GRBEnv environment = new GRBEnv(true);
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.set("TimeLimit", "0.75");
      System.out.println("as text " + environment.get(GRB.DoubleParam.TimeLimit));
      NativeGurobi.configure(
          environment,
          new GurobiParameters(
              Map.of(), Map.of("TimeLimit", 0.75, "MIPGap", 1e-8, "OptimalityTol", 1e-9)));
      for (String name : new String[] {"TimeLimit", "MIPGap", "OptimalityTol"}) {
        System.out.println(name + " " + environment.get(GRB.DoubleParam.valueOf(name)));
      }
      environment.dispose();
    }
  }
}
