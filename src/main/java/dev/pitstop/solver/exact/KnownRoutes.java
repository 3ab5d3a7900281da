package dev.pitstop.solver.exact;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The latest routes found. None is cheaper than the best plan, so a question that one of them
 * answers has too wide a range of starts, and need not be asked.
 */
final class KnownRoutes {
  private static final int KEPT = 128;

  private final Instance instance;
  private final Pricing pricing;
  private final Deque<int[]> routes = new ArrayDeque<>();

  KnownRoutes(Instance instance, Pricing pricing) {
    this.instance = instance;
    this.pricing = pricing;
  }

  void add(int[] route) {
    routes.addFirst(route);
    if (routes.size() > KEPT) {
      routes.removeLast();
    }
  }

  /** The question, or else its shifted form, if no known route answers it; otherwise null. */
  @Nullable Question worthAsking(Question plain, @Nullable Rational target) {
    if (plain.from() == plain.to() || isOpen(plain)) {
      return plain;
    }
    Question shifted = pricing.shifted(plain.stop(), plain.from(), plain.to(), target);
    return shifted != null && isOpen(shifted) ? shifted : null;
  }

  /**
   * The end of a long first part of a range that is worth asking about. A single start time always
   * is, since there a "yes" is a cheaper plan.
   */
  long endOfOpenPart(Question plain, @Nullable Rational target) {
    long open = plain.from();
    long answered = plain.to();
    while (answered - open > 1) {
      long middle = open + (answered - open) / 2;
      if (worthAsking(pricing.question(plain.stop(), plain.from(), middle, target), target)
          == null) {
        answered = middle;
      } else {
        open = middle;
      }
    }
    return open;
  }

  private boolean isOpen(Question question) {
    for (int[] route : routes) {
      if (question.answeredBy(instance, route)) {
        return false;
      }
    }
    return true;
  }
}
