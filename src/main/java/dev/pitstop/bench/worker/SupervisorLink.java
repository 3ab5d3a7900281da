package dev.pitstop.bench.worker;

import dev.pitstop.bench.process.DaemonThreads;
import dev.pitstop.bench.process.ProcessTree;
import dev.pitstop.bench.process.ScratchFolder;
import dev.pitstop.bench.protocol.MessageFrames;
import dev.pitstop.bench.protocol.WorkerMessage;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The supervisor as a worker sees it. However the supervisor ends, the system closes the worker's
 * input, and the worker then ends too, with all that it started.
 */
final class SupervisorLink {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final BlockingQueue<WorkerMessage> requests = new LinkedBlockingQueue<>();
  private final MessageFrames frames;
  private final Path scratch;
  private volatile boolean ending;

  SupervisorLink(String token, Path scratch) {
    this.frames = new MessageFrames(token);
    this.scratch = scratch;
  }

  /** Starts to take requests, and to watch for the supervisor's end. */
  void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
    DaemonThreads.daemon(
        "requests",
        () -> {
          try (BufferedReader in =
              new BufferedReader(
                  new InputStreamReader(
                      new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
              requests.add(WorkerMessage.parse(line));
            }
          } catch (IOException e) {
            // As good as the end of the input.
          } finally {
            halt();
          }
        });
  }

  WorkerMessage nextRequest() throws InterruptedException {
    return requests.take();
  }

  /** Sends a message, unless a signal is ending this worker and may have cut its run short. */
  synchronized void send(WorkerMessage.Kind kind, String body) {
    try {
      if (!ending) {
        frames.send(new WorkerMessage(kind, body).line(), out);
      }
    } catch (IOException supervisorIsGone) {
      halt();
    }
  }

  private void cleanUp() {
    ending = true;
    new ProcessTree(ProcessHandle.current()).kill();
    ScratchFolder.delete(scratch);
  }

  /** Not an exit, which would wait for a solver's own hooks. */
  private void halt() {
    try {
      cleanUp();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
