package dev.pitstop.bench;

import dev.pitstop.solver.Option;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A plug-in that reports the route 0 1 2 0 and the bound 10, and then misbehaves as asked. */
public final class MoodySolver implements Solver {
  private static final Option MOOD =
      Option.choice(
          "mood",
          "what goes wrong",
          "calm",
          "hang",
          "segv",
          "exit",
          "throw",
          "heap",
          "native",
          "noisy",
          "lie",
          "flood");
  private static final List<long[]> HOARD = new ArrayList<>();

  @Override
  public String name() {
    return "moody";
  }

  @Override
  public List<Option> options() {
    return List.of(MOOD);
  }

  @Override
  public void search(Run run) {
    run.count("pid", ProcessHandle.current().pid());
    String mood = run.parameter(MOOD);
    if (mood.equals("lie")) {
      run.proveLowerBound(1e6);
      return;
    }
    run.offer(new int[] {0, 1, 2, 0});
    run.proveLowerBound(10);
    run.log("in the mood " + mood);
    try {
      waitAtGate(run);
      misbehave(mood, run);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The run with seed 3 waits for as long as a file exists, so that a test can strike then. */
  private static void waitAtGate(Run run) throws IOException {
    Path gate = Path.of(System.getProperty("pitstop.test.gate", "no gate"));
    if (run.settings().seed() == 3 && Files.exists(gate)) {
      Files.writeString(gate, ProcessHandle.current().pid() + "\n");
      while (Files.exists(gate)) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  private static void misbehave(String mood, Run run)
      throws IOException, ReflectiveOperationException {
    switch (mood) {
      case "hang" -> {
        while (true) {
          LockSupport.park();
        }
      }
      case "segv" -> unsafe("putAddress", new Class<?>[] {long.class, long.class}, 0L, 0L);
      case "exit" -> System.exit(0);
      case "throw" -> throw new ArithmeticException("on purpose");
      case "heap" -> {
        while (true) {
          HOARD.add(new long[1 << 12]);
        }
      }
      case "native" -> eatNativeMemory();
      case "noisy" -> shout();
      case "flood" -> {
        for (int step = 1; step <= 5000; step++) {
          run.proveLowerBound(10 + step / 1000.0);
        }
        throw new ArithmeticException("after the flood");
      }
      default -> {}
    }
  }

  private static void eatNativeMemory() throws ReflectiveOperationException {
    long size = 400L << 20;
    Object address = unsafe("allocateMemory", new Class<?>[] {long.class}, size);
    unsafe(
        "setMemory", new Class<?>[] {long.class, long.class, byte.class}, address, size, (byte) 1);
    while (true) {
      LockSupport.park();
    }
  }

  /** Writes to the very descriptor that the messages use, as native code does. */
  private static void shout() throws IOException {
    FileOutputStream raw = new FileOutputStream(FileDescriptor.out);
    raw.write("RESULT {\"z\": 1}\nDONE \n".getBytes(StandardCharsets.UTF_8));
    raw.write(new byte[100_000]);
    raw.write("no line end".getBytes(StandardCharsets.UTF_8));
    System.out.close();
  }

  private static Object unsafe(String method, Class<?>[] types, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field field = type.getDeclaredField("theUnsafe");
    field.setAccessible(true);
    return type.getMethod(method, types).invoke(field.get(null), arguments);
  }
}
