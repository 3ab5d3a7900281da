package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.TimeScale;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTableTest {
  private static final CostParameters PLAIN = new CostParameters(1000, 4000, 1, 1);
  private static final TimeScale FINEST = new TimeScale(6);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weibull:3,200              | 100 | 1    | 1   | 0.001
          weibull:3,200              | 0   | 1    | 1   | 0.001
          weibull:0.7,50             | 10  | 1    | 1   | 0.001
          weibull:40,200             | 900 | 2.5  | 125 | 0.0001
          lognormal:80,0.3           | 40  | 0.01 | 7   | 0.001
          lognormal:80,1.2           | 40  | 1    | 1   | 0.01
          inverse-gaussian:300,2400  | 150 | 60   | 1   | 0.001
          gamma:9,20                 | 1   | 1    | 1   | 0.001
          """)
  void theTableKeepsItsStatedErrorFromTheEquation(
      String text, double age, double scale, double weight, double tolerance) {
    LifeDistribution life = NamedLife.parse(text);
    CostTable table =
        CostTable.of(life, age, new CostParameters(1000, 4000, scale, weight, tolerance));
    CostCurve curve = table.toCurve(FINEST);
    double lambda = table.cheapest().cost().doubleValue();
    double step = life.quantile(0.9999) / 50_000;
    double length = age;
    double worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= 50_000; i++) {
      double survival = life.survival(i * step);
      length += step * life.survival((i - 0.5) * step);
      double cost = weight * (1000 * survival + 4000 * (1 - survival)) / length;
      least = Math.min(least, cost);
      if (cost < 15 * lambda) {
        worst = Math.max(worst, Math.abs(curve.at(Math.round(i * step * scale * 1e6)) / cost - 1));
      }
    }
    assertThat(table.error()).isLessThanOrEqualTo(tolerance);
    assertThat(worst).isBetween(table.error() / 4, table.error());
    assertThat(lambda).isCloseTo(least, withinPercentage(100 * tolerance));
    assertThat(curve.timeOfMinimum()).isEqualTo(FINEST.toTicks(table.cheapest().time()));
    assertThat(table.points()).hasSizeLessThan((int) (4 / Math.sqrt(tolerance)));
  }

  @Test
  void theDipOfAUniformLifeIsWhereCalculusPutsIt() {
    // f = (1000 + 3t) / (t − t²/2000) is least where 3t² + 2000t − 2000000 = 0.
    CostTable table = CostTable.of(time -> Math.max(0, 1 - time / 1000), 0, PLAIN);
    assertThat(table.cheapest().time().doubleValue()).isCloseTo(548.58, within(4.0));
    assertThat(table.cheapest().cost().doubleValue()).isCloseTo(6.6458, within(0.001));
    assertThat(table.points().get(0).time()).isZero();
    assertThat(table.warnings()).singleElement().asString().contains("held flat");
  }

  @Test
  void timesGetDecimalsOnlyWhenTheCurveNeedsThem() {
    LifeDistribution life = NamedLife.parse("weibull:3,200");
    CostParameters brief = new CostParameters(1000, 4000, 0.01, 1);
    assertThat(CostTable.of(life, 100, PLAIN).decimals()).isZero();
    assertThat(CostTable.of(life, 100, brief).decimals()).isEqualTo(2);
    CostTable coarse = CostTable.of(life, 100, brief, TimeScale.WHOLE);
    assertThat(coarse.decimals()).isZero();
    assertThat(coarse.error()).isGreaterThan(0.01);
    assertThat(coarse.warnings()).anyMatch(warning -> warning.contains("too coarse"));
  }

  @Test
  void aLifeWithNoWearOutIsRunToFailure() {
    assertThat(CostTable.of(NamedLife.parse("exponential:100"), 5, PLAIN).warnings())
        .singleElement()
        .asString()
        .contains("running to failure");
  }

  @Test
  void namedLivesMatchTheirTextbookForms() {
    assertThat(1 - NamedLife.parse(" Weibull(scale = 200, shape = 3) ").survival(150))
        .isCloseTo(new WeibullDistribution(3, 200).cumulativeProbability(150), within(1e-9));
    assertThat(1 - NamedLife.parse("log-normal:median=80,sigma=0.3").survival(100))
        .isCloseTo(
            new LogNormalDistribution(Math.log(80), 0.3).cumulativeProbability(100), within(1e-9));
    assertThat(NamedLife.parse("gamma:9,20").quantile(0.3))
        .isCloseTo(new GammaDistribution(9, 20).inverseCumulativeProbability(0.3), within(1e-6));
    // Φ(0) + e²·Φ(−2)
    assertThat(1 - NamedLife.parse("inverse_gaussian:mean=1,shape=1").survival(1))
        .isCloseTo(0.668102, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cauchy:1,2               | is unknown
          weibull                  | weibull:shape=X,scale=X
          weibull:shape=1,shape=2  | weibull:shape=X,scale=X
          weibull:shape=1,size=2   | weibull:shape=X,scale=X
          weibull:NaN,2            | a number for its shape
          weibull:2,-1             | scale is -1
          lognormal:100,9          | too far
          """)
  void aBadLifeIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> CostTable.of(NamedLife.parse(text), 1, PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
