package dev.pitstop.solver.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A part of a loop that is lost, or ends late, could leave a table or a layer short. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadTeamTest {
  @Test
  void everyIndexRunsOnceWhileOwnersNestLoopsAndHelpersComeAndGo() {
    try (HelperThreads helpers = new HelperThreads(new ThreadTeam(3), 3, true)) {
      List<CompletableFuture<Long>> owners =
          IntStream.range(0, 3)
              .mapToObj(
                  seed ->
                      CompletableFuture.supplyAsync(
                          () -> wrongCounts(helpers.team, new Random(seed)),
                          job -> new Thread(job).start()))
              .toList();
      assertThat(owners.stream().map(CompletableFuture::join)).containsOnly(0L);
    }
  }

  private static long wrongCounts(ThreadTeam team, Random random) {
    long wrong = 0;
    for (int round = 0; round < 20_000; round++) {
      int inner = 1 + random.nextInt(30);
      int[] runs = new int[random.nextInt(40) * inner];
      team.forEach(
          runs.length / inner,
          1 + random.nextInt(4),
          row -> team.forEach(inner, 2, column -> runs[row * inner + column]++));
      wrong += IntStream.of(runs).filter(count -> count != 1).count();
    }
    return wrong;
  }

  @Test
  void theOwnerWaitsForAHelpersPartEvenWhenItsOwnHasFailed() {
    AtomicBoolean ended = new AtomicBoolean();
    RuntimeException failure = new IllegalStateException("the owner's part");
    assertThatThrownBy(
            () ->
                sideBySide(
                    () -> {
                      throw failure;
                    },
                    () -> {
                      LockSupport.parkNanos(20_000_000);
                      ended.set(true);
                    }))
        .isSameAs(failure);
    assertThat(ended).isTrue();
  }

  @Test
  void aHelperThatRunsOutOfMemoryFailsTheLoop() {
    OutOfMemoryError failure = new OutOfMemoryError("the helper's part");
    assertThatThrownBy(
            () ->
                sideBySide(
                    () -> {},
                    () -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }

  /** Neither part goes on until both have begun, so the loop ends only if a helper takes one. */
  private static void sideBySide(Runnable ownersPart, Runnable helpersPart) {
    Thread owner = Thread.currentThread();
    Phaser begun = new Phaser(2);
    try (HelperThreads helpers = new HelperThreads(new ThreadTeam(2), 1, false)) {
      helpers.team.forEach(
          2,
          1,
          index -> {
            begun.arriveAndAwaitAdvance();
            (Thread.currentThread() == owner ? ownersPart : helpersPart).run();
          });
    }
  }
}
