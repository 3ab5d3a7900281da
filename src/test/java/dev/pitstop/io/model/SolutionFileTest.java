package dev.pitstop.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.problem.TimeScale;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionFileTest {
  private static final String TOUR = "x_0_1 1\nx_1_2 1\nx_2_0 1\n";
  private static final Instance INSTANCE =
      new Instance(
          "three",
          new Network(
              new TimeScale(5),
              new long[][] {{0, 400_000, 600_000}, {400_000, 0, 300_000}, {600_000, 300_000, 0}},
              new long[] {0, 0, 1_234_564},
              new long[] {9_000_000, 9_000_000, 4_000_000}),
          true,
          BigDecimal.ONE,
          new Maintenance(
              List.of(2), 500_000, new CostCurve(new long[] {0}, List.of(BigDecimal.TEN))),
          List.of());

  @TempDir Path folder;

  private StatedPlan read(String text) throws IOException {
    return SolutionFile.read(INSTANCE, Files.writeString(folder.resolve("model.sol"), text));
  }

  static Stream<String> layouts() {
    return Stream.of(
        """
        # Solution for model pitstop
        # Objective value = 3.6e+01
        x_0_1 9.9999999999e-01
        x_0_2 -0
        x_1_2 1
        x_2_0 1
        m_2 1
        pi 1.4999999999e+01
        """,
        """
        Stopped on time - objective value 36.00000000
              0 x_0_1                  1                       0
        **    1 x_1_2                  1                       0
              2 x_2_0                  1                       0
              3 m_2                    1                      -2
              4 pi                    15           8.8817842e-16
        """,
        """
        Status:     INTEGER NON-OPTIMAL
           No. Column name       Activity     Lower bound   Upper bound
             1 x_0_1        *              1             0             1
             2 x_1_2
                            *              1             0             1
             3 x_2_0        *              1             0             1
             4 m_2          *              1             0             1
             5 pi                         15             0            40
        """,
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 36\n# Columns 5\n"
            + TOUR
            + "m_2 1\npi 15\n# Rows 0\n\n# Dual solution values\nFeasible\n# Columns 5\nx_0_1 0\n",
        """
        Columns
            Index Status        Lower        Upper       Primal         Dual  Type        Name
                0                   0            1            1               Integer     x_0_1
                1                   0            1 -4.44089e-16               Integer     x_0_2
                2                   0            1            1               Integer     x_1_2
                3                   0            1            1               Integer     x_2_0
                4                   0            1            1               Integer     m_2
                5       BS          0           40           15            0  Continuous  pi
        """,
        "solution status: optimal solution found\nobjective value: 36\n"
            + (TOUR + "m_2 1\npi 15\n").replace("\n", " \t(obj:0)\r\n"),
        """
        <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
        <CPLEXSolutions version="1.2"><CPLEXSolution version="1.2">
         <variables>
          <variable name="x_0_1" index="0" value="1"/>
          <variable index="1" value="1"
            name="x_1_2"/>
          <variable name="x_2_0" index="2" value="1"/>
          <variable name="m_2" index="3" value="1"/>
          <variable name="pi" index="4" value="15.000000000000002"/>
         </variables>
        </CPLEXSolution>
        <CPLEXSolution><variables><variable name="x_0_2" value="1"/></variables></CPLEXSolution>
        </CPLEXSolutions>
        """);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsEachSolversLayout(String text) throws IOException {
    assertThat(read(text))
        .isEqualTo(
            new StatedPlan(
                List.of(0, 1, 2, 0), new StatedPlan.Stop(2, BigDecimal.valueOf(15)), null));
  }

  @Test
  void withoutAnMThereIsNoStop() throws IOException {
    assertThat(read(TOUR + "pi 7\ny 1\n").maintenance()).isNull();
  }

  @Test
  void aStartThatMissesOnlyThroughPrintingIsMovedAndNoOther() throws IOException {
    assertThat(read(TOUR + "m_2 1\npi 12.3456\n").maintenance().start())
        .isEqualByComparingTo("12.34564");
    assertThat(read(TOUR + "m_2 1\npi 12.345\n").maintenance().start())
        .isEqualByComparingTo("12.345");
  }

  @Test
  void aSubtourIsLeftForTheCheckToName() throws IOException {
    assertThat(read("x_0_1 1\nx_1_0 1\nm_1 1\n").route()).containsExactly(0, 1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hello|no variable x_i_j is 1",
        "x_0_1 0.5|line 1: x_0_1 is 0.5; it must be 0 or 1",
        "x_0_1 1;pi 1,5|line 2: pi is '1,5'",
        "x_0_1 1e999|must be a number",
        "x_0_1 1;x_1_0|line 2: x_1_0 is ''",
        "x_0_1 1|no arc out of node 1",
        "x_0_1 1;x_0_2 1|second arc out of node 0",
        "x_0_1 1;x_0_1 1|already has a value in line 1",
        "x_0_3 0|another instance",
        "m_1 1;m_2 1|one stop at most",
        "x_0_1 1;x_1_0 1;m_1 1;pi 1e300|out of range",
        "Infeasible - objective value 3;0 x_0_1 1 0|found no solution",
        "Stopped on time (no integer solution - continuous used) - objective value 1|found no",
        "s mip 4 5 o 12|write the solution with -o",
        "Status: OPTIMAL|LP relaxation",
        "<CPLEXSolution>|cut off"
      })
  void namesTheFileAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model.sol")
        .hasMessageContaining(message);
  }
}
