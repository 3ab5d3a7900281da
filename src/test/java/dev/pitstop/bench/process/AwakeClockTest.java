package dev.pitstop.bench.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AwakeClockTest {
  private long steadyMillis;
  private long wallMillis;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "running, 500, 500, 0.5, 0",
    "stopped by a signal, 30000, 30000, 0, 30",
    "asleep on Linux, 100, 600000, 0, 600",
    "the date set back, 500, -3600000, 0.5, 0"
  })
  void aGapOnEitherClockIsASuspension(
      String what, long steady, long wall, double awake, double suspended) {
    AwakeClock clock = new AwakeClock(() -> steadyMillis * 1_000_000, () -> wallMillis);
    steadyMillis += steady;
    wallMillis += wall;

    assertThat(clock.read()).as(what).isEqualTo(new AwakeClock.Reading(awake, suspended));
  }
}
