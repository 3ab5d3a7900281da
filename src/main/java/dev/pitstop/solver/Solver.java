package dev.pitstop.solver;

import dev.pitstop.problem.Instance;
import java.util.List;

/**
 * A method for the problem. It holds no state between runs, and reports all that it finds to the
 * {@link Run}, which prices the plans and derives the status and the gap.
 */
public interface Solver {
  /** The name that users ask for. */
  String name();

  /** Searches until it is done or {@link Run#expired} says to stop. */
  void search(Run run);

  /** One line on the method. */
  default String description() {
    return "";
  }

  /** The parameters that it takes. */
  default List<Option> options() {
    return List.of();
  }

  /** Whether it can run here. This may load native code, so call it only when asked. */
  default Availability availability() {
    return new Availability(true, Environment.productVersion(), "");
  }

  /** Whether it writes the proof that {@link Settings#withCertificate} asks for. */
  default boolean writesCertificates() {
    return false;
  }

  /** Solves an instance; see {@link #solve(Instance, Settings, Progress)}. */
  default Result solve(Instance instance, Settings settings) {
    return solve(instance, settings, new Progress() {});
  }

  /**
   * Solves an instance. A back end that is missing or breaks gives a result with the status ERROR
   * and the bounds so far. Interrupting the calling thread ends the run with the best that it has.
   *
   * @throws dev.pitstop.problem.InputException if a parameter is unknown or has a bad value
   */
  default Result solve(Instance instance, Settings settings, Progress progress) {
    return new Run(this, instance, settings, progress).execute();
  }
}
