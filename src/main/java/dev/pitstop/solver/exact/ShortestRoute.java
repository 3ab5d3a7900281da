package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Run;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the least duration for one choice of stop, by asking with one deadline after
 * another.
 */
final class ShortestRoute {
  private final Run run;
  private final Oracle oracle;
  private final Question question;
  private final Hints hints = new Hints();
  private final LongConsumer onBound;
  private long lowerBound;

  /** The longest duration that is still of interest. */
  private long wanted;

  private int @Nullable [] route;
  private boolean outOfRoom;

  /** Looks for routes within the question's deadline, and tells of each rise of the bound. */
  ShortestRoute(Run run, Oracle oracle, Question question, LongConsumer onBound) {
    this.run = run;
    this.oracle = oracle;
    this.question = question;
    this.onBound = onBound;
    this.wanted = question.deadline();
  }

  /** No route is shorter than this. */
  long lowerBound() {
    return lowerBound;
  }

  int @Nullable [] route() {
    return route;
  }

  boolean outOfRoom() {
    return outOfRoom;
  }

  /** Takes a route if it is feasible and the shortest so far. */
  void offer(int[] candidate) {
    long duration = question.problem(run.instance()).duration(candidate);
    if (duration <= wanted) {
      route = candidate;
      wanted = duration - 1;
      run.offer(candidate);
    }
  }

  /** Searches until the least duration is known, with levels of effort below {@code levels}. */
  void search(Distances distances, int levels) {
    Instance instance = run.instance();
    long obvious = 0;
    for (int node = 0; node < distances.end; node++) {
      obvious = Math.max(obvious, instance.earliest(node) + distances.least[node][distances.end]);
    }
    if (obvious > 0 && wanted >= 0) {
      ask(Math.min(wanted, obvious - 1), 0);
    }
    for (int level = 0; lowerBound <= wanted && !outOfRoom && !run.expired(); level += 2) {
      // Where windows are wide, one more level brings the Lagrangian bound and is worth its cost.
      if (level >= levels
          && !(level == levels && hints.explosive() && wanted - lowerBound > wanted / 20)) {
        return;
      }
      sweep(level);
      if (lowerBound < hints.easyDeadline && hints.easyDeadline < wanted) {
        ask(hints.easyDeadline - 1, level);
      }
    }
  }

  /**
   * Gallops up from the bound, since a "no" is cheap far below the optimum and a tight deadline
   * guides the search to good routes. With a route in hand, every other question is whether it can
   * be beaten at all.
   */
  private void sweep(int level) {
    long untried = lowerBound;
    long stride = level == 0 ? 1 : Math.max(1, (wanted - lowerBound) / 2);
    boolean confirm = route != null;
    while (untried <= wanted && !outOfRoom && !run.expired()) {
      long half = (wanted - untried) / 2;
      long deadline =
          confirm || 4 * half < untried - lowerBound
              ? wanted
              : untried + Math.min(stride - 1, route == null ? wanted - untried : half);
      Answer answer = ask(deadline, level);
      if (answer == Answer.UNKNOWN) {
        answer = ask(deadline, level + 1);
      }
      if (answer.route == null) {
        untried = deadline + 1;
        stride = Math.max(Math.min(3 * stride, wanted), untried / 150);
      }
      confirm = answer.route != null && !confirm;
    }
  }

  private Answer ask(long deadline, int level) {
    Answer answer = oracle.ask(question.by(deadline), level, hints, run::expired);
    if (answer.route != null) {
      offer(answer.route);
    } else if (answer == Answer.NO) {
      lowerBound = deadline + 1;
      onBound.accept(lowerBound);
    }
    outOfRoom |= answer == Answer.OUT_OF_ROOM;
    return answer;
  }
}
