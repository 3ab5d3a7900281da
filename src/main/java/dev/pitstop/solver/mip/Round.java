package dev.pitstop.solver.mip;

import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.SolverException;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One solve of one model: it passes what the back end finds on to the run. */
final class Round implements Monitor {
  private final Run run;
  private final Watchdog watchdog;
  private final Formulation formulation;
  private final @Nullable Rational cheapestCutOff;
  private volatile @Nullable Candidate last;

  /**
   * Listens for one model.
   *
   * @param cheapestCutOff the least cost of a feasible route that the model forbids, if any
   */
  Round(Run run, Watchdog watchdog, Formulation formulation, @Nullable Rational cheapestCutOff) {
    this.run = run;
    this.watchdog = watchdog;
    this.formulation = formulation;
    this.cheapestCutOff = cheapestCutOff;
  }

  /** The back end's best solution. */
  Candidate last() {
    Candidate candidate = last;
    if (candidate == null) {
      throw new SolverException("the MIP back end claimed an optimum, but gave no solution");
    }
    return candidate;
  }

  @Override
  public Settings settings() {
    return run.settings();
  }

  @Override
  public double secondsLeft() {
    return run.secondsLeft();
  }

  @Override
  public void checkpoint() {
    watchdog.checkpoint();
  }

  @Override
  public void onStop(Runnable action) {
    watchdog.onStop(action);
  }

  @Override
  public void solution(IntToDoubleFunction values) {
    Candidate candidate = formulation.read(values);
    last = candidate;
    if (candidate.isTour()) {
      watchdog.tell(open -> open.offer(candidate.route()));
    }
  }

  @Override
  public void bound(Rational bound) {
    double valid = (cheapestCutOff == null ? bound : bound.min(cheapestCutOff)).toDouble();
    watchdog.tell(open -> open.proveLowerBound(valid));
  }

  @Override
  public void log(String line) {
    watchdog.tell(open -> open.log(line));
  }

  @Override
  public void count(String name, long amount) {
    watchdog.tell(open -> open.count(name, amount));
  }
}
