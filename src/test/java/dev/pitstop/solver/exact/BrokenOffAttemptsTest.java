package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.Objective;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.testing.ArcCostInstances;
import dev.pitstop.testing.ScriptedSolver;
import dev.pitstop.testing.SubsetDp;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.Proof;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * On a small instance the first attempt on an interval settles it, so that no query is taken up
 * again under a lower budget. Here most attempts are broken off, as if the instance were hard, and
 * some runs end early. The certificate must still prove what the run reports.
 */
class BrokenOffAttemptsTest {
  private static final int EFFORT = Integer.getInteger("pitstop.exact.effort", 1);
  private static final BoundPolicy POLICY = new BoundPolicy(2, 0.002);

  @Test
  void theCertificateProvesTheReportedBound(@TempDir Path folder) {
    Path file = folder.resolve("proof.cert");
    // On the first seed, a shifted query loses its first starts and is then asked again.
    LongStream seeds = LongStream.concat(LongStream.of(4397), LongStream.range(0, 600L * EFFORT));
    assertThat(seeds.filter(seed -> !proves(seed, file))).isEmpty();
  }

  private static boolean proves(long seed, Path file) {
    Instance instance =
        seed % 5 == 0 ? ArcCostInstances.stretched(seed, 6) : ArcCostInstances.of(seed, 6);
    Solver solver =
        new ScriptedSolver(
            "broken-off",
            run -> {
              try (CertificateWriter certificate = new CertificateWriter(file, instance)) {
                drive(run, certificate, new Random(seed));
              }
            });
    Result result = solver.solve(instance, Settings.ofSeconds(600));
    Proof proof = CertificateChecker.check(instance, file);
    Optional<Rational> optimum = new SubsetDp(instance).optimum();
    if (proof.infeasible() || result.status() == Status.INFEASIBLE) {
      return proof.infeasible() && optimum.isEmpty();
    }
    return result.status() != Status.ERROR
        && proof.lowerBound().toDouble() >= result.bounds().lowerBound()
        && optimum.stream().allMatch(cost -> proof.lowerBound().compareTo(cost) <= 0);
  }

  private static void drive(Run run, CertificateWriter certificate, Random random) {
    ShortestTimes times = new ShortestTimes(run.instance(), 60, () -> false);
    FeasibilitySearch search =
        new FeasibilitySearch(run, times, certificate, POLICY, ThreadTeam.ALONE);
    StopBranchAndBound tree = new StopBranchAndBound(run, POLICY, 1);
    for (int left = random.nextInt(3) == 0 ? random.nextInt(60) : 1000; left > 0; left--) {
      StopBranchAndBound.Task task = tree.next();
      if (task == null) {
        return;
      }
      assertThat(wouldProveTheIncumbent(task.query(), run)).as(run.instance().name()).isTrue();
      int level = random.nextInt(8) == 0 ? POLICY.firstLevel() : random.nextInt(2);
      int polls = random.nextInt(3) == 0 ? Integer.MAX_VALUE : random.nextInt(30, 100);
      task.report(search.ask(task.query(), level, task.state(), breakingOff(task, polls)), 0);
    }
  }

  /** A checker takes a "no" over all starts of its record, also those that were trimmed since. */
  private static boolean wouldProveTheIncumbent(FeasibilityQuery query, Run run) {
    if (!query.hasBudget()) {
      return true;
    }
    Objective objective = new Objective(run.instance());
    Rational bound = new CostCutoff(run.instance(), objective).bound(query, query.budget() + 1);
    Rational z = run.best().orElseThrow().cost();
    return bound.plus(objective.routing.roundingError).compareTo(z) >= 0;
  }

  private static AttemptListener breakingOff(StopBranchAndBound.Task task, int polls) {
    return new AttemptListener() {
      private int left = polls;

      @Override
      public boolean cancelled() {
        return --left < 0 || task.cancelled();
      }

      @Override
      public void bound(long value) {
        task.bound(value);
      }
    };
  }
}
