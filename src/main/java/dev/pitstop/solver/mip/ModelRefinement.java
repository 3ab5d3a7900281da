package dev.pitstop.solver.mip;

import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.Status;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Solves a relaxation, mends it where its optimum is not a true one, and solves again. Every plan
 * that could be the best is in the model or on a route already priced, so every bound is valid.
 */
final class ModelRefinement {
  /** Heap and native memory together: 2 kB to build a large model, and as much for the search. */
  private static final long BYTES_PER_ARC = 4096;

  private final Run run;
  private final BackendWatchdog watchdog;
  private final MipForm form;
  private final int tangents;
  private final Set<Long> exactAt = new HashSet<>();
  private final Set<List<Integer>> forbidden = new LinkedHashSet<>();
  private @Nullable Rational cheapestCutOff;
  private boolean first = true;
  private boolean reported;

  ModelRefinement(Run run, BackendWatchdog watchdog, MipForm form, int tangents) {
    this.run = run;
    this.watchdog = watchdog;
    this.form = form;
    this.tangents = tangents;
  }

  void solve(MipBackend backend) {
    boolean again = true;
    while (again && !isClosed()) {
      watchdog.checkpoint();
      again = round(backend);
      first = false;
    }
  }

  /** Whether the back end has given a solution or a bound, in any round. */
  boolean hasReported() {
    return reported;
  }

  private boolean isClosed() {
    return run.status() == Status.OPTIMAL || run.status() == Status.ERROR;
  }

  /** Returns whether another round can do better. */
  private boolean round(MipBackend backend) {
    Rational cutoff = cutoff();
    Optional<ModelScope> found = ModelScope.of(run.instance(), form, cutoff, watchdog::checkpoint);
    if (found.isEmpty()) {
      return exhausted();
    }
    ModelScope scope = found.get();
    double cheapBound = scope.graph().cheapBound().toDouble();
    watchdog.tell(open -> open.proveLowerBound(cheapBound));
    if (isClosed() || !fitsInMemory(scope.graph().arcCount())) {
      return false;
    }
    CurveEnvelope envelope =
        tangents == 0
            ? CurveEnvelope.refined(scope.span(), exactAt)
            : CurveEnvelope.fixed(scope.span(), tangents);
    MipFormulation formulation =
        scope.formulate(envelope, backend.hasCircuit(), watchdog::checkpoint);
    forbidden.forEach(formulation::forbid);
    run.best().filter(plan -> !forbidden.contains(plan.route())).ifPresent(formulation::suggest);
    describe(formulation.model(), envelope);
    ModelCallback round =
        new ModelCallback(
            run,
            watchdog,
            formulation,
            cheapestCutOff,
            plan -> tangents == 0 && (cutoff == null || plan.cost().compareTo(cutoff) < 0));
    MipBackend.Outcome outcome;
    try {
      outcome = backend.solve(formulation.model(), round);
    } finally {
      reported |= round.hasReported();
    }
    boolean restart = watchdog.takeRestart();
    return switch (outcome) {
      case SOLVED -> !isClosed() && refine(round.last(), envelope);
      case INFEASIBLE -> exhausted();
      case STOPPED -> restart || stop(Limit.TIME);
      case OUT_OF_MEMORY -> stop(Limit.MEMORY);
    };
  }

  /** A fixed envelope and the paper's first model do not depend on the plans found so far. */
  private @Nullable Rational cutoff() {
    boolean plain = tangents > 0 || (first && form == MipForm.PAPER);
    return plain ? null : run.best().map(Plan::cost).orElse(null);
  }

  private boolean fitsInMemory(long arcs) {
    long allowed = Math.min(run.settings().memoryLimit(), Runtime.getRuntime().maxMemory());
    if (arcs * BYTES_PER_ARC <= allowed) {
      return true;
    }
    String warning =
        ("a MIP with %s arcs needs about %s MB, and %s MB are allowed;"
                + " raise the memory limit and the heap, or use iam")
            .formatted(arcs, 1 + ((arcs * BYTES_PER_ARC) >> 20), allowed >> 20);
    watchdog.tell(open -> open.warn(warning));
    return stop(Limit.MEMORY);
  }

  private void describe(MipModel model, CurveEnvelope envelope) {
    List<Result.Tangent> lines = envelope.tangents(run.instance().scale());
    int rows = model.rows().size() + model.costRows().size();
    watchdog.tell(
        open -> {
          open.tangents(lines);
          open.count("models", 1);
          if (first) {
            open.count("arcs", model.arcs().size());
          }
          open.log(
              String.format(
                  Locale.ROOT,
                  "%s model: %d variables, %d rows, %d lines in %d pieces, %d routes cut off",
                  form.label(),
                  model.variables().size(),
                  rows,
                  lines.size(),
                  envelope.pieces().size(),
                  forbidden.size()));
        });
  }

  /** Changes the next model so that it cannot have this optimum, if that is still of use. */
  private boolean refine(MipSolution optimum, CurveEnvelope envelope) {
    Optional<Plan> plan =
        optimum.isTour() ? run.evaluator().best(optimum.route()) : Optional.empty();
    if (plan.isEmpty()) {
      return forbid(optimum.upToFirstMiss(run.instance()));
    }
    if (tangents > 0) {
      return false;
    }
    Long start = optimum.stopStart();
    if (start != null && envelope.undercuts(run.instance().curve(), start) && exactAt.add(start)) {
      return true;
    }
    // Only rounding keeps the gap open. The route has been priced, so the model can do without it.
    Rational cost = plan.get().cost();
    cheapestCutOff = cheapestCutOff == null ? cost : cheapestCutOff.min(cost);
    return forbid(optimum.walk());
  }

  private boolean forbid(List<Integer> walk) {
    if (!forbidden.add(walk)) {
      throw new SolverException("the MIP back end returned a route that its model forbids");
    }
    watchdog.tell(open -> open.count("routesCutOff", 1));
    return true;
  }

  /** The model is empty, so the best plan, if there is any, is on a route that was cut off. */
  private boolean exhausted() {
    Rational best = cheapestCutOff;
    watchdog.tell(
        best == null ? Run::proveInfeasible : open -> open.proveLowerBound(best.toDouble()));
    return false;
  }

  private boolean stop(Limit limit) {
    if (!run.expired()) {
      run.stop(limit);
    }
    return false;
  }
}
