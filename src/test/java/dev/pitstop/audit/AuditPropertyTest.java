package dev.pitstop.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.report.Report;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ScriptedSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** On awkward random instances, the truth always passes and the least lie never does. */
class AuditPropertyTest {
  private static StoredRun solve(Instance instance, String name, Consumer<Run> script) {
    return StoredRun.of(new ScriptedSolver(name, script).solve(instance, Settings.ofSeconds(60)));
  }

  @Test
  void agreesWithBruteForce() {
    int refuted = 0;
    for (long seed = 0; seed < 200; seed++) {
      Instance instance = RandomInstances.of(seed, 5);
      Optional<Plan> optimum = BruteForce.optimum(instance);
      double z = optimum.map(plan -> plan.cost().toDouble()).orElse(0.0);
      Consumer<Run> offerAll = run -> BruteForce.routes(instance).forEach(run::offer);
      Consumer<Run> prove =
          optimum.isPresent() ? run -> run.proveLowerBound(z) : Run::proveInfeasible;
      StoredRun honest = solve(instance, "honest", offerAll.andThen(prove));
      Report report = Report.of(List.of(honest), Runs.source(instance));
      Audit clean = Audit.of(List.of(honest), Runs.source(instance));
      assertThat(clean.findings()).as("seed %d", seed).isEmpty();
      assertThat(clean.runs().get(0).closed()).isTrue();
      assertThat(report.html()).contains("Audit passed");
      if (optimum.isPresent()) {
        Consumer<Run> lie = run -> run.proveLowerBound(z * (1 + 1e-8) + 1e-12);
        Audit audit =
            Audit.of(List.of(honest, solve(instance, "liar", lie)), Runs.source(instance));
        assertThat(audit.runs()).extracting(CheckedRun::failed).containsExactly(false, true);
        refuted++;
      }
    }
    assertThat(refuted).isGreaterThan(50);
  }

  @Test
  void boundThatTheRunItselfWithheldIsStillContradiction() {
    Instance instance = Runs.instance("a", "1");
    Consumer<Run> offer = run -> run.offer(new int[] {0, 1, 2, 0});
    for (Consumer<Run> lie :
        List.<Consumer<Run>>of(run -> run.proveLowerBound(110), Run::proveInfeasible)) {
      StoredRun liar = solve(instance, "liar", offer.andThen(lie));
      assertThat(liar.result().bounds().lowerBound()).isNull();
      assertThat(Audit.of(List.of(liar), Runs.source(instance)).passed()).isFalse();
    }
  }
}
