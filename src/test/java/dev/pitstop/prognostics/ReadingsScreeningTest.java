package dev.pitstop.prognostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsScreeningTest {
  private static final List<Readings> FLEET = SimulatedFleet.of(12, 3);

  private final List<String> warnings = new ArrayList<>();

  private List<Readings> screened(List<Readings> units) {
    return ReadingsScreening.histories(units, true, warnings::add);
  }

  private static Readings unit(double... signal) {
    return Readings.of("u", IntStream.range(0, signal.length).asDoubleStream().toArray(), signal);
  }

  private static double[] values(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  static Stream<Arguments> columns() {
    Random random = new Random(1);
    return Stream.of(
        column("answer", (age, life) -> life - age),
        column("answer", (age, life) -> Math.min(40, life - age)),
        column("answer", (age, life) -> Math.rint(1000 * age / life) / 1000),
        column("answer", (age, life) -> life - age <= 10 ? 1 : 0),
        column("never change", (age, life) -> life),
        column("count time", (age, life) -> 55 * age),
        column("count time", (age, life) -> 2 * life - age),
        column("do not move with age", (age, life) -> random.nextGaussian()));
  }

  private static Arguments column(String reason, DoubleBinaryOperator ofAgeAndLife) {
    return Arguments.of(reason, ofAgeAndLife);
  }

  @ParameterizedTest
  @MethodSource("columns")
  void aColumnThatIsNoSensorIsLeftOutWhateverItsName(String reason, DoubleBinaryOperator column) {
    List<Readings> units = new ArrayList<>();
    for (Readings unit : FLEET) {
      double[] times = IntStream.range(0, unit.size()).mapToDouble(unit::time).toArray();
      double[][] rows = new double[times.length][];
      Arrays.setAll(
          rows,
          row -> new double[] {unit.value(row, 0), column.applyAsDouble(times[row], unit.age())});
      units.add(new Readings(unit.unit(), List.of("signal", "x"), times, rows));
    }
    assertThat(screened(units)).usingRecursiveComparison().isEqualTo(FLEET);
    assertThat(warnings).singleElement().asString().contains(reason, ": x;");
  }

  @ParameterizedTest
  @CsvSource({
    "100 96.1 0 88.2 83.9 80.1 76, 100 96.1 88.2 83.9 80.1 76",
    "100 96.1 0 0 83.9 80.1 76 72.2, 100 96.1 83.9 80.1 76 72.2",
    "0 2.1 4 6.1 7.9 0 12.1 14, 0 2.1 4 6.1 7.9 12.1 14",
    "1 2.1 3 437 5.1 6 6.9 8, 1 2.1 3 5.1 6 6.9 8",
    "100 98.1 96 94.2 92 0, 100 98.1 96 94.2 92",
    "-999 1 2.1 3 4.2, 1 2.1 3 4.2",
    "0 2.1 4 6.1 7.9 0 2 4.1, 0 2.1 4 6.1 7.9 0 2 4.1",
    "0 1 2 3 4 5, 0 1 2 3 4 5",
    "1 1.1 1 1.2 1.1 30, 1 1.1 1 1.2 1.1 30",
    "0 0 1 0 1 1 2 2 3, 0 0 1 0 1 1 2 2 3"
  })
  void dropoutsGoAndRealReadingsStay(String given, String kept) {
    Readings left = Dropouts.removed(List.of(unit(values(given))), List.of(), warnings::add).get(0);
    assertThat(IntStream.range(0, left.size()).mapToDouble(row -> left.value(row, 0)).toArray())
        .containsExactly(values(kept));
    assertThat(warnings).hasSize(given.equals(kept) ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0 2.1 4 6.2 8.1 0.1 2 4.1, 5",
    "0 2.1 4 6.2 8.1 0, 5",
    "0 2.1 4 6.2 8.1 6.5 8.4 10.2, -1",
    "1 1.1 1 1.1 1.2 1.1 9 1.2 1.1 1.3, -1",
    "9 8.9 1 1.1 1.3 1.4 1.6, -1"
  })
  void aRenewalIsToldFromARecoveryABurstAndRunningIn(String signal, int row) {
    assertThat(Renewals.find(unit(values(signal)).track(0), SignalDirection.RISING, 10))
        .isEqualTo(row < 0 ? List.of() : List.of(row));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aRenewedUnitOfAHistoryBecomesTwo(int sign) {
    List<double[]> signals =
        FLEET.stream()
            .map(
                unit ->
                    IntStream.range(0, unit.size())
                        .mapToDouble(row -> sign * unit.value(row, 0))
                        .toArray())
            .toList();
    List<Readings> units =
        new ArrayList<>(List.of(unit(MathArrays.concatenate(signals.get(0), signals.get(1)))));
    signals.subList(2, 6).forEach(signal -> units.add(unit(signal).named("v" + units.size())));
    assertThat(screened(units).subList(0, 2))
        .usingRecursiveComparison()
        .isEqualTo(List.of(unit(signals.get(0)), unit(signals.get(1)).named("u#2")));
    assertThat(warnings).singleElement().asString().contains("renewal");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void soundHistoriesAreLeftAlone(long seed) {
    for (List<Readings> units :
        List.of(SimulatedFleet.of(100, seed), TwoFaultFleet.of(40, seed, true))) {
      assertThat(screened(units))
          .extracting(Readings::size)
          .isEqualTo(units.stream().map(Readings::size).toList());
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aUnitThatStartsPastTheThresholdIsLeftOut() {
    List<Readings> units = new ArrayList<>(FLEET);
    units.add(unit(11, 12, 13));
    assertThat(ReadingsScreening.startingHealthy(units, Defaults.fitOptions(10.0), warnings::add))
        .isEqualTo(FLEET);
    assertThat(warnings).singleElement().asString().contains("past the threshold", ": u;");
  }
}
