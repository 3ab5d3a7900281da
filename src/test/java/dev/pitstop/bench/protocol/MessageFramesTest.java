package dev.pitstop.bench.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class MessageFramesTest {
  @RepeatedTest(20)
  void anyOutputBetweenFramesHarmsNeitherItNorTheMessages(RepetitionInfo repetition)
      throws IOException {
    Random random = new Random(repetition.getCurrentRepetition());
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    ByteArrayOutputStream noise = new ByteArrayOutputStream();
    OutputStream shared =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] frame, int offset, int length) {
            assertThat(length).isLessThanOrEqualTo(512);
            byte[] other = new byte[random.nextInt(random.nextInt(8) == 0 ? 50_000 : 50)];
            if (random.nextBoolean()) {
              random.nextBytes(other);
            }
            noise.writeBytes(other);
            pipe.writeBytes(other);
            pipe.write(frame, offset, length);
          }
        };
    MessageFrames frames = new MessageFrames(MessageFrames.newToken());
    List<String> sent = List.of("", "x".repeat(474), "é€".repeat(random.nextInt(3000)), "last");
    for (String message : sent) {
      frames.send(message, shared);
    }

    List<String> received = new ArrayList<>();
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    frames.receive(
        new ByteArrayInputStream(pipe.toByteArray()) {
          @Override
          public int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1 + random.nextInt(Math.min(length, 700)));
          }
        },
        received::add,
        passed::writeBytes);

    assertThat(received).isEqualTo(sent);
    assertThat(passed.toByteArray()).isEqualTo(noise.toByteArray());
  }
}
