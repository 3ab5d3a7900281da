package dev.pitstop.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import dev.pitstop.catalog.Solvers;
import dev.pitstop.catalog.check.KnownOptimum;
import dev.pitstop.catalog.check.SolverCheck;
import dev.pitstop.catalog.check.SolverCheck.Outcome;
import dev.pitstop.catalog.preset.PresetSolver;
import dev.pitstop.cli.Cli;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Availability;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.gurobi.GurobiStandIn;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.ScriptedSolver;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SolverCheckTest {
  private static SolverCheck check(Consumer<Run> script) {
    return SolverCheck.of(PresetSolver.of(new ScriptedSolver("mine", script)));
  }

  private static void assertEnds(SolverCheck check, int status, String words) {
    assertThat(SolversCommand.status(List.of(check), false)).isEqualTo(status);
    assertThat(SolverCheckText.table(List.of(check))).contains(words);
    assertThat(SolverCheckText.json(List.of(check), false)).contains(words);
  }

  @Test
  void eachKnownOptimumIsTheOneThatBruteForceFinds() {
    List<KnownOptimum> all = KnownOptimum.all();
    assertThat(all.stream().map(KnownOptimum::optimum).toList())
        .isEqualTo(
            all.stream()
                .map(known -> BruteForce.optimum(known.instance()))
                .map(best -> best.map(plan -> plan.cost().toDouble()).orElse(null))
                .toList());
  }

  @Test
  void theOptimaStopWhereTheirNamesSaySo() {
    assertThat(KnownOptimum.all().stream().map(KnownOptimum::instance))
        .filteredOn(
            instance ->
                BruteForce.optimum(instance)
                    .map(plan -> plan.stated(instance.scale()).maintenance())
                    .isPresent())
        .extracting(instance -> instance.name())
        .containsExactly("wait-to-stop", "two-valleys", "four-decimals", "arc-costs");
  }

  @Test
  void theBuiltInSolversPass() {
    assertThat(Cli.run("solvers", "--check").succeeded())
        .containsPattern("exact +passed +9/9 +9/9")
        .containsPattern("iam +passed +9/9")
        .containsPattern("cpsat +passed +9/9 +9/9 +cpsat 9\\.")
        .containsPattern("scip +passed +9/9 +9/9")
        .containsPattern("relaxation +passed +9/9");
  }

  @Test
  void jsonHasEveryRun() {
    String text = Cli.run("solvers", "exact", "--check", "--json").succeeded();
    JsonValue solver = JsonValue.parse(text, Path.of("output"), 1).get("solvers").list().get(0);
    assertThat(text).contains("pitstop-solver-check/1", "\"passed\": true");
    assertThat(solver.get("runs").list())
        .extracting(run -> run.get("status").text())
        .hasSize(9)
        .containsOnly("OPTIMAL", "INFEASIBLE");
  }

  /** Otherwise the check would pass a back end that it never called. */
  @Test
  void everyInstanceReachesGurobi() {
    GurobiStandIn standIn = new GurobiStandIn();
    SolverCheck check = SolverCheck.of(PresetSolver.of(standIn.solver("gurobi")));
    assertThat(check.outcome()).isEqualTo(Outcome.PASSED);
    assertThat(check.results())
        .allSatisfy(result -> assertThat(result.details().statistics()).containsKey("models"));
    assertThat(standIn.parameters()).anyMatch(each -> each.containsKey("NumericFocus"));
    standIn.endEarly(GRB.Status.TIME_LIMIT, false);
    assertEnds(SolverCheck.of(PresetSolver.of(standIn.solver("gurobi"))), 1, "without a proof");
  }

  @Test
  void aFalseClaimOrNoAnswerFails() {
    assertEnds(check(Run::proveInfeasible), 1, "it says INFEASIBLE, but the optimum is");
    assertEnds(check(run -> run.proveLowerBound(1000)), 1, "it gives the lower bound 1000.0");
    assertEnds(check(run -> {}), 1, "it found no plan");
  }

  @Test
  void aFalseOptimumFails() {
    SolverCheck check =
        check(
            run -> {
              BruteForce.routes(run.instance()).stream().findFirst().ifPresent(run::offer);
              run.best().ifPresent(plan -> run.proveLowerBound(plan.cost().toDouble()));
            });
    assertEnds(check, 1, "but the optimum is");
  }

  @Test
  void aSolverThatIgnoresArcCostsFails() {
    SolverCheck check =
        check(
            run -> {
              Instance given = run.instance();
              Instance timeAlone =
                  new Instance(
                      "any", given.network(), true, BigDecimal.ONE, given.maintenance(), List.of());
              BruteForce.optimum(timeAlone)
                  .ifPresent(
                      plan -> run.offer(plan.route().stream().mapToInt(node -> node).toArray()));
              run.best().ifPresent(plan -> run.proveLowerBound(plan.cost().toDouble()));
            });
    assertThat(check.trials())
        .filteredOn(trial -> trial.outcome() == Outcome.FAILED)
        .extracting(trial -> trial.known().instance().name())
        .containsExactly("travel-time", "arc-costs");
  }

  @Test
  void aSolverThatBreaksIsNamed() {
    assertEnds(
        check(
            run -> {
              throw new SolverException("no luck");
            }),
        3,
        "no luck");
    assertEnds(check(run -> List.of().get(0)), 3, "it threw java.lang.");
  }

  @Test
  void aSolverThatCannotRunFailsOnlyWhenAskedForByName() {
    SolverCheck absent = new SolverCheck("mine", new Availability(false, "", "no jar"), List.of());
    List<SolverCheck> checks =
        List.of(absent, SolverCheck.of(PresetSolver.of(Solvers.named("exact"))));
    assertThat(SolversCommand.status(checks, false)).isZero();
    assertThat(SolversCommand.status(List.of(absent), true)).isEqualTo(3);
    assertThat(SolverCheckText.table(checks)).contains("skipped", "mine: no jar");
  }
}
