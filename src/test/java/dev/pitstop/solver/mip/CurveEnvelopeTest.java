package dev.pitstop.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveEnvelopeTest {
  private static final int LAST = 400;

  /** Odd seeds give noise, even ones a bowl with more edges than a first envelope takes. */
  private static CostCurve curve(int seed) {
    Random random = new Random(seed);
    long[] times =
        LongStream.range(0, seed % 2 == 1 ? 60 : LAST)
            .map(point -> seed % 2 == 1 ? 6 * point : point)
            .toArray();
    return new CostCurve(
        times,
        Arrays.stream(times)
            .map(
                time ->
                    seed % 2 == 1
                        ? random.nextInt(90_000)
                        : (time - 30L * seed) * (time - 30L * seed))
            .mapToObj(BigDecimal::valueOf)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void noEnvelopeIsAboveTheCurve(int seed) {
    CostCurve curve = curve(seed);
    CurveSpan span = CurveSpan.of(curve, 3, LAST);
    CurveEnvelope exact = CurveEnvelope.exact(span);
    List<CurveEnvelope> others =
        List.of(
            CurveEnvelope.fixed(span, 1),
            CurveEnvelope.fixed(span, 7),
            CurveEnvelope.refined(span, Set.of(99L)));
    for (long tick = 3; tick <= LAST; tick++) {
      assertThat(exact.at(tick)).contains(curve.exactAt(tick));
      for (CurveEnvelope envelope : others) {
        assertThat(envelope.at(tick).orElseThrow()).isLessThanOrEqualTo(curve.exactAt(tick));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void refiningMakesTheEnvelopeExactWhereAsked(int seed) {
    CostCurve curve = curve(seed);
    CurveSpan span = CurveSpan.of(curve, 0, LAST);
    CurveEnvelope first = CurveEnvelope.refined(span, Set.of());
    long[] loose =
        LongStream.range(0, LAST / 10)
            .map(step -> 10 * step)
            .filter(tick -> first.undercuts(curve, tick))
            .toArray();
    assertThat(loose).isNotEmpty();
    for (long tick : loose) {
      assertThat(CurveEnvelope.refined(span, Set.of(tick)).undercuts(curve, tick)).isFalse();
    }
  }

  @Test
  void aFixedEnvelopeHasOnePieceAndTheLinesAskedFor() {
    CurveEnvelope envelope = CurveEnvelope.fixed(CurveSpan.of(curve(2), 0, LAST), 5);
    assertThat(envelope.pieces()).hasSize(1);
    assertThat(envelope.tangents(TimeScale.WHOLE)).hasSize(5);
  }

  @Test
  void clippingKeepsEveryCheaperTickAndRaisesNone() {
    CostCurve curve = curve(1);
    Rational level = Rational.of(30_000);
    CurveEnvelope clipped = CurveEnvelope.exact(CurveSpan.of(curve, 0, LAST).below(curve, level));
    assertThat(clipped.ceiling()).isLessThanOrEqualTo(level);
    for (long tick = 0; tick <= LAST; tick++) {
      assertThat(clipped.at(tick).orElse(level)).isEqualTo(curve.exactAt(tick).min(level));
    }
  }
}
