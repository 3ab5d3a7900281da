package dev.pitstop.bench.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultScannerTest {
  @Test
  void objectsThatStartALineAreFoundAmongAnyLog() {
    String spread =
        "{\r\n\"trace\": [\n{\"time\": 1},\n{\"time\": 2}\n], \"error\": \"} \\\" \\\\\"\n}";
    String output =
        "\uFEFF{\"z\": 1}\nsee {\"z\": 2}\n{ never closed\n"
            + spread
            + " trailing\n{\"open quote\n  {\"z\": 3}";
    List<String> found = new ArrayList<>();
    ResultScanner scanner = new ResultScanner(found::add);
    for (byte next : output.getBytes(StandardCharsets.UTF_8)) {
      scanner.accept(new byte[] {next});
    }

    assertThat(found).containsExactly("{\"z\": 1}", spread, "{\"z\": 3}");
  }
}
