package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ShortcutInstances;
import dev.pitstop.testing.SubsetDp;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Rules that are each safe can be unsafe together. These tests aim at where they meet; {@code
 * -Dpitstop.exact.effort=N} tries N times as many instances.
 */
class RulesTogetherTest {
  private static final int EFFORT = Integer.getInteger("pitstop.exact.effort", 1);
  private static final Path FAULTS = Path.of("src/test/resources/faults/bounds");

  @Test
  void theReferenceAgreesWithBruteForce() {
    for (int seed = 0; seed < 600; seed++) {
      Instance instance =
          seed % 2 == 0 ? RandomInstances.of(seed, 7) : ShortcutInstances.of(seed, 7);
      assertThat(new SubsetDp(instance).optimum())
          .as(instance.name())
          .isEqualTo(BruteForce.optimum(instance).map(plan -> plan.cost()));
    }
  }

  @Test
  void noQueryIsRefutedThatAPlanAnswers() {
    List<String> refuted = new ArrayList<>();
    int asked = 0;
    for (int seed = 0; seed < 3000 * EFFORT; seed++) {
      Instance instance = ShortcutInstances.of(seed, seed % 20 == 0 ? 14 : 9);
      ShortestTimes times = new ShortestTimes(instance, 60, () -> false);
      for (FeasibilityQuery query : tightQueries(instance, new Random(seed))) {
        asked++;
        TimeWindows windows = query.windows(times, () -> false);
        for (boolean backward : new boolean[] {false, true}) {
          if (windows.empty()
              || !findsRoute(
                  new SearchGraph(windows, query.deadline(), null, backward, () -> false))) {
            refuted.add(instance.name() + (backward ? " backward " : " forward ") + query);
          }
        }
      }
    }
    assertThat(asked).isGreaterThan(10_000);
    assertThat(refuted).isEmpty();
  }

  private static boolean findsRoute(SearchGraph graph) {
    return new BeamSearch(
                graph, null, new BeamSearch.Limits(100_000, 0, 0, 1), ThreadTeam.ALONE, () -> false)
            .run()
        != null;
  }

  /** Plain and shifted queries whose deadline is just met by some plan. */
  private static List<FeasibilityQuery> tightQueries(Instance instance, Random random) {
    List<FeasibilityQuery> queries = new ArrayList<>();
    SubsetDp reference = new SubsetDp(instance);
    for (int stop : instance.capableNodes()) {
      long last = stop == 0 ? 0 : instance.latest(stop);
      long[] durations = reference.durationsByStart(stop, last);
      for (int trial = 0; trial < 3 && stop > 0; trial++) {
        long from = trial == 0 ? 0 : random.nextLong(last / 2 + 1);
        long to = trial == 0 ? last : random.nextLong(from, last + 1);
        long plain = SubsetDp.NONE;
        long shifted = SubsetDp.NONE;
        for (long start = from; start <= to; start++) {
          if (durations[(int) start] != SubsetDp.NONE) {
            plain = Math.min(plain, durations[(int) start]);
            shifted = Math.min(shifted, durations[(int) start] + to - start);
          }
        }
        if (plain != SubsetDp.NONE) {
          queries.add(new FeasibilityQuery(stop, from, to, plain));
          queries.add(new FeasibilityQuery(stop, from, to, shifted, true));
        }
      }
    }
    return queries;
  }

  @Test
  void theSolverAndItsCertificateReachTheOptimum(@TempDir Path folder) {
    assertSolves(
        IntStream.range(0, 800 * EFFORT)
            .mapToObj(seed -> ShortcutInstances.of(seed, seed % 5 == 0 ? 14 : 10)),
        folder);
  }

  @Test
  void soTheyDoAroundTheInstanceThatVersionOneGotWrong(@TempDir Path folder) {
    Instance known = InstanceFiles.read(FAULTS.resolve("false-optimal.json"));
    assertThat(new SubsetDp(known).optimum()).contains(Rational.of(87));
    assertSolves(
        IntStream.range(0, 100 * EFFORT)
            .mapToObj(seed -> seed == 0 ? known : RandomInstances.withFasterArcs(known, seed)),
        folder);
  }

  @Test
  void theFalseCertificatesOfVersionOneAreRefused() {
    for (String name : List.of("false-optimal", "shifted-sp")) {
      Instance instance = InstanceFiles.read(FAULTS.resolve(name + ".json"));
      assertThatThrownBy(() -> CertificateChecker.check(instance, FAULTS.resolve(name + ".cert")))
          .isInstanceOf(CertificateException.class)
          .hasMessageContaining("the certificate fails");
    }
  }

  private static void assertSolves(Stream<Instance> instances, Path folder) {
    Path file = folder.resolve("proof.cert");
    assertThat(instances.filter(instance -> !solves(instance, file)).map(Instance::name).toList())
        .isEmpty();
  }

  /** One instance in three meets the Lagrangian bound from the first query on. */
  private static boolean solves(Instance instance, Path file) {
    Optional<Rational> optimum = new SubsetDp(instance).optimum();
    ExactSolver solver =
        instance.name().hashCode() % 3 == 0
            ? new ExactSolver(new BoundPolicy(0, 0.002))
            : new ExactSolver();
    Result result = solver.solve(instance, Settings.ofSeconds(600).withCertificate(file));
    Rational proven = CertificateChecker.check(instance, file).lowerBound();
    return result.status() == (optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL)
        && Optional.ofNullable(result.bounds().z()).equals(optimum.map(Rational::toDouble))
        && Optional.ofNullable(proven).equals(optimum);
  }
}
