package dev.pitstop.solver.gurobi;

import dev.pitstop.solver.mip.LinearModel;
import java.util.Map;

/** The little that is asked of Gurobi. All decisions lie above it, so tests need no licence. */
interface GurobiApi {
  /** Starts an environment, which checks the licence, and returns the version. */
  String start() throws Failure;

  Answer optimize(Request request, Listener listener) throws Failure;

  /** A model with its start values by column, and Gurobi's parameters by name. */
  record Request(LinearModel model, Map<Integer, Double> start, Map<String, String> parameters) {}

  /** Gurobi's status code and its count of nodes. */
  record Answer(int status, long nodes) {}

  /** Hears of solutions and bounds during the solve, and of the final ones after it. */
  interface Listener {
    void solution(double[] values);

    void bound(double bound);

    void log(String text);

    /** See {@link dev.pitstop.solver.mip.Monitor#onStop}. */
    void onStop(Runnable action);
  }

  /** An error with Gurobi's own code and message. */
  final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;

    Failure(int code, String message) {
      super(message);
      this.code = code;
    }

    int code() {
      return code;
    }
  }
}
