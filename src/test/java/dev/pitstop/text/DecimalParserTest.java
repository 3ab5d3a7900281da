package dev.pitstop.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalParserTest {
  @Test
  void everyDoubleIsReadWithItsDigits() {
    for (String text : List.of("1.50", "-.5", "+3.", "4.9E-324", "1.7976931348623157E308")) {
      assertThat(DecimalParser.parse(text)).isEqualTo(new BigDecimal(text));
      assertThat(DecimalParser.isWellFormed(text)).as(text).isTrue();
    }
  }

  @Test
  void aNumberOutOfRangeIsToldFromOtherText() {
    assertThat(List.of("1e401", "1e-402", "1e99999999999", "0." + "1".repeat(1000)))
        .allMatch(text -> DecimalParser.parse(text) == null && DecimalParser.isWellFormed(text));
    assertThat(List.of("", ".", "NaN", "Infinity", "5d", "1,5", "0x10", "1e"))
        .allMatch(text -> DecimalParser.parse(text) == null && !DecimalParser.isWellFormed(text));
  }
}
