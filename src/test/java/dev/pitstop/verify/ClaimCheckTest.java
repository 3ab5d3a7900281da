package dev.pitstop.verify;

import static dev.pitstop.verify.Example.INSTANCE;
import static dev.pitstop.verify.Example.OPTIMUM;
import static dev.pitstop.verify.Example.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.audit.Runs;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.StatedPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimCheckTest {
  /** The stop's start (none: no plan), z, upperBound, lowerBound, gap, status, what fails. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          15   | 58.72             | 58.72 | 58.72  | 0.0    | OPTIMAL    |
          15   | 58.72000000000001 |       |        |        | optimal    |
          15   | 58.7              | 58.7  | 58.7   | 0      | OPTIMAL    |
          15   | 58.72             | 60    | 50     | 0.1485 | FEASIBLE   |
          15   | 58.72             |       | 50     | 0.15   | TIME_LIMIT |
          15   | 58.70             |       |        |        |            | Z
          15   | 58.71             |       |        |        |            | Z
          15   | 59                |       |        |        |            |
          15   | 59                | 59    | 59     | 0      | OPTIMAL    |
          15   | 59                |       | 58.9   |        |            | LOWER_BOUND
          15   | 59                |       | 58     |        | OPTIMAL    | STATUS
          15   | 59                |       | 58     | 0      |            | GAP
          15   | 58                |       |        |        |            | Z
          15   | 58.7              |       | 58.71  |        | OPTIMAL    | STATUS
          15.1 | 59                |       | 59     |        |            | LOWER_BOUND
          15   | 6e1               |       |        |        |            | Z
          15   | 58.72             | 58    |        |        |            | UPPER_BOUND
          15   | 58.72             |       | 58.721 |        |            | LOWER_BOUND
          15   | 58.7              |       | 58.8   |        |            | LOWER_BOUND
          15   | 58.72             |       | 58.7   | 0.0    | FEASIBLE   | GAP
          15   | 58.72             |       | 50     | 14.85  |            | GAP
          15   |                   |       |        | -0.1   |            | GAP
          15   | 58.72             |       | 58.719 |        | OPTIMAL    | STATUS
          15   | 58.72             |       |        | 0.01   | OPTIMAL    | STATUS
          15   |                   |       |        |        | INFEASIBLE | STATUS
          13.5 | 62.64             |       | 58     |        | FEASIBLE   |
          13.5 | 62.64             |       | 60     |        | FEASIBLE   | LOWER_BOUND
          13.5 | 62.64             |       |        |        | OPTIMAL    | STATUS
          13.5 | 62.64             |       |        | 0      |            | GAP
               |                   |       | 50     |        | UNKNOWN    |
               |                   |       |        |        | INFEASIBLE |
               | 58.72             |       |        |        |            | Z
               |                   | 58.72 |        |        |            | UPPER_BOUND
               |                   |       |        |        | FEASIBLE   | STATUS
          """)
  void holdsEachFigureAgainstThePlan(
      String start,
      String z,
      String upper,
      String lower,
      String gap,
      String status,
      Violation.Kind fails) {
    StatedPlan plan = start == null ? null : Example.plan("1 2", 2, start, null);
    Claim claim =
        new Claim(plan, figure(z), figure(upper), figure(lower), figure(gap), status, null);
    assertFailsOnly(ClaimCheck.check(INSTANCE, claim), fails);
  }

  /** Whether the optimal plan is given, lowerBound, gap, status, what is proven, what fails. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 58.72          | 0   | OPTIMAL    | 58.72 |
          true  | 50             |     | FEASIBLE   | 55    |
          true  | 55.00000000001 |     | FEASIBLE   | 55    | LOWER_BOUND
          true  |                |     | OPTIMAL    | 58.71 | STATUS
          true  |                | 0   |            | 58.71 | GAP
          true  |                | 0.1 |            | 58.71 |
          true  |                |     |            | 58.73 | CERTIFICATE
          true  |                |     |            |       | CERTIFICATE
          false |                |     | INFEASIBLE |       |
          false | 1000           |     | UNKNOWN    |       |
          false |                |     | INFEASIBLE | 1e9   | STATUS
          """)
  void holdsAClaimAgainstAProof(
      boolean plan, String lower, String gap, String status, String proven, Violation.Kind fails) {
    Claim claim =
        new Claim(plan ? OPTIMUM : null, null, null, figure(lower), figure(gap), status, null);
    Rational bound = proven == null ? null : Rational.of(figure(proven));
    assertFailsOnly(ProofCheck.check(claim, ClaimCheck.check(INSTANCE, claim), bound), fails);
  }

  @Test
  void roundingNeverHidesACheaperPlanOrAWeakerProof() {
    Claim claim =
        Claim.of(Example.plan("1 2", 2, "15.00001", null))
            .withZ(figure("58.72004276"))
            .withLowerBound(figure("58.72004276"));
    assertFailsOnly(ClaimCheck.check(INSTANCE, claim), Violation.Kind.LOWER_BOUND);
    Claim rounded = Claim.NONE.withLowerBound(figure("58.72"));
    Verdict verdict = ClaimCheck.check(INSTANCE, rounded);
    assertFailsOnly(
        ProofCheck.check(rounded, verdict, Rational.of(figure("58.718"))),
        Violation.Kind.LOWER_BOUND);
  }

  /** The plan costs 58.7211 and a little, and tables round it and its bound outwards. */
  @ParameterizedTest
  @CsvSource({"58.73, 50.00, 0.1487,", "58.74, , , Z", "58.71, , , Z", "58.73, 50.00, 0.1491, GAP"})
  void takesFiguresRoundedOutwards(String z, String lower, String gap, Violation.Kind fails) {
    StatedPlan plan = Example.plan("1 2", 2, "15.00026", null);
    Claim claim = new Claim(plan, figure(z), null, figure(lower), figure(gap), null, null);
    assertFailsOnly(ClaimCheck.check(INSTANCE, claim), fails);
  }

  @Test
  void takesAnOptimumAsATableGivesIt() {
    Instance fine = Runs.instance("f", "1.23451");
    Claim row =
        Claim.of(Example.plan("1 2", null, null, null))
            .withZ(figure("123.46"))
            .withLowerBound(figure("123.45"))
            .withStatus("OPTIMAL");
    Verdict verdict = ClaimCheck.check(fine, row);
    assertFailsOnly(ProofCheck.check(row, verdict, Rational.of(figure("123.451"))), null);
    assertFailsOnly(
        ProofCheck.check(row, verdict, Rational.of(figure("123.45"))), Violation.Kind.STATUS);
    assertFailsOnly(
        ClaimCheck.check(fine, row.withLowerBound(figure("123.44"))), Violation.Kind.STATUS);
  }

  @Test
  void aRoundedZHidesNoGapFromAProof() {
    Claim claim = new Claim(OPTIMUM, figure("58.7"), null, figure("58.7"), figure("0"), null, null);
    Verdict verdict = ClaimCheck.check(INSTANCE, claim);
    assertFailsOnly(ProofCheck.check(claim, verdict, Rational.of(figure("58.72"))), null);
    assertFailsOnly(
        ProofCheck.check(claim, verdict, Rational.of(figure("58.7"))), Violation.Kind.GAP);
  }

  /** At this rate the plan costs 10.004, so a z of 10 says nothing of how far off a gap may be. */
  @ParameterizedTest
  @CsvSource({
    "10, 9.1, 0, GAP",
    "10, 9.1, 0.05, GAP",
    "10, 9.1, 0.12, GAP",
    "10, 9.99, 0, GAP",
    "10.0, 9.95, 0, GAP",
    "10, 9.1, 0.09,",
    "10, 9.1, 0.0904,",
    "10.01, 9.10, 0.0901,",
    "10, 10, 0,"
  })
  void aRoundedZGivesTheGapNoRoom(String z, String lower, String gap, Violation.Kind fails) {
    StatedPlan plan = Example.plan("1 2", null, null, null);
    Claim claim = new Claim(plan, figure(z), null, figure(lower), figure(gap), null, null);
    assertFailsOnly(ClaimCheck.check(Runs.instance("f", "0.10004"), claim), fails);
  }

  @Test
  void everyCorrectRoundingPassesAndItsLowerNeighbourFails() {
    Random random = new Random(1);
    StatedPlan plan = Example.plan("1 2", null, null, null);
    for (int trial = 0; trial < 300; trial++) {
      BigDecimal cost = BigDecimal.valueOf(10_000_000 + random.nextInt(90_000_000), 4 + trial % 4);
      Instance instance = Runs.instance("f", cost.movePointLeft(2).toPlainString());
      BigDecimal z = cost.setScale(random.nextInt(4), RoundingMode.HALF_EVEN);
      assertFailsOnly(ClaimCheck.check(instance, Claim.of(plan).withZ(z)), null);
      if (z.subtract(cost).abs().multiply(BigDecimal.valueOf(2)).compareTo(z.ulp()) < 0) {
        Claim wrong = Claim.of(plan).withZ(z.subtract(z.ulp()));
        assertFailsOnly(ClaimCheck.check(instance, wrong), Violation.Kind.Z);
      }
    }
    Instance large = Runs.instance("f", "12345.678");
    assertFailsOnly(ClaimCheck.check(large, Claim.of(plan).withZ(figure("1.23457e+06"))), null);
  }

  @Test
  void aBoundWrittenAsZNeedsAProofOfTheExactCost() {
    Claim row =
        Claim.of(Example.plan("1 2", null, null, null))
            .withZ(figure("123.46"))
            .withLowerBound(figure("123.46"));
    Verdict verdict = ClaimCheck.check(Runs.instance("f", "1.23451"), row);
    assertFailsOnly(ProofCheck.check(row, verdict, Rational.of(figure("123.451"))), null);
    assertFailsOnly(
        ProofCheck.check(row, verdict, Rational.of(figure("123.45099"))),
        Violation.Kind.LOWER_BOUND);
  }

  @Test
  void theHashTiesAClaimToItsInstance() {
    Claim own = new Claim(OPTIMUM, null, null, null, null, null, INSTANCE.hash());
    assertFailsOnly(ClaimCheck.check(INSTANCE, own), null);
    Claim other = new Claim(OPTIMUM, null, null, null, null, null, "00ff");
    assertFailsOnly(ClaimCheck.check(INSTANCE, other), Violation.Kind.INSTANCE);
  }

  @Test
  void refusesAFigureTooLargeToComputeWith() {
    assertThatThrownBy(() -> Claim.NONE.withZ(figure("1e999999999")))
        .isInstanceOf(InputException.class);
  }

  private static void assertFailsOnly(Verdict verdict, Violation.Kind kind) {
    assertThat(verdict.violations())
        .extracting(Violation::kind)
        .as(Example.violations(verdict))
        .containsExactly(kind == null ? new Violation.Kind[0] : new Violation.Kind[] {kind});
  }
}
