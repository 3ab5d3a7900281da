package dev.pitstop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RunTest {
  /** The only route takes 10. */
  private static final Instance INSTANCE =
      Instance.makespan(
          "one",
          new Network(
              TimeScale.WHOLE, new long[][] {{0, 4}, {6, 0}}, new long[2], new long[] {99, 99}));

  private static final int[] ROUTE = {0, 1, 0};
  private static final Settings SETTINGS = Settings.ofSeconds(600);

  private record Scripted(Consumer<Run> script) implements Solver {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public List<Option> options() {
      return List.of(Option.integer("width", "", 3, 1, 9));
    }

    @Override
    public void search(Run run) {
      script.accept(run);
    }
  }

  private static Result withPlanAnd(Consumer<Run> script) {
    return new Scripted(script.andThen(run -> run.offer(ROUTE))).solve(INSTANCE, SETTINGS);
  }

  @Test
  void theGapAloneDecidesOptimality() {
    assertThat(withPlanAnd(run -> run.proveLowerBound(9.9999)).status()).isEqualTo(Status.FEASIBLE);
    assertThat(withPlanAnd(run -> run.proveLowerBound(9.999999)).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(withPlanAnd(run -> run.estimateLowerBound(10)).bounds())
        .isEqualTo(new Result.Bounds(10.0, 10.0, null, 10.0, null));
  }

  @Test
  void aProofThatAPlanContradictsIsAnErrorAndIsReportedNowhere() {
    for (Result result :
        List.of(withPlanAnd(run -> run.proveLowerBound(11)), withPlanAnd(Run::proveInfeasible))) {
      assertThat(result.status()).isEqualTo(Status.ERROR);
      assertThat(result.error()).contains("yet found a plan of cost 10");
      assertThat(result.bounds().lowerBound()).isNull();
      assertThat(result.details().trace()).allMatch(point -> point.lower() == null);
    }
  }

  @Test
  void aBrokenBackEndKeepsWhatWasFound() {
    Result result =
        new Scripted(
                run -> {
                  run.offer(ROUTE);
                  throw new SolverException("gone");
                })
            .solve(INSTANCE, SETTINGS);
    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.bounds().z()).isEqualTo(10.0);
  }

  @Test
  void parametersAreCheckedAndSpeltOneWay() {
    Solver solver = new Scripted(run -> {});
    assertThat(
            solver
                .solve(INSTANCE, SETTINGS.withParameters(Map.of("width", " 5.0")))
                .setup()
                .parameters())
        .isEqualTo(Map.of("width", "5"));
    for (Settings bad :
        List.of(
            SETTINGS.withParameters(Map.of("width", "1e999999999")),
            SETTINGS.withParameters(Map.of("width", "2.5")),
            SETTINGS.withParameters(Map.of("wdith", "2")),
            SETTINGS.withCertificate(Path.of("unused")))) {
      assertThatThrownBy(() -> solver.solve(INSTANCE, bad)).isInstanceOf(InputException.class);
    }
  }
}
