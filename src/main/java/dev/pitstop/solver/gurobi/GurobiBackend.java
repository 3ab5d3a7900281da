package dev.pitstop.solver.gurobi;

import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.mip.Backend;
import dev.pitstop.solver.mip.Model;
import dev.pitstop.solver.mip.Monitor;
import dev.pitstop.solver.mip.ScaledModel;
import dev.pitstop.solver.mip.UnavailableException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Gurobi, where its jar and a licence are present. */
public final class GurobiBackend implements Backend {
  static final int OPTIMAL = 2;
  static final int INFEASIBLE = 3;
  static final int INFEASIBLE_OR_UNBOUNDED = 4;
  static final int TIME_LIMIT = 9;
  static final int INTERRUPTED = 11;
  static final int MEMORY_LIMIT = 17;
  static final int ERROR_OUT_OF_MEMORY = 10001;
  static final int ERROR_NO_LICENCE = 10009;
  static final int ERROR_SIZE_LIMIT = 10010;

  private final Supplier<GurobiApi> api;

  public GurobiBackend() {
    this(GurobiBackend::connect);
  }

  GurobiBackend(Supplier<GurobiApi> api) {
    this.api = api;
  }

  /** A method of its own: a constructor reference would link the vendor's classes at once. */
  private static GurobiApi connect() {
    return new NativeGurobi();
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public String title() {
    return "Gurobi";
  }

  @Override
  public String load() {
    try {
      return api.get().start();
    } catch (GurobiApi.Failure e) {
      throw new UnavailableException(Anonymous.reason(e), e);
    } catch (LinkageError e) {
      throw new UnavailableException(
          e.getCause() instanceof ClassNotFoundException
              ? "its jar is not on the class path"
              : "its native library did not load (" + e + ")",
          e);
    }
  }

  @Override
  public Outcome solve(Model model, Monitor monitor) {
    ScaledModel scaled = new ScaledModel(model);
    monitor.checkpoint();
    GurobiApi.Request request =
        new GurobiApi.Request(scaled.linear(), scaled.hint(), parameters(scaled, monitor));
    try {
      GurobiApi.Answer answer = api.get().optimize(request, new Forward(scaled, monitor));
      monitor.count("nodes", answer.nodes());
      return outcome(answer.status());
    } catch (GurobiApi.Failure e) {
      return switch (e.code()) {
        case ERROR_OUT_OF_MEMORY -> Outcome.OUT_OF_MEMORY;
        case ERROR_NO_LICENCE, ERROR_SIZE_LIMIT ->
            throw new UnavailableException(Anonymous.reason(e), e);
        default -> throw new SolverException("Gurobi broke: " + Anonymous.reason(e), e);
      };
    }
  }

  /** Numbers go through toString: in another locale's spelling Gurobi would read 0,5 as 0. */
  private static Map<String, String> parameters(ScaledModel model, Monitor monitor) {
    Map<String, String> parameters = new TreeMap<>();
    parameters.put("TimeLimit", Double.toString(Math.min(1e12, monitor.secondsLeft())));
    parameters.put("Threads", Integer.toString(monitor.settings().threads()));
    parameters.put("Seed", Integer.toString(monitor.seed()));
    parameters.put("MIPGap", Double.toString(ScaledModel.GAP));
    parameters.put("IntFeasTol", "1e-7");
    parameters.put("OptimalityTol", Double.toString(model.dualTolerance()));
    if (monitor.settings().memoryLimit() != Long.MAX_VALUE) {
      parameters.put(
          "SoftMemLimit", Double.toString((double) monitor.settings().memoryLimit() / 1e9));
    }
    if (model.delicate()) {
      parameters.put("DualReductions", "0");
      parameters.put("Aggregate", "0");
      parameters.put("Cuts", "0");
      parameters.put("NumericFocus", "3");
    }
    return parameters;
  }

  private static Outcome outcome(int status) {
    return switch (status) {
      case OPTIMAL -> Outcome.SOLVED;
      // Every variable is bounded, so the model is not unbounded.
      case INFEASIBLE, INFEASIBLE_OR_UNBOUNDED -> Outcome.INFEASIBLE;
      case TIME_LIMIT, INTERRUPTED -> Outcome.STOPPED;
      case MEMORY_LIMIT -> Outcome.OUT_OF_MEMORY;
      default -> throw new SolverException("Gurobi gave up with status " + status + "; try cpsat");
    };
  }

  private static final class Forward implements GurobiApi.Listener {
    private final ScaledModel model;
    private final Monitor monitor;
    private double reported;

    Forward(ScaledModel model, Monitor monitor) {
      this.model = model;
      this.monitor = monitor;
    }

    @Override
    public void solution(double[] values) {
      model.reportSolution(values, monitor);
    }

    /** Gurobi repeats its bound at every node. */
    @Override
    public void bound(double bound) {
      if (bound != reported) {
        reported = bound;
        model.reportBound(bound, monitor);
      }
    }

    @Override
    public void log(String text) {
      text.lines().filter(Anonymous::isLine).forEach(monitor::log);
    }

    @Override
    public void onStop(Runnable action) {
      monitor.onStop(action);
    }
  }
}
