package dev.pitstop.solver.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartRangeTest {
  @Test
  void splitsIntoEqualChangesOfCostAcrossADip() {
    CostCurve curve =
        new CostCurve(
            new long[] {0, 30, 130}, Stream.of(40, 10, 30).map(BigDecimal::valueOf).toList());
    assertThat(new StartRange(0, 130).split(curve, 5))
        .containsExactly(
            new StartRange(0, 10),
            new StartRange(11, 20),
            new StartRange(21, 30),
            new StartRange(31, 80),
            new StartRange(81, 130));
  }

  @Test
  void splitsAndNarrowsAnyCurveAsTickByTick() {
    for (int seed = 0; seed < 1500; seed++) {
      Instance instance = RandomInstances.of(seed, 6);
      if (instance.maintenance() == null) {
        continue;
      }
      CostCurve curve = instance.curve();
      Random random = new Random(seed);
      long from = random.nextInt(40);
      StartRange range = new StartRange(from, from + random.nextInt(1 + random.nextInt(80)));
      int parts = 2 + random.nextInt(6);
      List<StartRange> pieces = range.split(curve, parts);
      boolean flat = ticks(range).mapToObj(curve::exactAt).distinct().count() == 1;
      assertThat(pieces.size()).isBetween(flat ? 1 : 2, flat ? 1 : parts);
      assertThat(pieces).allMatch(piece -> piece.from() <= piece.to());
      assertThat(pieces.stream().flatMapToLong(StartRangeTest::ticks).toArray())
          .isEqualTo(ticks(range).toArray());

      Rational limit = curve.exactAt(random.nextInt(100));
      long[] cheap = ticks(range).filter(t -> curve.exactAt(t).compareTo(limit) < 0).toArray();
      assertThat(range.below(curve, limit))
          .isEqualTo(
              cheap.length == 0
                  ? Optional.empty()
                  : Optional.of(new StartRange(cheap[0], cheap[cheap.length - 1])));
    }
  }

  private static LongStream ticks(StartRange range) {
    return LongStream.rangeClosed(range.from(), range.to());
  }
}
