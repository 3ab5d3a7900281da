package dev.pitstop.bench.worker;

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
 * The parent as a worker sees it. However the parent ends, the system closes the worker's input,
 * and the worker then ends too, with all that it started.
 */
final class Parent {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final Frames frames;
  private final Path scratch;
  private volatile boolean ending;

  Parent(String token, Path scratch) {
    this.frames = new Frames(token);
    this.scratch = scratch;
  }

  /** Starts to take requests, and to watch for the parent's end. */
  void listen() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
    Threads.daemon(
        "requests",
        () -> {
          try (BufferedReader in =
              new BufferedReader(
                  new InputStreamReader(
                      new FileInputStream(FileDescriptor.in), StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
              requests.add(Message.parse(line));
            }
          } catch (IOException e) {
            // As good as the end of the input.
          } finally {
            halt();
          }
        });
  }

  Message nextRequest() throws InterruptedException {
    return requests.take();
  }

  /** Sends a message, unless a signal is ending this worker and may have cut its run short. */
  synchronized void send(Message.Kind kind, String body) {
    try {
      if (!ending) {
        frames.send(new Message(kind, body).line(), out);
      }
    } catch (IOException parentIsGone) {
      halt();
    }
  }

  private void cleanUp() {
    ending = true;
    new ProcessTree(ProcessHandle.current()).kill();
    Scratch.delete(scratch);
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
