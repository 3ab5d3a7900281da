package dev.pitstop.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceHashTest {
  /** Stored results and certificates carry the hash, so it must stay as the docs define it. */
  @Test
  void followsTheDocumentedBytes() {
    Network network =
        new Network(
            new TimeScale(1),
            new long[][] {{7, 4}, {6, 0}},
            new long[] {5, 2},
            new long[] {60, 20});
    CostCurve curve =
        new CostCurve(new long[] {0, 15}, List.of(new BigDecimal("90"), new BigDecimal("40.50")));
    Instance instance =
        new Instance(
            "any name",
            network,
            false,
            new BigDecimal("0.720"),
            new Maintenance(List.of(1), 5, curve),
            List.of());
    assertThat(instance.hash())
        .isEqualTo("51bfd9b21271c1b1344e7dfdd7fd4e04f482c1789119d57287bcddb959782949");
  }
}
