package dev.pitstop.io.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MicroTicksTest {
  @Test
  void timesAreParsedAsBigDecimalWould() {
    Random random = new Random(1);
    MicroTicks micros = new MicroTicks();
    for (int trial = 0; trial < 30_000; trial++) {
      BigDecimal exact =
          new BigDecimal(new BigInteger(random.nextInt(70), random), random.nextInt(30) - 8);
      String text = random.nextBoolean() ? exact.toString() : exact.toPlainString();
      BigDecimal scaled = exact.movePointRight(6);
      BigDecimal nearest = scaled.setScale(0, RoundingMode.HALF_EVEN);
      boolean huge = scaled.compareTo(BigDecimal.valueOf(MicroTicks.MAX)) > 0;
      assertThat(micros.parse(text))
          .as(text)
          .isEqualTo(huge ? MicroTicks.HUGE : nearest.longValue());
      assertThat(micros.rounded()).as(text).isEqualTo(!huge && nearest.compareTo(scaled) != 0);
    }
    assertThat(List.of("", ".", "-", "1e", "1e+", "1.2.3", "0x10", "1d", "e5"))
        .allMatch(text -> micros.parse(text) == MicroTicks.NOT_A_NUMBER);
  }
}
