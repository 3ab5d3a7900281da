package dev.pitstop.solver.routing;

import dev.pitstop.problem.Instance;

/** The times and windows of the problem at hand, in flat arrays that serve every call. */
final class RoutingArrays {
  final int size;
  final long[] opens;
  final long[] closes;
  private final Instance instance;
  private final long[] times;
  private int delayed = RoutingProblem.NO_STOP;

  RoutingArrays(Instance instance) {
    this.instance = instance;
    size = instance.size();
    opens = new long[size];
    closes = new long[size];
    times = new long[size * size];
    for (int from = 0; from < size; from++) {
      fillRow(from, 0);
    }
  }

  /** Switches to a problem in linear time, and tells whether all its windows are non-empty. */
  boolean load(RoutingProblem problem) {
    if (problem.instance() != instance) {
      throw new IllegalArgumentException("a local search serves the one instance it was made for");
    }
    if (delayed != RoutingProblem.NO_STOP) {
      fillRow(delayed, 0);
    }
    delayed = problem.stopNode();
    if (problem.hasStop()) {
      fillRow(delayed, instance.stopDuration());
    }
    boolean open = true;
    for (int node = 0; node < size; node++) {
      opens[node] = problem.earliest(node);
      closes[node] = problem.latest(node);
      open &= opens[node] <= closes[node];
    }
    return open;
  }

  private void fillRow(int from, long delay) {
    for (int to = 0; to < size; to++) {
      times[from * size + to] = instance.travel(from, to) + delay;
    }
  }

  long time(int from, int to) {
    return times[from * size + to];
  }
}
