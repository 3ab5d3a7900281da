package dev.pitstop.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageRedactionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          10009 | No Gurobi license found (user USER, host lab, hostid 1f, cores 2) | No Gurobi license found
          10009 | HostID mismatch (licensed to ab12, hostid is cd34)   | HostID mismatch
          10009 | User name mismatch (licensed to 'USER', user is 'OTHER') | User name mismatch
          10009 | Failed to connect to token server 'lab' (port 41954) | Failed to connect to token server
          10009 | Unable to open license file /home/USER/gurobi.lic     | Unable to open license file
          10009 | License 123456 has expired                           | License has expired
          10009 | License expired 2025-11-24                           | License expired 2025-11-24
          10009 | Version number is 12.0, license is for version 11.0  | Version number is 12.0, license is for version 11.0
          10009 | License 123456 of USER - license is for version 11.0. | license is for version 11.0
          10009 | Request denied: license not valid for Gurobi version 12 | license not valid for Gurobi version 12
          10009 | The license is for version 10.1.2.3                  | The license is for version
          10022 | Could not resolve host: lab                          | Could not resolve host
          10022 | No answer from lab.example.org                       | No answer from
          10005 | Unable to retrieve attribute 'X'                     | Unable to retrieve attribute 'X'
          """)
  void keepsTheReasonAndDropsWhoseItIs(int code, String message, String reason) {
    assertThat(MessageRedaction.reason(new GurobiApi.Failure(code, message)))
        .isEqualTo(reason + " (error " + code + ")");
  }

  @Test
  void aLongMessageBecomesOneShortLine() {
    assertThat(MessageRedaction.reason(new GurobiApi.Failure(10009, "word\n".repeat(100))))
        .hasLineCount(1)
        .hasSizeLessThan(140);
  }

  @Test
  void theLogLeavesOutTheLicensee() {
    assertThat(MessageRedaction.isLine("Academic license 12 - registered to a@example.org"))
        .isFalse();
    assertThat(MessageRedaction.isLine("Optimize a model with 12 rows")).isTrue();
  }
}
