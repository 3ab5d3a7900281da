package dev.pitstop.solver.gurobi;

import dev.pitstop.solver.mip.LinearModel;
import java.util.Map;
import java.util.Set;

/** The little that is asked of Gurobi. All decisions lie above it, so tests need no licence. */
interface GurobiApi {
  /**
   * Starts the process's environment if there is none, which checks the licence. Returns the
   * version.
   */
  String start() throws Failure;

  Answer optimize(Request request, Listener listener) throws Failure;

  /** A model with its start values by column. */
  record Request(LinearModel model, Map<Integer, Double> start, GurobiParameters parameters) {}

  /** Gurobi's status code and its count of nodes. */
  record Answer(int status, long nodes) {}

  /** Hears of solutions and bounds during the solve, and of the final ones after it. */
  interface Listener {
    void solution(double[] values);

    void bound(double bound);

    void log(String text);

    /** See {@link dev.pitstop.solver.mip.BackendCallback#onStop}. */
    void onStop(Runnable action);
  }

  /** An error with Gurobi's own code and message. */
  final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    /** NO_LICENSE, NETWORK, JOB_REJECTED, CLOUD, CSWORKER and SECURITY. */
    private static final Set<Integer> LICENCE_OR_SERVER =
        Set.of(10009, 10022, 10023, 10028, 10030, 10032);

    private final int code;

    Failure(int code, String message) {
      super(message);
      this.code = code;
    }

    int code() {
      return code;
    }

    /** Whether the licence or its server is gone, so that the environment is of no more use. */
    boolean isLicenceOrServer() {
      return LICENCE_OR_SERVER.contains(code);
    }
  }
}
