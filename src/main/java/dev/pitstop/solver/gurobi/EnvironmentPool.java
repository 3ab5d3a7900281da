package dev.pitstop.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The process's Gurobi environment. Starting one takes a licence or queues a job on a server, so it
 * is kept until the process ends. An environment is not thread-safe: a solve that begins while
 * another is running gets one more.
 */
final class EnvironmentPool {
  private static final Deque<GRBEnv> IDLE = new ConcurrentLinkedDeque<>();
  private static final AtomicInteger STARTED = new AtomicInteger();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(EnvironmentPool::release, "pitstop-gurobi"));
    } catch (IllegalStateException alreadyEnding) {
      // The licence is then freed by the end of the process.
    }
  }

  private EnvironmentPool() {}

  /** Starts an environment, unless there is one, idle or not. */
  static void ensureOne() throws GRBException {
    if (STARTED.get() == 0) {
      giveBack(start());
    }
  }

  /** An environment for the caller alone, who must {@link #giveBack} or {@link #discard} it. */
  static GRBEnv take() throws GRBException {
    GRBEnv idle = IDLE.pollFirst();
    return idle != null ? idle : start();
  }

  static void giveBack(GRBEnv environment) {
    IDLE.addFirst(environment);
  }

  /** Frees an environment that has lost its licence or its server. */
  static void discard(GRBEnv environment) {
    STARTED.decrementAndGet();
    dispose(environment);
  }

  /** Frees the idle environments. One that is in use cannot be freed under its solve. */
  static void release() {
    for (GRBEnv idle = IDLE.pollFirst(); idle != null; idle = IDLE.pollFirst()) {
      discard(idle);
    }
  }

  /** Silent until it has started, so that no banner reaches standard output. */
  private static GRBEnv start() throws GRBException {
    GRBEnv environment = new GRBEnv(true);
    try {
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.set(GRB.IntParam.LogToConsole, 0);
      environment.start();
    } catch (GRBException e) {
      dispose(environment);
      throw e;
    }
    STARTED.incrementAndGet();
    return environment;
  }

  private static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException unreachable) {
      // A lost server cannot be told, and this error must not hide the one that led here.
    }
  }
}
