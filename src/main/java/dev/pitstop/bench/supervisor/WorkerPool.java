package dev.pitstop.bench.supervisor;

import com.sun.management.OperatingSystemMXBean;
import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AddressSpace;
import dev.pitstop.bench.process.DaemonThreads;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.suite.MemorySizes;
import dev.pitstop.io.suite.Preset;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.SolverException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs jobs on this machine, several at once, and stores each row as it comes. */
public final class WorkerPool {
  private final RowJson rows;
  private final RowLog store;
  private final WorkerOptions options;
  private final RunListener listener;
  private final Queue<Job> queue = new ConcurrentLinkedQueue<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final Queue<String> refusals = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicInteger suspended = new AtomicInteger();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean stopping;

  private WorkerPool(RowJson rows, RowLog store, WorkerOptions options, RunListener listener) {
    this.rows = rows;
    this.store = store;
    this.options = options;
    this.listener = listener;
  }

  /**
   * Runs the jobs in order. No worker is left when this returns or throws.
   *
   * @throws SolverException before any run, if a solver cannot run here, or at the end if a run was
   *     suspended in every try
   * @throws InputException if a row cannot be stored, or at the end if an instance had changed
   * @throws InterruptedException if the caller is interrupted or the JVM is told to end; the runs
   *     that were under way get no row
   */
  public static void run(
      List<Job> jobs, RowJson rows, RowLog store, WorkerOptions options, RunListener listener)
      throws InterruptedException {
    if (!jobs.isEmpty()) {
      new WorkerPool(rows, store, options, listener).run(jobs);
    }
  }

  private void run(List<Job> jobs) throws InterruptedException {
    int width = Math.min(options.jobs(), jobs.size());
    // By the option, not the width, so that a resumed batch's last runs get what the others had.
    long share = Math.max(256, (machineMemory() / 4 * 3 / options.jobs()) >> 20) << 20;
    enqueue(jobs, share);
    warnIfCrowded(width);
    Thread hook = new Thread(this::stopAndWait);
    Runtime.getRuntime().addShutdownHook(hook);
    List<WorkerSlot> slots = new ArrayList<>(List.of(new WorkerSlot(rows, options, listener)));
    try {
      threads.add(Thread.currentThread());
      probe(slots.get(0));
      threads.clear();
      listener.begin(jobs, width);
      while (slots.size() < width) {
        slots.add(new WorkerSlot(rows, options, listener));
      }
      slots.forEach(slot -> threads.add(DaemonThreads.daemon("slot", () -> work(slot))));
      join();
    } finally {
      slots.forEach(WorkerSlot::close);
      listener.end();
      if (stopping && failure.get() == null) {
        listener.note("Stopped. Finished runs are stored, and the same command resumes.");
      }
      ended.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        stopping = true;
      }
    }
    conclude();
  }

  /** A row records the memory that its run really had, which {@code ulimit -v} may lower. */
  private void enqueue(List<Job> jobs, long share) {
    AddressSpace space = AddressSpace.ofThisProcess();
    boolean lowered = false;
    for (Job asked : jobs) {
      // Another program has an address space of its own, with no JVM in it.
      boolean external = asked.isExternal();
      long most = external ? space.bytes() : space.most();
      long fitting = external ? space.bytes() : space.share();
      Job job = asked.withDefaultMemory(Math.min(share, fitting));
      if (job.memory() > most) {
        lowered = true;
        job = job.withMemory(fitting);
      }
      queue.add(job);
    }
    if (lowered) {
      listener.warning(
          ("ulimit -v allows %s MB, which is too little for the memory asked for; runs get less,"
                  + " as their rows record (a built-in solver %s)")
              .formatted(space.bytes() >> 20, MemorySizes.format(space.share())));
    }
  }

  private void warnIfCrowded(int width) {
    int cores = Runtime.getRuntime().availableProcessors();
    int most = queue.stream().mapToInt(job -> job.setup().threads()).max().orElse(1);
    if (width * most > cores) {
      listener.warning(
          "jobs x threads is %s x %s, but there are %s cores; times will be inflated"
              .formatted(width, most, cores));
    }
    long memory = queue.stream().mapToLong(Job::memory).max().orElse(0);
    long machine = machineMemory();
    if (memory > machine / width) {
      listener.warning(
          "jobs x memory is %s x %s, but there is %s"
              .formatted(width, MemorySizes.format(memory), MemorySizes.format(machine)));
    }
  }

  /** The memory of this machine, or of its container. */
  private static long machineMemory() {
    return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
        .getTotalMemorySize();
  }

  private void probe(WorkerSlot slot) throws InterruptedException {
    Set<Preset.Method> seen = new HashSet<>();
    for (Job job : queue) {
      if (seen.add(job.method())) {
        slot.probe(job);
      }
    }
  }

  private void work(WorkerSlot slot) {
    try (slot) {
      for (Job job = queue.poll(); job != null && !stopping; job = queue.poll()) {
        listener.started(job);
        try {
          if (!slot.run(job, this::keep)) {
            suspended.incrementAndGet();
          }
        } catch (RunAttempt.Refused e) {
          refusals.add(String.valueOf(e.getMessage()));
          listener.warning("not run: " + e.getMessage());
        }
      }
    } catch (InterruptedException e) {
      stop();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      stop();
    }
  }

  private void keep(StoredRun row) {
    store.put(row);
    listener.finished(row);
  }

  /** Waits for every slot, even when interrupted: one may be writing a row. */
  private void join() {
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          stop();
        }
      }
    }
  }

  private void stop() {
    stopping = true;
    threads.forEach(Thread::interrupt);
  }

  private void stopAndWait() {
    stop();
    try {
      // Past this wait the JVM ends, and each worker ends itself when its input closes.
      ended.await(15, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void conclude() throws InterruptedException {
    Throwable cause = failure.get();
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof RuntimeException exception) {
      throw exception;
    }
    if (stopping) {
      throw new InterruptedException("the batch was stopped");
    }
    if (!refusals.isEmpty()) {
      throw new InputException(refusals.peek() + " (runs not made: " + refusals.size() + ")");
    }
    if (suspended.get() > 0) {
      throw new SolverException(
          "runs that were suspended in every try: " + suspended + "; the same command makes them");
    }
  }
}
