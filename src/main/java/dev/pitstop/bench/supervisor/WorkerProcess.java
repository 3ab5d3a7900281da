package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.AddressSpace;
import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.bench.process.DaemonThreads;
import dev.pitstop.bench.process.ExitStatus;
import dev.pitstop.bench.process.JavaCommand;
import dev.pitstop.bench.process.OutputTail;
import dev.pitstop.bench.process.ProcessTree;
import dev.pitstop.bench.process.ScratchFolder;
import dev.pitstop.bench.protocol.JobRequest;
import dev.pitstop.bench.protocol.MessageFrames;
import dev.pitstop.bench.protocol.WorkerMessage;
import dev.pitstop.bench.worker.WorkerMain;
import dev.pitstop.io.suite.MemorySizes;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A worker JVM as its supervisor sees it. Waiting for its next message is the watchdog. */
final class WorkerProcess implements AutoCloseable {

  private static final long WATCH_MILLIS = 50;
  private static final int WATCHES_PER_REFRESH = 10;
  private static final WorkerMessage END = new WorkerMessage(WorkerMessage.Kind.BROKE, "");

  private final long memory;
  private final Path scratch;
  private final Process process;
  private final ProcessTree tree;
  private final BlockingQueue<WorkerMessage> inbox = new LinkedBlockingQueue<>();
  private final Queue<WorkerMessage> progress = new ConcurrentLinkedQueue<>();
  private final OutputTail outputTail = new OutputTail();
  private volatile @Nullable RunLog log;
  private boolean countsOwnMemory = true;
  private int watches;

  /** The worker is beyond use. The message is the cause, for the row. */
  static final class Lost extends Exception {
    private static final long serialVersionUID = 1L;

    final @Nullable Limit limit;

    Lost(String cause, @Nullable Limit limit) {
      super(cause);
      this.limit = limit;
    }
  }

  /** Starts a worker for a results folder, with so many bytes for the heap and all else. */
  WorkerProcess(Path folder, long memory, List<String> javaOptions) {
    this.memory = memory;
    scratch = ScratchFolder.create(javaOptions);
    AddressSpace space = AddressSpace.ofThisProcess();
    // The heap runs out before the watchdog's limit is reached, so a solver can stop by itself.
    long heap = Math.min(memory - (96L << 20), memory / 10 * 9);
    String crashFile = folder.resolve("logs").toString().replace("%", "%%") + "/crash-%p.log";
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Xmx" + (Math.min(heap, space.most()) >> 20) + "m",
                "-XX:ErrorFile=" + crashFile,
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData"));
    if (space.isLimited()) {
      options.addAll(AddressSpace.LEAN_FLAGS);
    }
    options.addAll(javaOptions);
    options.add(ScratchFolder.FLAG + scratch);
    List<String> command = new ArrayList<>(JavaCommand.of(WorkerMain.class, options));
    String token = MessageFrames.newToken();
    command.addAll(List.of(token, folder.toString(), scratch.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    if (space.isLimited()) {
      // Or the C library reserves 64 MB for each thread.
      builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    }
    try {
      process = builder.start();
    } catch (IOException e) {
      ScratchFolder.delete(scratch);
      throw new SolverException("a worker cannot start: " + e.getMessage(), e);
    }
    tree = new ProcessTree(process.toHandle());
    DaemonThreads.daemon("worker-output", () -> listen(new MessageFrames(token)));
  }

  private void listen(MessageFrames frames) {
    try (InputStream in = process.getInputStream()) {
      frames.receive(
          in,
          line -> enqueue(WorkerMessage.parse(line)),
          bytes -> {
            outputTail.accept(bytes);
            RunLog current = log;
            if (current != null) {
              current.output(bytes);
            }
          });
    } catch (IOException closedWithTheWorker) {
      // The exit status tells the cause.
    } finally {
      inbox.add(END);
    }
  }

  /** Progress wakes nobody: most runs end with a result, which makes it needless. */
  private void enqueue(WorkerMessage message) {
    (message.kind() == WorkerMessage.Kind.PROGRESS ? progress : inbox).add(message);
  }

  /** Sends a request about a job. The worker's output goes to this log from now on. */
  void send(WorkerMessage.Kind kind, Job job, @Nullable RunLog output) {
    WorkerMessage request = new WorkerMessage(kind, JobRequest.write(job));
    log = output;
    // Another program has the memory to itself.
    countsOwnMemory = kind == WorkerMessage.Kind.PROBE || !job.isExternal();
    outputTail.clear();
    progress.clear();
    watches = 0;
    try {
      OutputStream in = process.getOutputStream();
      in.write((request.line() + "\n").getBytes(StandardCharsets.UTF_8));
      in.flush();
    } catch (IOException dead) {
      // The wait for its answer finds out why.
    }
  }

  /**
   * The next message but progress, or null once the deadline, in awake seconds, has passed.
   *
   * @param idle called now and then during the wait, which it ends with null by returning false
   */
  @Nullable WorkerMessage next(double deadline, BooleanSupplier idle)
      throws Lost, InterruptedException {
    WorkerMessage message;
    while ((message = inbox.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS)) == null) {
      if (!process.isAlive()) {
        // A child of the dead worker may hold the pipe open, so its end may never come.
        message = Objects.requireNonNullElse(inbox.poll(1, TimeUnit.SECONDS), END);
        break;
      }
      if (AwakeClock.now().awake() > deadline || !idle.getAsBoolean()) {
        return null;
      }
      watchMemory();
    }
    return switch (message.kind()) {
      case BROKE -> throw message.equals(END) ? crash() : new Lost(message.body(), null);
      case OUT_OF_MEMORY -> throw outOfMemory();
      default -> message;
    };
  }

  /** The oldest progress message of this request that has not been taken, or null. */
  @Nullable WorkerMessage pollProgress() {
    return progress.poll();
  }

  private void watchMemory() throws Lost {
    if (watches++ % WATCHES_PER_REFRESH == 1) {
      tree.refresh();
    }
    if ((countsOwnMemory ? tree.ownBytes() : 0) + tree.descendantBytes() > memory) {
      throw outOfMemory();
    }
  }

  private Lost outOfMemory() {
    return new Lost("out of memory at the limit of " + MemorySizes.format(memory), Limit.MEMORY);
  }

  private Lost crash() throws InterruptedException {
    if (!process.waitFor(5, TimeUnit.SECONDS)) {
      return new Lost("the worker closed its output", null);
    }
    if (process.exitValue() == WorkerMessage.OUT_OF_MEMORY_STATUS) {
      return outOfMemory();
    }
    ExitStatus.awaitSharedSignal(process.exitValue());
    return new Lost(
        "the worker died with " + ExitStatus.describe(process.exitValue()) + outputTail.asCause(),
        null);
  }

  /** Whether it can take a run with this limit, and has kept little from earlier runs. */
  boolean fits(long limit) {
    return limit == memory
        && process.isAlive()
        && inbox.isEmpty()
        && tree.ownBytes() < memory / 2 + (32L << 20);
  }

  /** Kills the worker and all that it started. */
  @Override
  public void close() {
    log = null;
    tree.kill();
    process.destroyForcibly().onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    ScratchFolder.delete(scratch);
  }
}
