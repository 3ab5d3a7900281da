package dev.pitstop.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpSatSearchTest {
  @Test
  void boundsAreReadFromTheLogAndRoundedDown() {
    assertThat(CpSatSearch.boundIn("#Bound   0.10s best:inf   next:[655,900]  initial_domain"))
        .contains(655L);
    assertThat(CpSatSearch.boundIn("#3       0.25s best:901   next:[700,900]  main"))
        .contains(700L);
    assertThat(
            CpSatSearch.boundIn("#Bound   0.10s best:inf   next:[1.23456789e+12,2e+12] x")
                .orElseThrow())
        .isBetween(1_234_567_800_000L, 1_234_567_885_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#4 0.3s best:700 next:[] main",
        "#Model 0.1s var:5/9",
        "#Bound 0.0s best:inf next:[-inf,inf]"
      })
  void otherLinesHoldNoBound(String line) {
    assertThat(CpSatSearch.boundIn(line)).isEmpty();
  }
}
