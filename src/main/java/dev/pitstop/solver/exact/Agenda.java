package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Plan;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The branch and bound: the boxes that may still hold a cheaper plan than the best, and the choice
 * of what to ask next. Together the open boxes always cover every such plan, so the least of their
 * bounds is a bound on the optimum. All threads share one agenda.
 */
final class Agenda {
  /** Work, in labels, before any is spent on raising the bound of a box that is still open. */
  private static final long WORK_BEFORE_PROBES = 5_000_000;

  private final Run run;
  private final Instance instance;
  private final Pricing pricing;
  private final List<Box> boxes = new ArrayList<>();
  private final KnownRoutes routes;
  private @Nullable Rational best;
  private long closingWork;
  private long probingWork;

  /**
   * One attempt. A probe aims below the best plan's cost, to raise the bound of its box.
   *
   * @param target the cost to beat, or null while there is no plan
   */
  record Task(Box box, Question question, int level, @Nullable Rational target, boolean probe) {}

  /** Opens the boxes of an instance where no route is shorter than {@code leastDuration}. */
  Agenda(Run run, long leastDuration) {
    this.run = run;
    this.instance = run.instance();
    this.pricing = new Pricing(instance);
    this.routes = new KnownRoutes(instance, pricing);
    boxes.add(new Box(Question.NO_STOP, 0, 0, new Hints()));
    for (int node : instance.capableNodes()) {
      long to = node == 0 ? 0 : Math.min(instance.latest(node), instance.horizon());
      if (instance.earliest(node) <= to) {
        boxes.add(new Box(node, instance.earliest(node), to, new Hints()));
      }
    }
    run.best().ifPresent(plan -> routes.add(plan.routeArray()));
    best = run.best().map(Plan::cost).orElse(null);
    raiseAll(leastDuration);
    publish();
  }

  /** The next attempt, or null when the run is over. */
  synchronized @Nullable Task next() {
    while (!boxes.isEmpty() && !run.expired()) {
      Task probe = probe();
      if (probe != null) {
        return probe;
      }
      Box box =
          boxes.stream()
              .filter(open -> !open.outOfRoom)
              .min(
                  Comparator.<Box>comparingInt(open -> open.level)
                      .thenComparing(open -> open.bound))
              .orElse(null);
      if (box == null) {
        run.stop(Limit.MEMORY);
        return null;
      }
      Question question = pricing.question(box, best);
      Question open = question == null ? null : routes.worthAsking(question, best);
      if (open != null) {
        return new Task(box, open, box.level++, best, false);
      }
      if (question != null) {
        split(box, question);
      } else {
        retire(box);
      }
      publish();
    }
    return null;
  }

  /** Probes get a small share of the work, and a large one when the time limit nears. */
  private @Nullable Task probe() {
    double share = run.secondsLeft() < 0.3 * run.settings().timeLimit() ? 0.5 : 0.1;
    if (best == null
        || (double) probingWork >= share * (double) (closingWork - WORK_BEFORE_PROBES)) {
      return null;
    }
    Box box = weakest();
    if (box.probing || box.probeLevel >= box.level) {
      return null;
    }
    Rational gap = best.minus(box.bound);
    Rational target = box.bound.plus(gap.times(Rational.of(BigDecimal.valueOf(box.probeShare))));
    Rational suggested = pricing.bound(box, box.hints.easyDeadline);
    box.hints.easyDeadline = 0;
    if (suggested.compareTo(target) > 0 && suggested.compareTo(best) < 0) {
      target = suggested;
      box.probeLevel = Math.max(box.probeLevel, (box.level - 1) / 2 * 2 - 2);
    }
    // Rounding keeps the fraction short; any target between the bound and the best plan will do.
    target = Rational.of(BigDecimal.valueOf(target.toDouble())).min(best);
    Question question = pricing.question(box, target);
    question = question == null ? null : routes.worthAsking(question, target);
    if (question == null || target.compareTo(box.bound) <= 0) {
      box.probeLevel++;
      return null;
    }
    box.probing = true;
    return new Task(box, question, box.probeLevel, target, true);
  }

  /** Takes in the answer to a task, and the work that it took. */
  synchronized void report(Task task, Answer answer, long work) {
    Box box = task.box();
    if (task.probe()) {
      probingWork += work;
      box.probing = false;
    } else {
      closingWork += work;
    }
    if (answer.route != null) {
      routes.add(answer.route);
      run.offer(answer.route);
      Rational before = best;
      best = run.best().map(Plan::cost).orElse(null);
      // The box is asked again, now with a lower target or split around this route.
      box.level = Math.min(box.level, Math.max(0, task.level() - (task.probe() ? 0 : 2)));
      if (!Objects.equals(before, best)) {
        rejoin();
      }
    } else if (answer == Answer.NO) {
      refuted(task);
    } else if (task.probe()) {
      box.probeShare = Math.max(0.1, box.probeShare * 0.8);
      box.probeLevel++;
    } else {
      box.outOfRoom |= answer == Answer.OUT_OF_ROOM;
    }
    publish();
  }

  private void refuted(Task task) {
    Box box = task.box();
    Rational target = task.target();
    if (box.stop == Question.NO_STOP) {
      raiseAll(task.question().deadline() + 1);
    }
    if (target == null || !task.probe()) {
      retire(box);
    } else {
      box.bound = box.bound.max(target);
    }
  }

  private void raiseAll(long leastDuration) {
    for (Box box : boxes) {
      box.leastDuration = Math.max(box.leastDuration, leastDuration);
      box.bound = box.bound.max(pricing.bound(box, box.leastDuration));
    }
  }

  private void split(Box box, Question question) {
    long end = routes.endOfOpenPart(question, best);
    retire(box);
    open(box.part(question.from(), end));
    open(box.part(end + 1, question.to()));
  }

  /**
   * Splits that were made for a dearer plan may no longer be needed, and each part costs a proof.
   */
  private void rejoin() {
    List<Box> sorted = new ArrayList<>(boxes);
    sorted.sort(Comparator.<Box>comparingInt(box -> box.stop).thenComparingLong(box -> box.from));
    Box left = sorted.isEmpty() ? null : sorted.remove(0);
    for (Box right : sorted) {
      if (left != null && left.stop == right.stop && left.to + 1 == right.from) {
        Box joined = left.joined(right);
        Question question = pricing.question(joined, best);
        if (question != null && routes.worthAsking(question, best) != null) {
          retire(left);
          retire(right);
          boxes.add(joined);
          left = joined;
          continue;
        }
      }
      left = right;
    }
  }

  private void open(Box box) {
    box.bound = box.bound.max(pricing.bound(box, box.leastDuration));
    boxes.add(box);
    run.count("boxes", 1);
  }

  private void retire(Box box) {
    box.retired = true;
    boxes.remove(box);
  }

  private Box weakest() {
    return boxes.stream().min(Comparator.comparing(box -> box.bound)).orElseThrow();
  }

  private void publish() {
    for (Box box : List.copyOf(boxes)) {
      if (box.leastDuration > pricing.longest(box.stop)
          || (best != null && box.bound.compareTo(best) >= 0)) {
        retire(box);
      }
    }
    if (!boxes.isEmpty()) {
      run.proveLowerBound(weakest().bound.toDouble());
    } else if (best != null) {
      run.proveLowerBound(best.toDouble());
    } else {
      run.proveInfeasible();
    }
  }
}
