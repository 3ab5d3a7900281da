package dev.pitstop.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.KnownValue;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class AuditTest {
  private static final Instance A = Runs.instance("a", "1");

  private static Runs run(String solver) {
    return Runs.of(A, solver);
  }

  private static Audit audit(StoredRun... runs) {
    return Audit.of(List.of(runs), Runs.source(A));
  }

  private static List<String> failed(Audit audit) {
    return audit.runs().stream()
        .filter(CheckedRun::failed)
        .map(run -> run.result().setup().solver())
        .toList();
  }

  private static String first(Audit audit) {
    return audit.findings().get(0).message();
  }

  private static KnownValue optimum(double value, double tolerance) {
    return new KnownValue(false, value, value, tolerance, "k.csv");
  }

  private static CertificateOutcome proof(Double bound, String failure, String unchecked) {
    return new CertificateOutcome(Path.of("c"), 10, 0.1, bound, false, failure, unchecked, null);
  }

  @Test
  void honestRunsPass() {
    Audit audit = audit(run("x").best().closed().run(), run("y").worse().lower(90).run());
    assertThat(audit.findings()).isEmpty();
    assertThat(audit.runs()).extracting(CheckedRun::closed).containsExactly(true, false);
    assertThat(audit.runs()).extracting(CheckedRun::bestKnown).containsOnly(100.0);
  }

  @Test
  void falseOptimumIsNeitherClosedNorReported() {
    Audit audit = audit(run("liar").worse().closed().run(), run("y").best().run());
    assertThat(failed(audit)).containsExactly("liar");
    assertThat(first(audit))
        .isEqualTo("it claims the lower bound 125, but y has a plan that costs 100");
    assertThat(audit.runs().get(0).closed()).isFalse();
    assertThat(audit.runs().get(0).bounds().lowerBound()).isNull();
  }

  @Test
  void everyFormOfClaimAboutAllPlansIsRefuted() {
    for (Runs liar :
        List.of(
            run("liar").lower(100.001),
            run("liar").at(0.5, null, 101.0).lower(90),
            run("liar").worse().status(Status.OPTIMAL),
            run("liar").lower(101).status(Status.ERROR),
            run("liar").status(Status.INFEASIBLE))) {
      assertThat(failed(audit(liar.run(), run("y").best().run()))).containsExactly("liar");
      assertThat(failed(audit(liar.run().withKnown(optimum(100, 0))))).containsExactly("liar");
      assertThat(audit(liar.run()).passed()).isTrue();
    }
  }

  @Test
  void runsMeetByHashAndNotByName() {
    Instance renamed = Runs.instance("b", "1");
    Instance costlier = Runs.instance("a", "2");
    List<StoredRun> runs =
        List.of(
            run("y").best().run(),
            Runs.of(renamed, "same").lower(110).run(),
            Runs.of(costlier, "other").best().closed().run());
    assertThat(failed(Audit.of(runs, Runs.source(A, costlier)))).containsExactly("same");
  }

  @Test
  void mispricedPlanIsNotBestKnownAndBlamesNobodyElse() {
    Audit audit = audit(run("liar").worse().z(50).run(), run("y").best().closed().run());
    assertThat(failed(audit)).containsExactly("liar");
    assertThat(first(audit)).contains("claimed 50", "costs 125");
    assertThat(audit.runs()).extracting(CheckedRun::bestKnown).containsOnly(100.0);
  }

  @Test
  void planOfFailedRunStillRefutesBoundsButIsNotBestKnown() {
    Audit audit =
        audit(run("x").best().z(130).run(), run("y").lower(110).run(), run("w").worse().run());
    assertThat(failed(audit)).containsExactly("x", "y");
    assertThat(audit.runs()).extracting(CheckedRun::bestKnown).containsOnly(125.0);
  }

  @Test
  void infeasiblePlanAndCostWithNoPlanFail() {
    StatedPlan partial = new StatedPlan(List.of(0, 1, 0), null, null);
    Audit audit =
        audit(
            run("short").plan(partial, 70).run(),
            run("bare").z(10).run(),
            run("boast").best().at(0.1, 80.0, null).run(),
            run("y").best().closed().run());
    assertThat(failed(audit)).containsExactly("short", "bare", "boast");
  }

  @Test
  void roundedFiguresAreReplacedByThePrice() {
    Instance fine = Runs.instance("f", "1.23456");
    StoredRun rounded = Runs.of(fine, "x").best().z(123.46).closed().run();
    Audit audit = Audit.of(List.of(rounded), Runs.source(fine));
    assertThat(audit.findings()).isEmpty();
    assertThat(audit.runs().get(0).bounds().z()).isEqualTo(123.456);
    assertThat(audit.runs().get(0).bounds().lowerBound()).isEqualTo(123.456);
  }

  @Test
  void knownValuesHaveTheirTolerance() {
    StoredRun closed = run("x").best().closed().run();
    for (double value : new double[] {99.996, 100.004}) {
      Audit audit = audit(closed.withKnown(optimum(value, 0.005)));
      assertThat(audit.findings()).isEmpty();
      assertThat(audit.runs().get(0).known()).isEqualTo(100);
      assertThat(audit(closed.withKnown(optimum(value, 0.003))).passed()).isFalse();
    }
  }

  @Test
  void pricedPlanRefutesKnownValueAndStands() {
    for (KnownValue wrong :
        List.of(optimum(110, 0), new KnownValue(true, null, null, 0, "k.csv"))) {
      Audit audit = audit(run("x").best().closed().run().withKnown(wrong));
      assertThat(audit.passed()).isFalse();
      assertThat(first(audit)).contains("k.csv", "the known value is wrong");
      assertThat(audit.runs().get(0).closed()).isTrue();
      assertThat(audit.runs().get(0).known()).isNull();
    }
  }

  @Test
  void betterPlansAndHighEstimatesAreOnlyNoted() {
    KnownValue record = new KnownValue(false, null, 120.0, 0, "k.csv");
    Audit audit = audit(run("iam").best().estimate(104).run().withKnown(record));
    assertThat(audit.passed()).isTrue();
    assertThat(audit.findings())
        .extracting(Finding::kind)
        .containsExactly(Finding.Kind.IMPROVEMENT, Finding.Kind.HIGH_ESTIMATE);
  }

  @Test
  void certificateMustProveAllThatIsClaimed() {
    StoredRun closed = run("x").best().closed().run();
    assertThat(audit(closed.withCertificate(proof(100.0, null, null))).findings()).isEmpty();
    assertThat(first(audit(closed.withCertificate(proof(99.0, null, null))))).contains("only 99");
    assertThat(audit(closed.withCertificate(proof(101.0, null, null))).passed()).isFalse();
    assertThat(first(audit(closed.withCertificate(proof(null, "cut off", null)))))
        .contains("refused");
    StoredRun infeasible = run("x").status(Status.INFEASIBLE).run();
    assertThat(audit(infeasible.withCertificate(proof(99.0, null, null))).passed()).isFalse();
    Audit unchecked = audit(closed.withCertificate(proof(null, null, "out of memory")));
    assertThat(unchecked.passed()).isTrue();
    assertThat(first(unchecked)).isEqualTo("its certificate was not checked: out of memory");
  }

  @Test
  void withoutTheInstanceItSaysSoAndStillComparesFigures() {
    StoredRun best = run("y").best().run();
    Audit alone = Audit.of(List.of(best), Runs.GONE);
    assertThat(alone.passed()).isTrue();
    assertThat(first(alone)).isEqualTo("the plan was not priced again: a.json is gone");
    assertThat(failed(Audit.of(List.of(best, run("x").lower(110).run()), Runs.GONE)))
        .containsExactly("y", "x");
    for (Runs liar :
        List.of(
            run("x").best().lower(90).status(Status.OPTIMAL),
            run("x").best().lower(110),
            run("x").z(100),
            run("x").best().status(Status.INFEASIBLE))) {
      assertThat(failed(Audit.of(List.of(liar.run()), Runs.GONE))).containsExactly("x");
    }
  }

  @Test
  void roundingDownHidesNoFalseOptimum() {
    Instance fine = Runs.instance("f", "1.23472");
    StoredRun rounded = Runs.of(fine, "x").worse().z(154.3).closed().run();
    assertThat(Audit.of(List.of(rounded), Runs.source(fine)).passed()).isTrue();
    for (StoredRun refuted :
        List.of(
            rounded.withKnown(optimum(154.32, 0)),
            rounded.withCertificate(proof(154.32, null, null)))) {
      assertThat(first(Audit.of(List.of(refuted), Runs.source(fine))))
          .contains("OPTIMAL at 154.34");
    }
  }

  @Test
  void hashInCapitalsIsTheSameInstance() {
    StoredRun liar = run("liar").hash(A.hash().toUpperCase(Locale.ROOT)).lower(110).run();
    assertThat(failed(audit(liar, run("y").best().run()))).containsExactly("liar");
  }
}
