package dev.pitstop.solver.bounds;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Threads that help a team until they are closed. */
public final class HelperThreads implements AutoCloseable {
  public final ThreadTeam team;
  private final List<CompletableFuture<Void>> threads;
  private volatile boolean open = true;

  /** Returns once the team has a helper. Restless ones leave and come back all the time. */
  public HelperThreads(ThreadTeam team, int count, boolean restless) {
    this.team = team;
    Runnable help =
        () -> {
          while (open) {
            team.helpWhile(
                () -> open && !(restless && ThreadLocalRandom.current().nextInt(20) == 0));
            for (long until = System.nanoTime() + 20_000; System.nanoTime() < until; ) {
              Thread.yield();
            }
          }
        };
    threads =
        Stream.generate(() -> CompletableFuture.runAsync(help, job -> new Thread(job).start()))
            .limit(count)
            .toList();
    while (!restless && !team.hasHelpers()) {
      Thread.yield();
    }
  }

  @Override
  public void close() {
    open = false;
    threads.forEach(CompletableFuture::join);
  }
}
