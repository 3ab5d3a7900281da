package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.routing.RoutingProblem;

/**
 * Is there a route that is back by the deadline, with a stop at a node that starts within {@code
 * [from, to]}? A stop only adds constraints, so a "no" without one is a "no" for every stop.
 *
 * @param stop the node, or {@link #NO_STOP}
 */
record Question(int stop, long from, long to, long deadline) {
  static final int NO_STOP = RoutingProblem.NO_STOP;

  static Question withoutStop(long deadline) {
    return new Question(NO_STOP, 0, 0, deadline);
  }

  Question by(long time) {
    return new Question(stop, from, to, time);
  }

  RoutingProblem problem(Instance instance) {
    return new RoutingProblem(instance, stop, from, to, deadline);
  }

  /** Whether a route makes the answer "yes". */
  boolean answeredBy(Instance instance, int[] route) {
    return problem(instance).duration(route) <= deadline;
  }
}
